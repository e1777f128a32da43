package io.proxima.cli.index;

import io.proxima.cli.progress.ProgressBars;
import io.proxima.explorer.index.Progress;
import java.io.PrintWriter;

/** Shows the stages of building or checking an index. */
public final class IndexProgress implements Progress, AutoCloseable {
  private final ProgressBars bars;

  public IndexProgress(PrintWriter err) {
    bars = new ProgressBars(err);
  }

  @Override
  public void report(Stage stage, long done, long total) {
    bars.report(stage == Stage.OUTPUTS ? "Outputs" : "Slots", done, total);
  }

  @Override
  public void close() {
    bars.close();
  }
}
