/** {@code proxima mesh}: the Mesh API without a node. */
package io.proxima.cli.mesh;
