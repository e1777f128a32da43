package io.proxima.bench.inner;

import io.proxima.ledger.builder.UnsignedTransaction;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.TransactionValidator;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Bytes;
import io.proxima.ledger.value.Hash;
import io.proxima.node.runtime.Signatures;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A payment with change and a tag-along, from its bytes to its verdict. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 7, time = 1)
public class ValidationCases {
  private final Funded funded = new Funded(1);
  private final TransactionValidator validator =
      new TransactionValidator(funded.ledger, Signatures.fastest());
  private final UnsignedTransaction unsigned = funded.payment(0);
  private final byte[] payload = unsigned.signingPayload(funded.ledger.id()).toArray();
  private final byte[] signature = Funded.KEY.sign(Hash.of(payload)).toArray();
  private final byte[] key = Funded.KEY.publicKey().toArray();
  private final byte[] transaction = unsigned.withSignature(Bytes.of(signature)).toArray();
  private final byte[] consumed = funded.input(0).output().toArray();

  @Benchmark
  public ValidTransaction whole() {
    return validator.validate(Transaction.parse(transaction), List.of(Output.parse(consumed)));
  }

  @Benchmark
  public boolean signature() {
    return Signatures.fastest().verify(payload, signature, key);
  }
}
