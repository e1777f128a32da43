/** The specification at run time: its operations, and the checking of requests against it. */
package io.proxima.server.spec;
