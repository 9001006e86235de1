package p3d.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import p3d.analysis.Outcome;
import p3d.analysis.WhatIf;
import p3d.input.InputException;
import p3d.input.PlanReader;
import p3d.model.Portfolio;
import p3d.model.SavedPlan;
import p3d.model.text.Words;
import p3d.planner.Engine;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Shows what one more person in each role, or one person fewer, does to the plan.",
      "From a running plan, every variant is planned afresh."
    },
    footer = {
      "%nExamples:",
      "  p3d what-if department.xlsx",
      "  p3d what-if department.xlsx --from plan/plan.json --as-of 2021-08-02"
    })
final class WhatIfCommand extends Subcommand {
  @Parameters(paramLabel = "INPUT", description = "A workbook, or a folder of CSV files.")
  private Path input;

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      defaultValue = "auto",
      description = "auto (the default), draft, timefold or milp.")
  private Engine engine;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      defaultValue = "45s",
      description = "For all the variants together (45s).")
  private Duration timeLimit;

  @Option(names = "--seed", paramLabel = "N", description = "Varies the search (0).")
  private long seed;

  @Mixin private SearchFlags flags;

  @Mixin private ReplanFlags replan;

  @Override
  int run(Console console) throws InputException, NoPlanException {
    Path from = replan.from();
    Portfolio portfolio = read(input, console);
    SavedPlan earlier = from == null ? null : PlanReader.read(from);
    PlanOptions options =
        orBadInput(() -> replan.applyTo(flags.options(timeLimit)))
            .withEngine(engine)
            .withSeed(seed)
            .withCancellation(console.interrupt().watch());
    LocalDate asOf = earlier == null ? null : replan.firstDay(console);
    console.note(
        "Planning each variant, for at most "
            + Words.number(timeLimit.toMillis() / 1000.0)
            + " s in all.");
    WhatIf answer =
        earlier == null || asOf == null
            ? WhatIf.of(portfolio, options)
            : orBadInput(() -> WhatIf.of(portfolio, earlier, asOf, options));
    console.say(new WhatIfSummary(answer, asOf).lines());
    Outcome today = answer.today();
    if (today.hasPlan()) {
      return Exit.DONE;
    }
    if (today.proven()) {
      console.note("No plan exists for today's staff. p3d plan says why.");
    }
    return today.proven() ? Exit.IMPOSSIBLE : Exit.NO_PLAN_IN_TIME;
  }
}
