package io.proxima.ledger.value;

/** An address that is typed correctly, but for another network. */
public final class ForeignAddressException extends MalformedException {
  private static final long serialVersionUID = 1L;

  ForeignAddressException(String prefix, String expectedPrefix) {
    super(
        "this address belongs to another network: its prefix is '%s', and this ledger's is '%s'"
            .formatted(prefix, expectedPrefix));
  }
}
