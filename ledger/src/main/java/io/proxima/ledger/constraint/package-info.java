/** The standard constraints as typed values, and their one bytecode form. */
package io.proxima.ledger.constraint;
