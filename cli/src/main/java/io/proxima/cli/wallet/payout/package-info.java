/** Batch payouts: the spreadsheet, the journal, and paying each row once. */
package io.proxima.cli.wallet.payout;
