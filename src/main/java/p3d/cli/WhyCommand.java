package p3d.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import p3d.input.InputException;
import p3d.input.PlanReader;
import p3d.input.text.Names;
import p3d.model.History;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.SavedPlan;
import p3d.model.text.Words;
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
    FittingPlan fitting = FittingPlan.of(portfolio, saved, planFile, "reasons", console);
    if (fitting == null) {
      return Exit.FAULT;
    }
    History history = saved.history();
    Reasons reasons = Reasons.of(fitting.portfolio(), fitting.plan()).orElse(null);
    if (reasons == null) {
      return FittingPlan.unreadable(planFile, console);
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
}
