package io.proxima.node.runtime;

import com.amazon.corretto.crypto.provider.AmazonCorrettoCryptoProvider;
import io.proxima.ledger.crypto.SignatureRule;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds the fastest way to apply the ledger's signature rule on this machine. */
public final class Signatures {
  private static final Logger LOG = LoggerFactory.getLogger(Signatures.class);
  private static final SignatureRule FASTEST = load();

  private Signatures() {}

  /** Native code where it loads, Bouncy Castle elsewhere; the verdicts are the same. */
  public static SignatureRule fastest() {
    return FASTEST;
  }

  private static SignatureRule load() {
    try {
      return SignatureRule.accelerated(AmazonCorrettoCryptoProvider.INSTANCE);
    } catch (RuntimeException | LinkageError e) {
      LOG.info("No native signature code for this platform; using the portable one");
      return SignatureRule.PORTABLE;
    }
  }
}
