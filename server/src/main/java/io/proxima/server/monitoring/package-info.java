/** Health checks and metrics. */
package io.proxima.server.monitoring;
