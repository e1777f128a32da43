/** The block explorer's pages. They are static files, and read the ledger through the API. */
package io.proxima.server.page;
