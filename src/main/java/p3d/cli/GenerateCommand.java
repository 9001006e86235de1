package p3d.cli;

import java.nio.file.Path;
import java.util.Locale;
import p3d.input.InputException;
import p3d.input.PortfolioGenerator;
import p3d.input.PortfolioWriter;
import p3d.model.Portfolio;
import p3d.model.text.Words;
import p3d.planner.NoPlanException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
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

  @Option(
      names = "--projects",
      paramLabel = "N",
      defaultValue = "50",
      description = "How many projects (50).")
  private int projects;

  @Option(
      names = "--people",
      paramLabel = "N",
      description = "How many people (as many as --load asks for).")
  private int people;

  @Option(
      names = "--load",
      paramLabel = "RATIO",
      defaultValue = "1.3",
      description = "Work over capacity, in the 26 weeks in which projects start (1.3).")
  private double load;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same flags and seed give the same files (0).")
  private long seed;

  @Option(
      names = "--leave",
      paramLabel = "SHARE",
      arity = "0..1",
      fallbackValue = "0.5",
      description = "The share of people with leave, from 0 to 1 (0).")
  private double leave;

  @Option(
      names = "--deadlines",
      paramLabel = "SHARE",
      arity = "0..1",
      fallbackValue = "0.2",
      description = "The share of projects with due dates and deadlines (0).")
  private double deadlines;

  @Option(
      names = "--networks",
      paramLabel = "SHARE",
      arity = "0..1",
      fallbackValue = "0.3",
      description = "The share of projects whose tasks form a network (0).")
  private double networks;

  @Override
  int run(Console console) throws InputException, NoPlanException {
    Portfolio written =
        orBadInput(
            () -> {
              Portfolio portfolio =
                  PortfolioGenerator.generate(
                      new PortfolioGenerator.Options(
                          projects, people, load, seed, leave, deadlines, networks));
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
