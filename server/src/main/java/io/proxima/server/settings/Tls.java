package io.proxima.server.settings;

import java.nio.file.Path;

/** The PKCS#12 file that holds the server's certificate chain and private key. */
public record Tls(Path keyStore, String password) {
  @Override
  public String toString() {
    return keyStore.toString();
  }
}
