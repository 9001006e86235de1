package p3d.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Turns Ctrl-C into a request to stop, so that a search can still write its best plan. */
final class Interrupt {
  private static final int MOST_SECONDS_TO_FINISH = 120;

  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private volatile boolean requested;
  private volatile boolean awaited;

  static Interrupt onCtrlC() {
    Interrupt interrupt = new Interrupt();
    Runtime.getRuntime().addShutdownHook(new Thread(interrupt::hold, "p3d-interrupt"));
    return interrupt;
  }

  /** Returns the condition for a search to poll. From now on Ctrl-C waits for the command. */
  BooleanSupplier watch() {
    awaited = true;
    return () -> requested;
  }

  void request() {
    requested = true;
  }

  void finish(int code) {
    exitCode.complete(code);
  }

  private void hold() {
    if (awaited && !exitCode.isDone()) {
      request();
      Runtime.getRuntime()
          .halt(
              exitCode
                  .completeOnTimeout(Exit.FAULT, MOST_SECONDS_TO_FINISH, TimeUnit.SECONDS)
                  .join());
    }
  }
}
