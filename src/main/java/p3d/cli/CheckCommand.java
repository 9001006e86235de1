package p3d.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.check.PlanChecker;
import p3d.check.Violation;
import p3d.input.InputException;
import p3d.input.PlanReader;
import p3d.input.PortfolioReader;
import p3d.model.Portfolio;
import p3d.model.SavedPlan;
import p3d.model.text.Notes;
import p3d.model.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Validates a portfolio, and a plan against it.",
    footer = {
      "%nExamples:",
      "  p3d check department.xlsx",
      "  p3d check department.xlsx plan/plan.json"
    })
final class CheckCommand extends Subcommand {
  private static final int MOST_LINES = 100;

  @Parameters(
      index = "0",
      paramLabel = "INPUT",
      description = "A workbook, or a folder of CSV files.")
  private Path input;

  @Parameters(index = "1", arity = "0..1", paramLabel = "PLAN.json", description = "A plan of it.")
  private @Nullable Path planFile;

  @Override
  int run(Console console) throws InputException {
    List<String> notes = new ArrayList<>();
    Portfolio portfolio =
        PortfolioReader.read(
            input,
            note -> {
              notes.add(note);
              console.remark(note);
            });
    int warnings = Notes.warningsIn(notes).size();
    SavedPlan saved = planFile == null ? null : PlanReader.read(planFile);
    long tasks = portfolio.projects().stream().mapToLong(project -> project.tasks().size()).sum();
    console.say(
        (warnings == 0
                ? "The input is in order: "
                : "The input opens with "
                    + Words.count(warnings, "warning")
                    + ", so a plan may not be what you meant: ")
            + Words.count(portfolio.people().size(), "person")
            + ", "
            + Words.count(portfolio.projects().size(), "project")
            + ", "
            + Words.count(tasks, "task")
            + ".");
    if (saved == null) {
      return Exit.DONE;
    }
    List<Violation> violations = PlanChecker.check(portfolio, saved);
    if (violations.isEmpty()) {
      console.say(
          "The plan is valid: it keeps every rule, and takes "
              + Words.count(saved.makespanWeeks(), "week")
              + ".");
      return Exit.DONE;
    }
    int shown = console.isVerbose() ? violations.size() : Math.min(MOST_LINES, violations.size());
    console.say(
        "The plan breaks the rules in "
            + Words.count(violations.size(), "place")
            + (shown < violations.size() ? " (--verbose lists all):" : ":"));
    violations.subList(0, shown).forEach(violation -> console.say("  " + violation));
    return Exit.FAULT;
  }
}
