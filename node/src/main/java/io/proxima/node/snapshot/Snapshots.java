package io.proxima.node.snapshot;

import io.proxima.ledger.Ledger;
import io.proxima.ledger.genesis.Genesis;
import io.proxima.ledger.value.TransactionId;
import io.proxima.node.branch.History;
import io.proxima.node.branch.Theta;
import io.proxima.node.state.PrunedException;
import io.proxima.node.store.NewFile;
import io.proxima.node.store.RocksStore;
import io.proxima.node.store.StoreException;
import io.proxima.node.transport.PeerAddress;
import io.proxima.node.transport.SnapshotDownload;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Creates, checks, restores and fetches snapshots. Each call blocks, works in bounded memory, and
 * on a {@link SnapshotException} leaves nothing behind.
 */
public final class Snapshots {
  private static final Logger LOG = LoggerFactory.getLogger(Snapshots.class);

  private Snapshots() {}

  /**
   * Writes the state before a branch to a new file in a directory, while the node runs on. If the
   * file is there already, it is checked and returned.
   *
   * @param trustedId the branch that is to vouch for it; null for the final one
   */
  public static SnapshotFile create(
      Ledger ledger,
      History history,
      @Nullable TransactionId trustedId,
      Path directory,
      Progress progress) {
    TransactionId id = trustedId != null ? trustedId : finalBranch(history);
    Path file = SnapshotFile.pathIn(directory, id);
    if (Files.exists(file)) {
      return verify(ledger, file, id, progress);
    }
    try (SnapshotWriter writer =
        SnapshotWriter.open(ledger, history, id).orElseThrow(() -> unavailable(history, id))) {
      NewFile.write(file, out -> writer.write(out, progress));
      return new SnapshotFile(file, Files.size(file), writer.summary());
    } catch (IOException e) {
      if (e instanceof FileAlreadyExistsException && Files.exists(file)) {
        return verify(ledger, file, id, progress);
      }
      throw SnapshotException.cannot("write " + file, e);
    } catch (PrunedException e) {
      throw new SnapshotException("branch " + id + " is an orphan, and was pruned meanwhile", e);
    }
  }

  /**
   * Checks every byte of a file.
   *
   * @param trustedId null checks only that the file agrees with the branch that it names
   */
  public static SnapshotFile verify(
      Ledger ledger, Path file, @Nullable TransactionId trustedId, Progress progress) {
    return read(ledger, file, trustedId, SnapshotReader.Sink.NONE, progress);
  }

  /** Makes a node's database from a file, in a directory that is empty or missing. */
  public static SnapshotFile restore(
      Genesis genesis, Path file, TransactionId trustedId, Path database, Progress progress) {
    Ledger ledger = Ledger.of(genesis);
    try (Staging staging = new Staging(database)) {
      SnapshotFile restored;
      try (RocksStore store = staging.openStore()) {
        restored =
            read(ledger, file, trustedId, new Importer(genesis, ledger.id(), store), progress);
      }
      staging.publish();
      return restored;
    } catch (IOException e) {
      throw SnapshotException.cannot("restore into " + database, e);
    } catch (StoreException e) {
      throw new SnapshotException(String.valueOf(e.getMessage()), e);
    }
  }

  /** Refuses a directory that a restore would refuse, before work is spent on a download. */
  public static void requireEmpty(Path directory) {
    if (Files.notExists(directory)) {
      return;
    }
    try (Stream<Path> entries = Files.list(directory)) {
      if (entries.findAny().isPresent()) {
        throw new SnapshotException(directory + " is not empty, and a restore overwrites nothing");
      }
    } catch (IOException e) {
      throw SnapshotException.cannot("use the directory " + directory, e);
    }
  }

  /**
   * Downloads a snapshot into a directory, from the first peer that serves it intact. A peer is
   * left at its first wrong byte. If the file is there already, it is checked and returned.
   */
  public static SnapshotFile fetch(
      Ledger ledger,
      List<PeerAddress> peers,
      TransactionId trustedId,
      Path directory,
      Progress progress) {
    Path file = SnapshotFile.pathIn(directory, trustedId);
    if (Files.exists(file)) {
      return verify(ledger, file, trustedId, progress);
    }
    List<String> failures = new ArrayList<>();
    for (PeerAddress peer : peers) {
      try (InputStream download = SnapshotDownload.open(peer, ledger.id(), trustedId)) {
        List<SnapshotSummary> checked = new ArrayList<>();
        NewFile.write(
            file,
            copy -> {
              SnapshotInput in = new SnapshotInput(download, copy);
              checked.add(
                  new SnapshotReader(ledger, in, SnapshotReader.Sink.NONE, progress)
                      .read(trustedId));
            });
        return new SnapshotFile(file, Files.size(file), checked.get(0));
      } catch (SnapshotDownload.PeerException e) {
        failures.add(peer.endpoint() + ": " + e.getMessage());
      } catch (IOException e) {
        throw SnapshotException.cannot("write " + file, e);
      } catch (SnapshotException e) {
        failures.add(peer.endpoint() + " served a bad snapshot: " + e.getMessage());
      }
      LOG.info("No snapshot from {}", failures.get(failures.size() - 1));
    }
    throw new SnapshotException(
        "cannot fetch the snapshot: "
            + (peers.isEmpty() ? "there is no peer to ask" : String.join("; ", failures)));
  }

  private static SnapshotFile read(
      Ledger ledger,
      Path file,
      @Nullable TransactionId trustedId,
      SnapshotReader.Sink sink,
      Progress progress) {
    try (InputStream stream = Files.newInputStream(file)) {
      SnapshotInput in = new SnapshotInput(stream, OutputStream.nullOutputStream());
      SnapshotSummary summary = new SnapshotReader(ledger, in, sink, progress).read(trustedId);
      return new SnapshotFile(file, Files.size(file), summary);
    } catch (IOException e) {
      throw SnapshotException.cannot("read the snapshot", e);
    } catch (SnapshotException e) {
      throw new SnapshotException("cannot use " + file + ": " + e.getMessage(), e);
    }
  }

  /** A node that has just been restored has nothing newer to offer than what it started from. */
  private static TransactionId finalBranch(History history) {
    TransactionId id = history.head().finalAt(Theta.DEFAULT);
    return !id.equals(history.first().id())
        ? id
        : history
            .trustedAtRestore()
            .orElseThrow(() -> new SnapshotException("no branch after the genesis is final yet"));
  }

  private static SnapshotException unavailable(History history, TransactionId id) {
    if (history.branch(id).isEmpty() && history.branchTransaction(id).isEmpty()) {
      return new SnapshotException("this node knows no branch " + id);
    }
    return new SnapshotException(
        "this node does not keep the state before branch %s; choose a newer branch of its lineage"
            .formatted(id));
  }
}
