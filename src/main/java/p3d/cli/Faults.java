package p3d.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import p3d.input.InputException;
import p3d.planner.NoPlanException;
import picocli.CommandLine;

/** Turns what a command threw into a message and an exit code. */
final class Faults {
  private Faults() {}

  static int usage(CommandLine.ParameterException fault, String[] args) {
    CommandLine command = fault.getCommandLine();
    command.getErr().println(fault.getMessage());
    if (command.getParent() == null) {
      command
          .getErr()
          .println(
              "The commands are " + String.join(", ", command.getSubcommands().keySet()) + ".");
    } else {
      CommandLine.UnmatchedArgumentException.printSuggestions(fault, command.getErr());
    }
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return Exit.BAD_INPUT;
  }

  static int report(Throwable fault, Console console) {
    if (fault instanceof OutOfMemoryError || fault.getCause() instanceof OutOfMemoryError) {
      console.error("Out of memory. Give Java more, for example with JAVA_OPTS=-Xmx4g.");
      return Exit.FAULT;
    }
    if (fault instanceof InputException) {
      console.error(String.valueOf(fault.getMessage()));
      return Exit.BAD_INPUT;
    }
    if (fault instanceof NoPlanException none) {
      console.error((none.isProven() ? "No plan exists.\n" : "") + none.getMessage());
      return none.isProven() ? Exit.IMPOSSIBLE : Exit.NO_PLAN_IN_TIME;
    }
    if (fault instanceof IOException) {
      console.error(describe(fault));
    } else {
      console.error(
          "Internal fault: "
              + fault
              + (console.isVerbose() ? "" : ". Run again with --verbose for details."));
    }
    if (console.isVerbose()) {
      fault.printStackTrace(console.err());
    }
    return Exit.FAULT;
  }

  /** The JDK's file faults often carry only a path as their message. */
  static String describe(Throwable fault) {
    return fault instanceof FileSystemException file && file.getReason() == null
        ? "Cannot use " + file.getFile() + " (" + file.getClass().getSimpleName() + ")."
        : String.valueOf(fault.getMessage());
  }
}
