package org.graetz.cli;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar with the time left. In a log file it takes a new line now and then. */
final class Progress implements AutoCloseable {
  private final ProgressBar bar;
  private final PrintWriter err;

  @SuppressWarnings("SystemConsoleNull") // Java 17 has no other way to ask for a terminal.
  private final boolean inPlace = System.console() != null;

  Progress(String task, int total, PrintWriter err) {
    this.err = err;
    bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis((int) Duration.ofSeconds(inPlace ? 1 : 10).toMillis())
            .setConsumer(new DelegatingProgressBarConsumer(this::show, 79))
            .build();
  }

  private void show(String line) {
    err.append(inPlace ? "\r" + line : line + "\n").flush();
  }

  void step() {
    bar.step();
  }

  @Override
  public void close() {
    bar.close();
    if (inPlace) {
      err.println();
    }
  }
}
