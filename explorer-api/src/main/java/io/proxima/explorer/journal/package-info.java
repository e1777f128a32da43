/** Sorted sets that remember their past: changes are appended, and now and then summed up. */
package io.proxima.explorer.journal;
