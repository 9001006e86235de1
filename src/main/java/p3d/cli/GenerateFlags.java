package p3d.cli;

import p3d.input.PortfolioGenerator;
import p3d.model.Portfolio;
import picocli.CommandLine.Option;

/** The flags that describe a synthetic portfolio. */
final class GenerateFlags {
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

  @Option(
      names = "--rules",
      paramLabel = "SHARE",
      arity = "0..1",
      fallbackValue = "0.3",
      description =
          "The share of people and projects that get each of the other rules: own work days, meetings, task dates, links across projects, ... (0).")
  private double rules;

  @Option(
      names = "--contracts",
      paramLabel = "SHARE",
      arity = "0..1",
      fallbackValue = "0.3",
      description =
          "The share of people and projects that get each of: changing terms, holidays, standing work, durations, a chance, ... Adds prices and clients (0).")
  private double contracts;

  @Option(
      names = "--varied",
      description =
          "Lets the seed decide the roles, the kinds of project and how tight the due dates are. --deadlines then gives due dates only.")
  private boolean varied;

  Portfolio generate() {
    PortfolioGenerator.Options options =
        new PortfolioGenerator.Options(
            projects, people, load, seed, leave, deadlines, networks, rules, contracts);
    return varied
        ? PortfolioGenerator.generateVaried(options)
        : PortfolioGenerator.generate(options);
  }
}
