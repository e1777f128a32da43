package io.proxima.cli.progress;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar for each stage: redrawn in place on a terminal, and a line now and then in a log. */
public final class ProgressBars implements AutoCloseable {
  private static final int WIDTH = 79;

  private final PrintWriter err;
  private final boolean redraws;
  private @Nullable String stage;
  private @Nullable ProgressBar bar;
  private String drawn = "";

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal, but for JDK 22 to 24.
  public ProgressBars(PrintWriter err) {
    this.err = err;
    this.redraws = System.console() != null;
  }

  public void report(String now, long done, long total) {
    if (bar == null || !now.equals(stage)) {
      close();
      stage = now;
      bar =
          new ProgressBarBuilder()
              .setTaskName(now)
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
