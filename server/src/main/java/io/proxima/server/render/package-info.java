/** The ledger's values as the API writes and reads them. */
package io.proxima.server.render;
