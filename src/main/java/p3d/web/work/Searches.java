package p3d.web.work;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.model.text.Words;
import p3d.planner.PlanOptions;
import p3d.planner.Progress;
import p3d.web.json.Json;
import p3d.web.plans.Outcome;
import p3d.web.workbook.FaultText;

/** Runs one search at a time, on a thread of its own, and tells how it stands. */
public final class Searches {
  private final PlanOptions options;
  private final Consumer<Throwable> log;
  private final Runnable changed;
  private volatile @Nullable Running running;
  private boolean closed;

  public interface Job {
    void run(Running search) throws IOException, InputException;
  }

  /** The search that is under way. */
  public final class Running {
    private final String kind;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile Step step = new Step("Starting", System.nanoTime(), Duration.ZERO);
    private volatile @Nullable Progress progress;
    private volatile boolean stopped;

    private Running(String kind) {
      this.kind = kind;
    }

    /** Returns options whose progress is shown under a title. */
    public PlanOptions begin(String title, SearchRequest order) {
      progress = null;
      step = new Step(title, System.nanoTime(), order.limit());
      return options.withCancellation(() -> stopped).withProgress(news -> progress = news);
    }

    public Map<String, Object> state() {
      Step now = step;
      Progress best = progress;
      return Json.object(
          "kind",
          kind,
          "title",
          now.title(),
          "seconds",
          TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - now.began()) / 1000.0,
          "limit",
          now.limit().toSeconds(),
          "stopped",
          stopped,
          "best",
          best == null
              ? null
              : Json.object(
                  "weeks", best.makespanWeeks(),
                  "bound", best.lowerBoundWeeks(),
                  "lateness", Words.number(best.lateness()),
                  "valueLost", Words.number(best.valueLost())));
    }
  }

  private record Step(String title, long began, Duration limit) {}

  public Searches(PlanOptions options, Consumer<Throwable> log, Runnable changed) {
    this.options = options;
    this.log = log;
    this.changed = changed;
  }

  public @Nullable Running running() {
    return running;
  }

  public synchronized void checkIdle() throws InputException {
    if (closed) {
      throw new InputException("p3d is ending.");
    }
    if (running != null) {
      throw new InputException("A search is running. Wait for it, or stop it.");
    }
  }

  /**
   * Starts a job.
   *
   * @param failed gets the outcome if the job throws
   */
  public synchronized void start(String kind, Job job, Consumer<Outcome> failed)
      throws InputException {
    checkIdle();
    Running search = new Running(kind);
    running = search;
    new Thread(() -> run(search, job, failed), "p3d-search").start();
  }

  private void run(Running search, Job job, Consumer<Outcome> failed) {
    try {
      job.run(search);
    } catch (InputException | IOException | RuntimeException | OutOfMemoryError fault) {
      failed.accept(
          Outcome.failed(
              fault instanceof InputException ? "This cannot be planned" : "The search failed",
              FaultText.describe(fault, log)));
    } finally {
      running = null;
      changed.run();
      search.ended.countDown();
    }
  }

  /** Has the search end with its best plan so far. */
  public void stop() {
    Running search = running;
    if (search != null) {
      search.stopped = true;
    }
  }

  /** Stops the search, waits for it, and starts no other. */
  public void close() {
    synchronized (this) {
      closed = true;
    }
    Running search = running;
    stop();
    try {
      if (search != null) {
        search.ended.await();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
