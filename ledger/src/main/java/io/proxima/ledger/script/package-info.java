/** Internal: runs constraints, and shows a script its transaction through natives. */
package io.proxima.ledger.script;
