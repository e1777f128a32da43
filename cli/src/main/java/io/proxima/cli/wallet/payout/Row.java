package io.proxima.cli.wallet.payout;

import io.proxima.sdk.wallet.Payment;

/** A payment, and the line of the file that asks for it. */
public record Row(int line, Payment payment) {}
