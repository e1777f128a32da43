/** What an operator chooses about the API server. */
package io.proxima.server.settings;
