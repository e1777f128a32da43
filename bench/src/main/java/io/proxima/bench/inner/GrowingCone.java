package io.proxima.bench.inner;

import static java.util.Objects.requireNonNull;

import io.proxima.ledger.builder.MilestoneBuilder;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Transaction;
import io.proxima.ledger.validation.TransactionValidator;
import io.proxima.ledger.validation.ValidTransaction;
import io.proxima.ledger.value.Timestamp;
import io.proxima.node.branch.BranchStore;
import io.proxima.node.branch.BranchWriter;
import io.proxima.node.environment.Background;
import io.proxima.node.environment.Checks;
import io.proxima.node.environment.Environment;
import io.proxima.node.environment.LedgerClock;
import io.proxima.node.store.MemoryStore;
import io.proxima.node.tangle.Origin;
import io.proxima.node.tangle.Tangle;
import io.proxima.node.tangle.Vertex;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A chain of milestones in a real tangle. Their scripts count as run, so only attaching is left.
 */
final class GrowingCone {
  static final int MEASURED_MILESTONES = 20;

  private static final int NEW_PAYMENTS = 100;
  private static final int BASE_PAYMENTS = 1_000;
  private static final Timestamp NOW = Timestamp.of(0, 50);

  private final Funded funded;
  private final BranchStore branches;
  private final MemoryStore store = new MemoryStore();
  private final List<ValidTransaction> before = new ArrayList<>();
  private final List<ValidTransaction> measured = new ArrayList<>();
  private @Nullable Tangle tangle;

  GrowingCone(int size) {
    int total = size + MEASURED_MILESTONES * NEW_PAYMENTS;
    funded = new Funded(total);
    branches = BranchStore.open(store, funded.genesis, 256 << 20);
    IdentifiedOutput tip = funded.genesis.outputs().get(0);
    for (int next = 0; next < total; ) {
      MilestoneBuilder builder =
          new MilestoneBuilder(funded.ledger, Funded.KEY.publicKey(), tip, NOW)
              .endorse(funded.genesis.branchId());
      int end = next + (next < size ? BASE_PAYMENTS : NEW_PAYMENTS);
      for (; next < end; next++) {
        Transaction payment = funded.payment(next).withBlankSignature();
        before.add(ValidTransaction.trusted(payment, List.of(funded.input(next).output())));
        builder.collect(payment.identifiedOutputs().get(2));
      }
      Transaction milestone = builder.build().withBlankSignature();
      (end <= size ? before : measured)
          .add(ValidTransaction.trusted(milestone, builder.consumed()));
      tip = milestone.identifiedOutputs().get(0);
    }
  }

  void reset() {
    Background inline =
        new Background() {
          @Override
          public <T> void run(Supplier<T> work, Consumer<T> then) {
            then.accept(work.get());
          }
        };
    LedgerClock clock =
        new LedgerClock(funded.ledger, InstantSource.fixed(funded.ledger.instantOf(NOW)));
    Checks checks = Checks.of(new TransactionValidator(funded.ledger));
    Environment environment =
        new Environment(clock, new SplittableRandom(1), checks, store, inline, inline, inline);
    tangle = new Tangle(environment, branches, new BranchWriter(branches));
    add(before);
  }

  void attachMeasured() {
    add(measured);
  }

  private void add(List<ValidTransaction> transactions) {
    Tangle target = requireNonNull(tangle);
    for (ValidTransaction valid : transactions) {
      Vertex vertex = target.add(valid.transaction(), valid, Origin.STORE, 0);
      target.settle();
      if (valid.id().isSequencer() && !vertex.isAttached()) {
        throw new IllegalStateException("milestone " + valid.id() + " did not attach");
      }
    }
  }
}
