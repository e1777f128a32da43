/** Many keys from one seed. */
package io.proxima.sdk.derivation;
