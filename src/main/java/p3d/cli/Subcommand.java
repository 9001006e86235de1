package p3d.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.PortfolioReader;
import p3d.model.Portfolio;
import p3d.model.text.Causes;
import p3d.model.text.Notes;
import p3d.planner.NoPlanException;
import picocli.CommandLine.Option;

/** What all commands share: the console, and how much they say. */
abstract class Subcommand implements Callable<Integer> {
  @Option(
      names = {"-q", "--quiet"},
      order = 100,
      description = "No progress or notes. Warnings are still shown.")
  private boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      order = 101,
      description = "Details of the search, and of faults.")
  private boolean verbose;

  private @Nullable Console console;

  /** Work that refuses bad arguments with an unchecked exception. */
  interface Refusable<T> {
    T get() throws InputException, NoPlanException, IOException;
  }

  final void use(Console value) {
    console = value;
  }

  @Override
  public final Integer call() throws InputException, NoPlanException, IOException {
    Console ready = Objects.requireNonNull(console);
    ready.setVolume(quiet, verbose);
    return run(ready);
  }

  /** Returns the exit code. */
  abstract int run(Console console) throws InputException, NoPlanException, IOException;

  static Portfolio read(Path input, Console console) throws InputException {
    return PortfolioReader.read(input, console::remark);
  }

  /** Reads as {@link #read} does, and says which input each fault and note is about. */
  static Portfolio readOneOfSeveral(Path input, Console console) throws InputException {
    String name = input.toString();
    UnaryOperator<String> named = line -> line.startsWith(name + ":") ? line : name + ": " + line;
    try {
      return PortfolioReader.read(
          input,
          note ->
              console.remark(
                  Notes.isWarning(note)
                      ? Notes.warning(named.apply(Notes.text(note)))
                      : named.apply(note)));
    } catch (InputException e) {
      throw new InputException(e.faults().stream().map(named).toList());
    }
  }

  /** Reports a refusal, or a place that cannot be written, as bad input. */
  static <T> T orBadInput(Refusable<T> work) throws InputException, NoPlanException {
    try {
      return work.get();
    } catch (IllegalArgumentException | IOException e) {
      InputException refusal = new InputException(Causes.of(e));
      refusal.initCause(e);
      throw refusal;
    }
  }
}
