package p3d.cli;

import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.LongSupplier;
import p3d.model.text.Notes;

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

  static Console standard(Interrupt interrupt) {
    return new Console(
        writer(System.out, "stdout"),
        writer(System.err, "stderr"),
        hasTerminal(),
        interrupt,
        () -> ManagementFactory.getRuntimeMXBean().getUptime());
  }

  /** Java 22 to 24 have a console even for a pipe, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17.
  private static boolean hasTerminal() {
    java.io.Console console = System.console();
    try {
      return console != null
          && Boolean.TRUE.equals(java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  private static PrintWriter writer(PrintStream stream, String name) {
    return new PrintWriter(new OutputStreamWriter(stream, charset(name, System.getProperties())));
  }

  /**
   * Returns the charset of "stdout" or "stderr". A Windows console has a code page of its own,
   * which Java states from 19 on, and before that under an older name.
   */
  static Charset charset(String stream, Properties system) {
    Optional<Charset> machine = named(system, "native.encoding");
    Charset charset =
        named(system, stream + ".encoding")
            .or(() -> named(system, "sun." + stream + ".encoding"))
            .or(() -> named(system, "file.encoding"))
            .orElse(StandardCharsets.UTF_8);
    // A machine with no locale claims ASCII, which would turn names into question marks.
    return charset.equals(StandardCharsets.US_ASCII) && machine.equals(Optional.of(charset))
        ? StandardCharsets.UTF_8
        : charset;
  }

  private static Optional<Charset> named(Properties system, String property) {
    try {
      return Optional.ofNullable(system.getProperty(property))
          .map(Charset::forName)
          .filter(Charset::canEncode);
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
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

  /** Shows a note of the input or of a plan. A warning is shown even under --quiet. */
  void remark(String note) {
    if (!quiet || Notes.isWarning(note)) {
      error(Notes.labelled(note));
    }
  }

  boolean isQuiet() {
    return quiet;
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
