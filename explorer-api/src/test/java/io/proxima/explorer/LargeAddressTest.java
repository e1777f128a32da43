package io.proxima.explorer;

import static io.proxima.explorer.Block.ALICE;
import static io.proxima.explorer.Block.BOB;
import static io.proxima.explorer.Block.CAROL;
import static org.assertj.core.api.Assertions.assertThat;

import io.proxima.explorer.status.Funds;
import io.proxima.explorer.view.At;
import io.proxima.explorer.view.Page;
import io.proxima.explorer.view.PageRequest;
import io.proxima.ledger.builder.Outputs;
import io.proxima.ledger.constraint.AddressLock;
import io.proxima.ledger.crypto.Sha256;
import io.proxima.ledger.transaction.IdentifiedOutput;
import io.proxima.ledger.transaction.Output;
import io.proxima.ledger.value.Address;
import io.proxima.ledger.value.Amount;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.node.store.MemoryStore;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Costs are counted in entries read, which a busy machine does not change. */
class LargeAddressTest {
  private static final int OUTPUTS = 100_000;
  private static final int PAGE = 1_000;
  private static final Output COIN = Outputs.address(CAROL.address(), Amount.prox(1));

  @Test
  void anAddressWithAHundredThousandOutputsCostsLittleToReadBeforeAndAfterItSpendsThem() {
    Block full = Block.genesisWith(Collections.nCopies(OUTPUTS, COIN));
    WatchedStore store = new WatchedStore(new MemoryStore());
    try (Rig rig = new Rig(new ScriptedNode(full), store)) {
      Block richer = full.paying(CAROL, 500);
      rig.follow(richer);

      assertThat(reads(store, () -> rig.balance(CAROL))).isLessThan(50);
      assertThat(rig.balance(CAROL).total()).isEqualTo(Amount.prox(OUTPUTS + 500));
      Funds funds = rig.funds.of(CAROL.address(), 1_024, null).join();
      assertThat(funds.count()).isEqualTo(OUTPUTS + 1);
      assertThat(funds.outputs())
          .hasSize(1_024)
          .first()
          .extracting(IdentifiedOutput::amount)
          .isEqualTo(Amount.prox(500));

      List<IdentifiedOutput> coins = richer.outputs(COIN::equals);
      Draft sweep = richer.next();
      for (int from = 0; from < OUTPUTS; from += PAGE) {
        sweep.spend(
            CAROL,
            coins.subList(from, from + PAGE),
            List.of(Outputs.address(BOB.address(), Amount.prox(PAGE))));
      }
      rig.follow(sweep.seal());

      PageRequest first = new PageRequest(At.LATEST, PAGE, null);
      assertThat(reads(store, () -> rig.addresses.outputs(CAROL.address(), first))).isLessThan(10);
      assertThat(rig.addresses.outputs(CAROL.address(), first).items()).hasSize(1);
      assertThat(rig.balance(CAROL).total()).isEqualTo(Amount.prox(500));
      assertThat(walkAtFlatCost(rig, store, full.at())).isEqualTo(coins);
    }
  }

  @Test
  void aTransferCostsFourWritesAndHardlyEverARead() {
    int transfers = 2_000;
    Output coin = Outputs.address(ALICE.address(), Amount.prox(10));
    List<Output> coins = new ArrayList<>();
    for (int i = 0; i < transfers; i++) {
      coins.add(coin.with(0, new AddressLock(stranger(i))));
    }
    Block genesis = Block.genesisWith(coins);
    Draft draft = genesis.next();
    int next = transfers;
    for (IdentifiedOutput input :
        genesis.outputs(output -> output.amount().equals(coin.amount()))) {
      Output change = input.output().withAmount(Amount.prox(9).minus(Block.FEE));
      Output fee = Outputs.tagAlong(Block.SEQUENCER, input.output().address().get(), Block.FEE);
      draft.spend(
          ALICE,
          List.of(input),
          List.of(Outputs.address(stranger(next++), Amount.prox(1)), change, fee));
    }
    WatchedStore store = new WatchedStore(new MemoryStore());
    try (Rig rig = new Rig(new ScriptedNode(genesis), store)) {
      store.lookUps.set(0);
      store.entriesWritten.set(0);

      rig.follow(draft.seal());

      assertThat(store.entriesWritten.get()).isBetween(4L * transfers, 4L * transfers + 20);
      assertThat(store.lookUps.get()).isLessThan(transfers / 6);
    }
  }

  private static List<IdentifiedOutput> walkAtFlatCost(Rig rig, WatchedStore store, At at) {
    return Rig.walk(
        at,
        PAGE,
        request -> {
          long before = store.entriesRead.get();
          Page<IdentifiedOutput> page = rig.addresses.outputs(CAROL.address(), request);
          assertThat(store.entriesRead.get() - before).isLessThan(PAGE + PAGE / 10);
          return page;
        });
  }

  private static Address stranger(int number) {
    return Address.of(Sha256.of(new ByteWriter().u32(number).toArray()).toArray());
  }

  private static long reads(WatchedStore store, Runnable question) {
    long before = store.entriesRead.get();
    question.run();
    return store.entriesRead.get() - before;
  }
}
