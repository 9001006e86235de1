package p3d.web.work;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import p3d.model.Plan;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.web.workbook.FaultText;

/** Stores a search's best plan now and then, so that killing p3d loses little. */
public final class Checkpoints implements AutoCloseable {
  private static final long FIRST_MILLIS = 4_000;
  private static final long LATER_MILLIS = 10_000;

  /** The search gets at least this many times as long as the storing took. */
  private static final int SEARCH_SHARE = 10;

  private final CountDownLatch ended = new CountDownLatch(1);
  private final CompletableFuture<Void> storing;
  private volatile Supplier<Optional<PlanResult>> source = Optional::empty;

  /** Takes a plan, and whether it has taken one before. */
  public interface Store {
    void keep(PlanResult best, boolean again) throws IOException;
  }

  public Checkpoints(Store store, Consumer<Throwable> log) {
    storing =
        CompletableFuture.runAsync(
            () -> run(store, log), job -> new Thread(job, "p3d-checkpoints").start());
  }

  public PlanOptions following(PlanOptions options) {
    return options.withBestSoFar(given -> source = given);
  }

  private void run(Store store, Consumer<Throwable> log) {
    Plan kept = null;
    try {
      for (long wait = FIRST_MILLIS; !ended.await(wait, TimeUnit.MILLISECONDS); ) {
        long began = System.nanoTime();
        PlanResult best = source.get().orElse(null);
        if (best != null && !best.plan().equals(kept)) {
          store.keep(best, kept != null);
          kept = best.plan();
        }
        wait =
            kept == null
                ? FIRST_MILLIS
                : Math.max(
                    LATER_MILLIS,
                    SEARCH_SHARE * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException | RuntimeException | OutOfMemoryError fault) {
      // The search goes on without them. If the disk is at fault, storing its result will say so.
      if (FaultText.isInternal(fault)) {
        log.accept(fault);
      }
    }
  }

  @Override
  public void close() {
    ended.countDown();
    storing.join();
  }
}
