package io.proxima.explorer;

import io.proxima.explorer.index.Index;
import io.proxima.explorer.index.Indexer;
import io.proxima.explorer.index.Progress;
import io.proxima.node.NodeListener;
import io.proxima.node.branch.Head;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The thread that indexes whatever the node makes its latest branch. */
final class Follower implements NodeListener, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Follower.class);

  final CompletableFuture<Void> caughtUp = new CompletableFuture<>();
  final CompletableFuture<Void> stopped = new CompletableFuture<>();

  private final Indexer indexer;
  private final Runnable onMove;
  private final Semaphore news = new Semaphore(0);
  private final Thread thread = new Thread(this::follow, "indexer");
  private volatile boolean closing;

  Follower(Index index, Runnable onMove) {
    this.indexer = new Indexer(index, this::onProgress);
    this.onMove = onMove;
  }

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void onHead(Head head) {
    news.release();
  }

  /** Returns once the batch under way is written. */
  @Override
  public void close() {
    closing = true;
    news.release();
    stopped.exceptionally(failure -> null).join();
  }

  private void follow() {
    try {
      while (!closing) {
        indexer.catchUp();
        caughtUp.complete(null);
        // Finality can rise with no branch left to index.
        onMove.run();
        news.acquireUninterruptibly();
        news.drainPermits();
      }
      stopped.complete(null);
    } catch (CancellationException closed) {
      stopped.complete(null);
    } catch (RuntimeException | Error failure) {
      LOG.error("Indexing has stopped: {}", failure.getMessage());
      LOG.debug("Indexing failed", failure);
      caughtUp.completeExceptionally(failure);
      stopped.completeExceptionally(failure);
    } finally {
      caughtUp.cancel(false);
    }
  }

  private void onProgress(Progress.Stage stage, long done, long total) {
    if (closing) {
      throw new CancellationException();
    }
    if (stage == Progress.Stage.BRANCHES) {
      onMove.run();
    }
  }
}
