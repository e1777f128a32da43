package io.proxima.ledger.crypto;

import io.proxima.ledger.value.ByteWriter;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.spec.X509EncodedKeySpec;
import java.util.HexFormat;

/** Checks Ed25519 signatures with the JDK. On crafted keys a node's verdict may differ. */
public enum SignatureRule {
  PORTABLE;

  public static final int SIGNATURE_LENGTH = 64;

  private static final byte[] X509_PREFIX = HexFormat.of().parseHex("302a300506032b6570032100");

  public boolean verify(byte[] message, byte[] signature, byte[] publicKey) {
    byte[] encoded = new ByteWriter().bytes(X509_PREFIX).bytes(publicKey).toArray();
    try {
      java.security.Signature verifier = java.security.Signature.getInstance("Ed25519");
      verifier.initVerify(
          KeyFactory.getInstance("Ed25519").generatePublic(new X509EncodedKeySpec(encoded)));
      verifier.update(message);
      return verifier.verify(signature);
    } catch (GeneralSecurityException malformed) {
      return false;
    }
  }
}
