/** What can go wrong, by type. */
package io.proxima.sdk.error;
