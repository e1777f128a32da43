package io.proxima.cli;

import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.crypto.Sha256;
import java.nio.charset.StandardCharsets;

/** Keys that are the same in every run. */
public final class Keys {
  private Keys() {}

  public static PrivateKey of(String name) {
    return PrivateKey.fromSeed(Sha256.of(name.getBytes(StandardCharsets.UTF_8)).toArray());
  }
}
