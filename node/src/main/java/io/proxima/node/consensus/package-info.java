/** Which branch the node follows, and what it holds as final. */
package io.proxima.node.consensus;
