package p3d.cli;

import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.function.LongSupplier;

/** Results go to standard output; progress, notes and errors to standard error. */
final class Console {
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;
  private final Interrupt interrupt;
  private final LongSupplier millisRunning;
  private boolean quiet;
  private boolean verbose;
  private int progressWidth;

  Console(
      PrintWriter out,
      PrintWriter err,
      boolean terminal,
      Interrupt interrupt,
      LongSupplier millisRunning) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
    this.interrupt = interrupt;
    this.millisRunning = millisRunning;
  }

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17.
  static Console standard(Interrupt interrupt) {
    return new Console(
        writer(System.out),
        writer(System.err),
        System.console() != null,
        interrupt,
        () -> ManagementFactory.getRuntimeMXBean().getUptime());
  }

  /** A machine with no locale claims ASCII, which would turn names into question marks. */
  private static PrintWriter writer(PrintStream stream) {
    Charset charset =
        Charset.defaultCharset().equals(StandardCharsets.US_ASCII)
            ? StandardCharsets.UTF_8
            : Charset.defaultCharset();
    return new PrintWriter(new OutputStreamWriter(stream, charset));
  }

  void setVolume(boolean isQuiet, boolean isVerbose) {
    quiet = isQuiet;
    verbose = isVerbose;
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  Interrupt interrupt() {
    return interrupt;
  }

  boolean isVerbose() {
    return verbose;
  }

  boolean isTerminal() {
    return terminal;
  }

  /** Returns the time since the command was started. */
  Duration elapsed() {
    return Duration.ofMillis(millisRunning.getAsLong());
  }

  void say(String line) {
    out.println(plain(line));
  }

  void say(List<String> lines) {
    lines.forEach(this::say);
  }

  void note(String line) {
    if (!quiet) {
      error(line);
    }
  }

  synchronized void error(String lines) {
    endProgress();
    lines.lines().forEach(line -> err.println(plain(line)));
    err.flush();
  }

  /** On a terminal each line of progress replaces the last. */
  synchronized void progress(String line) {
    if (!terminal) {
      note(line);
    } else if (!quiet) {
      err.print("\r" + line + " ".repeat(Math.max(0, progressWidth - line.length())));
      err.flush();
      progressWidth = line.length();
    }
  }

  synchronized void endProgress() {
    if (progressWidth > 0) {
      err.println();
      err.flush();
      progressWidth = 0;
    }
  }

  void flush() {
    out.flush();
    err.flush();
  }

  /** Keeps control characters in users' names from steering the terminal. */
  private static String plain(String line) {
    return line.chars().anyMatch(Character::isISOControl) ? line.replaceAll("\\p{Cc}", " ") : line;
  }
}
