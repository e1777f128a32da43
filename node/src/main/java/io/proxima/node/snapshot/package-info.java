/** A branch's state in a file that one trusted branch ID vouches for, byte by byte. */
package io.proxima.node.snapshot;
