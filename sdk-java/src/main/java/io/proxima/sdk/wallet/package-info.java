/** Has a node build transactions, checks and signs them here, and sees them through. */
package io.proxima.sdk.wallet;
