/** What nodes say to each other, whatever carries it. */
package io.proxima.node.peer;
