package io.proxima.ledger.value;

/** The SHA-256 of a public key. People see it in bech32m, with the ledger's prefix. */
public final class Address extends Bytes32 implements Comparable<Address> {
  public static final int LENGTH = 32;

  private Address(byte[] bytes) {
    super(bytes, "an address");
  }

  public static Address of(byte[] bytes) {
    return new Address(bytes);
  }

  public static Address fromHex(String hex) {
    return new Address(Hex.parse(hex, LENGTH, "an address"));
  }

  /**
   * Reads bech32m in either case, ignoring white space.
   *
   * @throws MalformedException for a typo; a {@link ForeignAddressException} for another prefix
   */
  public static Address parse(String text, String prefix) {
    return new Address(Bech32m.decode(text, prefix, LENGTH));
  }

  public String toBech32(String prefix) {
    return Bech32m.encode(prefix, toArray());
  }

  @Override
  public int compareTo(Address other) {
    return compareBytes(other);
  }
}
