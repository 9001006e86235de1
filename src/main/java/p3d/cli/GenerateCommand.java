package p3d.cli;

import java.nio.file.Path;
import java.util.Locale;
import p3d.input.InputException;
import p3d.input.PortfolioWriter;
import p3d.model.Portfolio;
import p3d.model.text.Words;
import p3d.planner.NoPlanException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Writes a seeded synthetic portfolio.",
    footer = {
      "%nExamples:",
      "  p3d generate big --projects 1000 --people 200",
      "  p3d generate mixed --projects 100 --leave 0.5 --deadlines 0.2 --networks 0.3 --seed 7"
    })
final class GenerateCommand extends Subcommand {
  @Parameters(
      paramLabel = "DIR",
      description = "A folder for the CSV files, or a name that ends in .xlsx.")
  private Path target;

  @Mixin private GenerateFlags flags;

  @Override
  int run(Console console) throws InputException, NoPlanException {
    Portfolio written =
        orBadInput(
            () -> {
              Portfolio portfolio = flags.generate();
              if (target.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
                PortfolioWriter.writeWorkbook(portfolio, target);
              } else {
                PortfolioWriter.writeCsv(portfolio, target);
              }
              return portfolio;
            });
    console.say(
        "Written: "
            + target
            + ", with "
            + Words.count(written.projects().size(), "project")
            + " and "
            + Words.count(written.people().size(), "person")
            + ".");
    return Exit.DONE;
  }
}
