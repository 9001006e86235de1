package p3d.cli;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.web.Desktop;
import p3d.web.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Plans in a browser, on this computer.",
    footer = {"%nExamples:", "  p3d serve", "  p3d serve department.xlsx"})
final class ServeCommand extends Subcommand {
  private static final int HIGHEST_PORT = 65_535;

  @Parameters(
      arity = "0..1",
      paramLabel = "INPUT",
      description = "A workbook, a folder of CSV files, or a file to import, to open and watch.")
  private @Nullable Path input;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port to listen on. 0, the default, takes any free one.")
  private int port;

  @Option(names = "--no-open", description = "Only prints the address, and opens no browser.")
  private boolean noOpen;

  @Override
  int run(Console console) throws InputException {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new InputException("--port must be from 0 to " + HIGHEST_PORT + ", not " + port + ".");
    }
    try (Server server = Server.start(input, port, fault -> Faults.report(fault, console))) {
      BooleanSupplier interrupted = console.interrupt().watch();
      console.say(server.address());
      console.flush();
      boolean opened = !noOpen && Desktop.open(server.address());
      console.note(
          (opened ? "p3d is open in your browser." : "Open this address in your browser.")
              + " Ctrl-C here ends p3d.");
      while (!interrupted.getAsBoolean() && !server.isAskedToQuit()) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
      }
    }
    return Exit.DONE;
  }
}
