/** The lineage as a resumable stream of applied and reverted branches. */
package io.proxima.explorer.feed;
