package io.proxima.node.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.value.ByteReader;
import io.proxima.ledger.value.ByteWriter;
import io.proxima.ledger.value.Hash;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.store.MemoryStore;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SnapshotReaderTest {
  private static final OneSequencer SOURCE =
      new OneSequencer(OneSequencer.genesis(40), new MemoryStore());
  private static final TransactionId TRUSTED = SOURCE.extend(1, 2, 3, 4, 5, 6, 7);
  private static final int HEADER = 74;

  private final byte[] whole = SOURCE.snapshot(TRUSTED);

  SnapshotReaderTest() throws IOException {}

  @Test
  void theHeaderHasItsGoldenBytes() {
    Header header =
        new Header(Hash.fromHex("ab".repeat(32)), TransactionId.fromHex("cd".repeat(32)));

    assertThat(HexFormat.of().formatHex(header.toArray()))
        .isEqualTo("50524f58534e4150" + "0001" + "ab".repeat(32) + "cd".repeat(32));
    assertThat(whole).startsWith(new Header(SOURCE.ledger.id(), TRUSTED).toArray());
  }

  @Property(seed = "1", tries = 500)
  void anyChangedByteIsNoticed(@ForAll Random random, @ForAll @IntRange(max = 7) int bit) {
    byte[] changed = whole.clone();
    changed[random.nextInt(whole.length)] ^= (byte) (1 << bit);

    assertThatThrownBy(() -> read(changed)).isInstanceOf(SnapshotException.class);
  }

  @Property(seed = "1", tries = 200)
  void anyCutIsNoticed(@ForAll Random random) {
    int length = random.nextInt(whole.length);

    assertThatThrownBy(() -> read(Arrays.copyOf(whole, length)))
        .hasMessage("it is cut short after " + length + " bytes");
  }

  @Test
  void nothingMayFollowTheEnd() throws IOException {
    assertThat(read(whole).outputCount()).isEqualTo(42);
    assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length + 1)))
        .hasMessageContaining("more follows its end");
  }

  @Test
  void theOldestAncestorCannotBeLeftOut() {
    ByteReader in = new ByteReader(whole);
    in.skip(HEADER);
    in.skip((int) in.u32());
    int oldest = 0;
    for (int branch = 0; branch <= OneSequencer.HORIZON; branch++) {
      oldest = in.position();
      in.skip(4 * Hash.LENGTH);
      in.skip((int) in.u32());
    }
    // The leaf with its IDs comes right after its root and transaction.
    in.skip((int) in.u32());
    byte[] without =
        new ByteWriter()
            .bytes(Arrays.copyOf(whole, oldest))
            .bytes(in.bytes(in.remaining()))
            .toArray();

    TransactionId missing = SOURCE.history.lineageAtOrBefore(2).orElseThrow().id();
    assertThatThrownBy(() -> read(without))
        .hasMessageContaining("the state root of branch " + missing);
  }

  @Test
  void aSoundSnapshotOfAnotherBranchIsRefusedEvenUnderTheTrustedName() throws IOException {
    byte[] other = SOURCE.snapshot(SOURCE.history.lineageAtOrBefore(6).orElseThrow().id());
    assertThatThrownBy(() -> read(other)).hasMessageContaining("not with the trusted " + TRUSTED);

    System.arraycopy(whole, 0, other, 0, HEADER);
    assertThatThrownBy(() -> read(other)).hasMessageContaining("has another hash");
  }

  @Test
  void anotherLedgerIsRefusedEvenUnderThisOnesName() {
    Ledger other = Ledger.of(OneSequencer.genesis(1));
    assertThatThrownBy(() -> read(other, whole))
        .hasMessageContaining("it is of ledger " + SOURCE.ledger.id());

    System.arraycopy(new Header(other.id(), TRUSTED).toArray(), 0, whole, 0, HEADER);
    assertThatThrownBy(() -> read(other, whole)).hasMessageContaining("signature");
  }

  @Test
  void aNewerFormatIsNamed() {
    whole[9] = 2;

    assertThatThrownBy(() -> read(whole))
        .hasMessage("it has format 2, but this release reads format 1");
  }

  private static SnapshotSummary read(byte[] bytes) throws IOException {
    return read(SOURCE.ledger, bytes);
  }

  private static SnapshotSummary read(Ledger ledger, byte[] bytes) throws IOException {
    SnapshotInput in =
        new SnapshotInput(new ByteArrayInputStream(bytes), OutputStream.nullOutputStream());
    return new SnapshotReader(ledger, in, SnapshotReader.Sink.NONE, Progress.NONE).read(TRUSTED);
  }
}
