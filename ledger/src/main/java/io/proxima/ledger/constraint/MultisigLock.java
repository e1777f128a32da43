package io.proxima.ledger.constraint;

import io.proxima.ledger.easyfl.Values;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.MalformedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Needs {@code threshold} of the signers. The transaction's sender counts; the others give their
 * {@link Cosignature}s as unlock data. Signers are kept in ascending order.
 */
public record MultisigLock(int threshold, List<Address> signers) implements Lock {
  public static final int MAX_SIGNERS = 16;

  public MultisigLock {
    signers = signers.stream().sorted().toList();
    Arguments.checkRange("the number of signers", signers.size(), 1, MAX_SIGNERS);
    Arguments.checkRange("the threshold", threshold, 1, signers.size());
    if (Set.copyOf(signers).size() != signers.size()) {
      throw new IllegalArgumentException("a signer is listed twice");
    }
  }

  static MultisigLock read(Arguments arguments) {
    int threshold = arguments.u8();
    ByteReader addresses = new ByteReader(arguments.bytes());
    List<Address> signers = new ArrayList<>();
    while (addresses.remaining() > 0) {
      signers.add(Address.of(addresses.bytes(Address.LENGTH)));
    }
    MultisigLock lock = new MultisigLock(threshold, signers);
    if (!lock.signers.equals(signers)) {
      throw new MalformedException("the signers must be in ascending order");
    }
    return lock;
  }

  @Override
  public Bytes bytecode() {
    ByteWriter addresses = new ByteWriter();
    signers.forEach(signer -> addresses.bytes(signer.toArray()));
    return StandardConstraint.MULTISIG_LOCK.encode(Values.u8(threshold), addresses.toArray());
  }
}
