package io.proxima.cli.index;

import io.proxima.explorer.index.Progress;
import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar for each stage: redrawn in place on a terminal, and a line now and then in a log. */
public final class IndexProgress implements Progress, AutoCloseable {
  private static final int WIDTH = 79;

  private final PrintWriter err;
  private final boolean redraws;
  private @Nullable Stage stage;
  private @Nullable ProgressBar bar;
  private String drawn = "";

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal, but for JDK 22 to 24.
  public IndexProgress(PrintWriter err) {
    this.err = err;
    this.redraws = System.console() != null;
  }

  @Override
  public void report(Stage now, long done, long total) {
    if (bar == null || now != stage) {
      close();
      stage = now;
      bar =
          new ProgressBarBuilder()
              .setTaskName(now == Stage.OUTPUTS ? "Outputs" : "Slots")
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(redraws ? 200 : 10_000)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.stepTo(done);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      if (redraws) {
        err.println();
      }
    }
  }

  private synchronized void draw(String line) {
    if (line.equals(drawn)) {
      return;
    }
    drawn = line;
    err.print(redraws ? "\r" + line : line + System.lineSeparator());
    err.flush();
  }
}
