package dev.lissom.cli;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on the terminal, which appears only once a run has proved long and leaves no trace. */
final class Progress {
  private static final long DELAY_NANOS = 500_000_000;
  private static final int WIDTH = 72;
  private static final String ERASE_LINE = "\r\033[K";

  private final Channel channel;
  private final int total;
  private final long started = System.nanoTime();
  private int done;
  private @Nullable ProgressBar bar;
  private boolean isDrawn;
  private boolean isClosed;

  Progress(Channel channel, int total) {
    this.channel = channel;
    this.total = total;
  }

  /** Counts one file. Callers take turns. */
  void advance() {
    done++;
    long elapsed = System.nanoTime() - started;
    if (bar != null) {
      bar.stepTo(done);
    } else if (channel.isTerminal && elapsed > DELAY_NANOS && done < total) {
      bar =
          new ProgressBarBuilder()
              .setTaskName("Files")
              .setInitialMax(total)
              .startsFrom(done, Duration.ofNanos(elapsed))
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(100)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
  }

  /** Makes room for a message. Whoever holds this object's lock keeps the bar away. */
  synchronized void erase() {
    if (isDrawn) {
      channel.print(ERASE_LINE);
      isDrawn = false;
    }
  }

  void close() {
    synchronized (this) {
      isClosed = true;
      erase();
    }
    if (bar != null) {
      bar.close();
    }
  }

  private synchronized void draw(String line) {
    if (!isClosed) {
      channel.print(ERASE_LINE + line);
      isDrawn = true;
    }
  }
}
