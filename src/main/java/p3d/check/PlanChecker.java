package p3d.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Rule;
import p3d.model.SavedPlan;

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
    return found.stream().distinct().toList();
  }

  /**
   * Checks a saved plan, and the figures that it claims. A re-plan is checked from its as-of day.
   */
  public static List<Violation> check(Portfolio portfolio, SavedPlan saved) {
    Plan plan = withLeftOut(portfolio, saved);
    List<Violation> found = new ArrayList<>(check(portfolio.withHistory(saved.history()), plan));
    if (saved.makespanWeeks() != plan.makespanWeeks()) {
      found.add(
          new Violation(
              Rule.FIGURES,
              "makespanWeeks is "
                  + saved.makespanWeeks()
                  + ", but the last work is in week "
                  + plan.makespanWeeks()));
    }
    if (saved.lowerBoundWeeks() > plan.makespanWeeks()) {
      found.add(new Violation(Rule.FIGURES, "lowerBoundWeeks is above the plan's own length"));
    }
    Map<String, LocalDate> finishes = plan.finishByProject();
    saved
        .finishWeeks()
        .forEach(
            (project, claimed) -> {
              LocalDate finish = finishes.get(project);
              int week = finish == null ? 0 : plan.weekOf(finish);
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
        plan.timetable());
  }
}
