package io.proxima.ledger.constraint;

import io.proxima.ledger.crypto.PrivateKey;
import io.proxima.ledger.crypto.PublicKey;
import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.crypto.SignatureRule;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.OutputId;
import java.util.List;

/**
 * An owner's signed wish to have one frozen output released. It reaches the target on a tag-along
 * output, or by any other way. Nothing checks the signature until the target uses it.
 */
public record ReleaseRequest(OutputId delegation, Cosignature owner) implements Constraint {

  public static Hash signingPayload(Hash ledgerId, OutputId delegation) {
    return Sha256.tagged("proxima/release", ledgerId.toArray(), delegation.toArray());
  }

  public static ReleaseRequest sign(Hash ledgerId, PrivateKey owner, OutputId delegation) {
    return new ReleaseRequest(
        delegation, Cosignature.sign(owner, signingPayload(ledgerId, delegation)));
  }

  static ReleaseRequest read(Arguments arguments) {
    return new ReleaseRequest(
        OutputId.of(arguments.bytes()),
        new Cosignature(PublicKey.of(arguments.bytes()), Bytes.wrap(arguments.bytes())));
  }

  /** Costs a signature check. */
  public boolean isSignedBy(Address address, Hash ledgerId) {
    return owner.key().address().equals(address)
        && owner.signs(signingPayload(ledgerId, delegation), SignatureRule.PORTABLE);
  }

  /** What the target gives to consume the frozen output. */
  public Bytes unlockData() {
    return Cosignature.unlockData(List.of(owner));
  }

  @Override
  public Bytes bytecode() {
    return StandardConstraint.RELEASE_REQUEST.encode(
        delegation.toArray(), owner.key().toArray(), owner.signature().toArray());
  }
}
