package io.proxima.ledger.crypto;

/** The size of what a stem records. A client makes and checks no VRF proofs. */
public final class Vrf {
  public static final int OUTPUT_LENGTH = 64;

  private Vrf() {}
}
