/** Runs constraints: what a script can see of its transaction, and the natives that show it. */
package io.proxima.ledger.script;
