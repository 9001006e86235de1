package p3d.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import p3d.model.History;
import p3d.model.Ledger;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Rule;
import p3d.model.SavedPlan;
import p3d.model.Slot;

/** Finds every rule that a plan breaks. */
public final class PlanChecker {
  private PlanChecker() {}

  /** Returns the violations; none for a valid plan. */
  public static List<Violation> check(Portfolio portfolio, Plan plan) {
    List<Violation> found = new ArrayList<>();
    Timetable timetable = new Timetable(portfolio, plan, found);
    new PersonRules(timetable).check();
    for (Project project : portfolio.projects()) {
      new ProjectRules(timetable, project).check();
    }
    new OrderRules(timetable).check();
    return found.stream().distinct().toList();
  }

  /**
   * Checks a saved plan, and the figures that it claims. A re-plan is checked from its as-of day,
   * and its past against Leave, Actuals, Remaining and Done.
   */
  public static List<Violation> check(Portfolio portfolio, SavedPlan saved) {
    Map<String, Integer> finishes = new HashMap<>();
    Set<List<String>> standing =
        portfolio.projects().stream()
            .flatMap(
                project ->
                    project.tasks().stream()
                        .filter(task -> task.repeat() != null)
                        .map(task -> List.of(project.name(), task.name())))
            .collect(Collectors.toSet());
    for (Slot slot : saved.plan().timetable()) {
      if (standing.isEmpty() || !standing.contains(List.of(slot.project(), slot.task()))) {
        finishes.merge(
            slot.project(), WorkTime.weekOf(saved.plan().start(), slot.date()), Math::max);
      }
    }
    int makespan = finishes.values().stream().max(Integer::compare).orElse(0);
    Plan plan = withLeftOut(portfolio, saved, finishes.keySet());
    List<Violation> found = new ArrayList<>(check(portfolio.withHistory(saved.history()), plan));
    History history = saved.history();
    Ledger ledger = history == null ? null : history.ledger();
    // A re-plan with no ledger was made when the past could not be corrected.
    if (history != null && ledger != null) {
      new PastRules(portfolio, history, ledger, found).check();
    }
    if (saved.makespanWeeks() != makespan) {
      found.add(
          new Violation(
              Rule.FIGURES,
              "makespanWeeks is "
                  + saved.makespanWeeks()
                  + ", but the last work is in week "
                  + makespan));
    }
    if (saved.lowerBoundWeeks() > makespan) {
      found.add(new Violation(Rule.FIGURES, "lowerBoundWeeks is above the plan's own length"));
    }
    saved
        .finishWeeks()
        .forEach(
            (project, claimed) -> {
              int week = finishes.getOrDefault(project, 0);
              if (claimed != week) {
                found.add(
                    new Violation(
                        Rule.FIGURES,
                        project + " has finishWeek " + claimed + ", but ends in week " + week));
              }
            });
    return List.copyOf(found);
  }

  /** A file from another program may leave an optional project out by not naming it. */
  private static Plan withLeftOut(Portfolio portfolio, SavedPlan saved, Set<String> worked) {
    Plan plan = saved.plan();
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
