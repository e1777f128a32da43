/** {@code proxima sdk}: writing an SDK for a language. */
package io.proxima.cli.sdk;
