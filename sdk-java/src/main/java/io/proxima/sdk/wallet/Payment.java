package io.proxima.sdk.wallet;

import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.constraint.Memo;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.Bytes;

/**
 * An amount for an address.
 *
 * @param memo a public note of up to 256 bytes in UTF-8, or empty
 */
public record Payment(Address to, Amount amount, String memo) {
  public Payment {
    int length = Bytes.fromUtf8(memo).length();
    if (length > Memo.MAX_LENGTH) {
      throw new IllegalArgumentException(
          "a memo has at most %d bytes in UTF-8, not %d".formatted(Memo.MAX_LENGTH, length));
    }
  }

  public Payment(Address to, Amount amount) {
    this(to, amount, "");
  }

  /** The output that makes this payment. */
  public Output toOutput() {
    return memo.isEmpty()
        ? Output.of(amount, new AddressLock(to))
        : Output.of(amount, new AddressLock(to), new Memo(Bytes.fromUtf8(memo)));
  }
}
