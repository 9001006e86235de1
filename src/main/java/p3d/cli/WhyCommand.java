package p3d.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import p3d.check.PlanChecker;
import p3d.check.Violation;
import p3d.input.InputException;
import p3d.input.PlanReader;
import p3d.input.text.Names;
import p3d.model.History;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Rule;
import p3d.model.SavedPlan;
import p3d.model.text.Words;
import p3d.past.Fingerprints;
import p3d.reasons.Reason;
import p3d.reasons.Reasons;
import p3d.reasons.Statement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Says what a project waits for, and what would bring it in.",
    footer = {"%nExample:", "  p3d why department.xlsx plan/plan.json P07"})
final class WhyCommand extends Subcommand {
  private static final int MOST_SHOWN = 5;

  @Parameters(
      index = "0",
      paramLabel = "INPUT",
      description = "A workbook, or a folder of CSV files.")
  private Path input;

  @Parameters(index = "1", paramLabel = "PLAN.json", description = "A plan of it.")
  private Path planFile;

  @Parameters(
      index = "2..*",
      arity = "1..*",
      paramLabel = "PROJECT",
      hideParamSyntax = true,
      description = "The project's name.")
  private List<String> words;

  @Override
  int run(Console console) throws InputException {
    Portfolio portfolio = read(input, console);
    SavedPlan saved = PlanReader.read(planFile);
    String project = find(portfolio, saved.plan());
    // A plan that was made from this very input misses a deadline only where that was allowed.
    boolean own = Fingerprints.agree(saved, Fingerprints.of(portfolio));
    List<Violation> violations =
        PlanChecker.check(portfolio, saved).stream()
            .filter(each -> !own || each.rule() != Rule.DEADLINE)
            .toList();
    if (!violations.isEmpty()) {
      console.error(
          "The plan no longer fits this input, so its reasons would mislead. It breaks the rules in "
              + Words.count(violations.size(), "place")
              + (violations.size() > MOST_SHOWN ? " (p3d check lists more):" : ":"));
      violations.stream().limit(MOST_SHOWN).forEach(each -> console.error("  " + each));
      boolean datesOnly = violations.stream().allMatch(each -> each.rule() == Rule.DEADLINE);
      console.error(
          datesOnly ? "If the later dates are agreed, enter them under Deadline." : mend());
      return Exit.FAULT;
    }
    History history = saved.history();
    Reasons reasons =
        Reasons.of(portfolio.withHistory(history), withLeftOut(portfolio, saved)).orElse(null);
    if (reasons == null) {
      console.error(
          "The plan no longer fits this input: it books work that is now done, or parts of an hour that this input does not use.");
      console.error(mend());
      return Exit.FAULT;
    }
    console.note("Trying changes to the plan, which may take some seconds.");
    Reason reason = reasons.searching().about(project);
    console.say(ReasonText.lines(reason, ""));
    if (!reason.statements().isEmpty()) {
      console.say("");
      console.say(ReasonText.wrap("", Statement.legend(history == null ? null : history.asOf())));
      if (reason.statements().stream().anyMatch(each -> each.basis() == Statement.Basis.TRIED)) {
        console.say(
            "For a full search, change its Priority, Deadline or Optional, and plan again.");
      }
    }
    return Exit.DONE;
  }

  private String mend() {
    return "Give the input that it was made from, or plan again with --from " + planFile + ".";
  }

  private String find(Portfolio portfolio, Plan plan) throws InputException {
    String typed = String.join(" ", words);
    List<String> names = portfolio.projects().stream().map(Project::name).toList();
    String key = Names.key(Names.clean(typed));
    Optional<String> found = names.stream().filter(name -> Names.key(name).equals(key)).findFirst();
    if (found.isPresent()) {
      return found.get();
    }
    if (plan.finishByProject().keySet().stream().anyMatch(name -> Names.key(name).equals(key))) {
      throw new InputException(
          Names.quote(typed) + " has work in the plan, but is no longer a project of the input.");
    }
    throw new InputException(
        "There is no project "
            + Names.quote(typed)
            + Names.suggest(
                typed, names, ". The projects are " + Words.list(names, 4 * MOST_SHOWN) + "."));
  }

  /** As for the checker, a bid that the file does not name is left out. */
  private static Plan withLeftOut(Portfolio portfolio, SavedPlan saved) {
    Plan plan = saved.plan();
    Set<String> worked = plan.finishByProject().keySet();
    Stream<String> unnamed =
        portfolio.projects().stream()
            .filter(Project::optional)
            .map(Project::name)
            .filter(name -> !saved.finishWeeks().containsKey(name) && !worked.contains(name));
    return new Plan(
        plan.start(),
        plan.managers(),
        Stream.concat(plan.leftOut().stream(), unnamed).distinct().toList(),
        plan.timetable(),
        plan.standing());
  }
}
