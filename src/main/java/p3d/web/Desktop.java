package p3d.web;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Hands an address or a file to the program that the user has for it. */
public final class Desktop {
  private static final int SECONDS_TO_FAIL = 2;

  private Desktop() {}

  /** Returns whether a program took it. AWT could do this, but p3d runs headless. */
  public static boolean open(String target) {
    try {
      Process opener =
          new ProcessBuilder(command(System.getProperty("os.name"), target))
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      opener.getOutputStream().close();
      // Some openers last as long as the program that they start.
      return !opener.waitFor(SECONDS_TO_FAIL, TimeUnit.SECONDS) || opener.exitValue() == 0;
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** None of these goes through a shell. */
  static List<String> command(String system, String target) {
    if (system.startsWith("Windows")) {
      return List.of("rundll32", "url.dll,FileProtocolHandler", target);
    }
    return List.of(system.startsWith("Mac") ? "open" : "xdg-open", target);
  }
}
