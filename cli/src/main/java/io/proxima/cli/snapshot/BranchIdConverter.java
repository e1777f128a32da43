package io.proxima.cli.snapshot;

import io.proxima.ledger.value.TransactionId;
import picocli.CommandLine;

/** Reads the ID of a branch, and tells that of any other transaction from it. */
final class BranchIdConverter implements CommandLine.ITypeConverter<TransactionId> {
  @Override
  public TransactionId convert(String text) {
    try {
      TransactionId id = TransactionId.fromHex(text);
      if (!id.isBranch() || id.slot() == 0) {
        throw new IllegalArgumentException(id + " is not a branch after the genesis");
      }
      return id;
    } catch (IllegalArgumentException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }
}
