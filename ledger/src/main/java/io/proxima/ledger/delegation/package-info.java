/** The arithmetic and the calendar of delegation, as the delegation lock enforces them. */
package io.proxima.ledger.delegation;
