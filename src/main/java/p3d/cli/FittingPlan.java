package p3d.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.check.PlanChecker;
import p3d.check.Violation;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Rule;
import p3d.model.SavedPlan;
import p3d.model.text.Words;
import p3d.past.Fingerprints;

/** A plan from a file, with the input that it still fits. */
record FittingPlan(Portfolio portfolio, Plan plan) {
  private static final int MOST_SHOWN = 5;

  /** Returns null, and says why, if the plan breaks a rule of the input. */
  static @Nullable FittingPlan of(
      Portfolio portfolio, SavedPlan saved, Path file, String what, Console console) {
    // A plan that was made from this very input misses a deadline only where that was allowed.
    boolean own = Fingerprints.agree(saved, Fingerprints.of(portfolio));
    List<Violation> violations =
        PlanChecker.check(portfolio, saved).stream()
            .filter(each -> !own || each.rule() != Rule.DEADLINE)
            .toList();
    if (violations.isEmpty()) {
      return new FittingPlan(portfolio.withHistory(saved.history()), withLeftOut(portfolio, saved));
    }
    console.error(
        "The plan no longer fits this input, so its "
            + what
            + " would mislead. It breaks the rules in "
            + Words.count(violations.size(), "place")
            + (violations.size() > MOST_SHOWN ? " (p3d check lists more):" : ":"));
    violations.stream().limit(MOST_SHOWN).forEach(each -> console.error("  " + each));
    console.error(
        violations.stream().allMatch(each -> each.rule() == Rule.DEADLINE)
            ? "If the later dates are agreed, enter them under Deadline."
            : mend(file));
    return null;
  }

  /** Says that the plan keeps the rules but cannot be read, and returns the exit code. */
  static int unreadable(Path file, Console console) {
    console.error(
        "The plan no longer fits this input: it books work that is now done, or parts of an hour that this input does not use.");
    console.error(mend(file));
    return Exit.FAULT;
  }

  private static String mend(Path file) {
    return "Give the input that it was made from, or plan again with --from " + file + ".";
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
