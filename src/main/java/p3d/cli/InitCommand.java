package p3d.cli;

import java.nio.file.Path;
import java.util.Locale;
import p3d.input.InputException;
import p3d.input.PortfolioWriter;
import p3d.planner.NoPlanException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Writes a filled-in workbook to start from.",
    footer = {"%nExample:", "  p3d init my-department.xlsx"})
final class InitCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE.xlsx",
      description = "The new workbook. An existing file is never replaced.")
  private Path file;

  @Override
  int run(Console console) throws InputException, NoPlanException {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw new InputException("The name of the new workbook must end in .xlsx: " + file);
    }
    orBadInput(
        () -> {
          PortfolioWriter.writeTemplate(file);
          return file;
        });
    console.say(
        "Written: " + file + ". Put in your own people and projects, then run: p3d plan " + file);
    return Exit.DONE;
  }
}
