package p3d.planner;

import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.model.Plan;
import p3d.model.PlanDiff;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.SavedPlan;
import p3d.model.text.Words;
import p3d.past.Saving;

/**
 * A plan that has passed the checker, and what is proven about it.
 *
 * @param optimal whether the objective's front level, and every level down to makespan, is proven
 * @param lowerBoundWeeks no valid plan is shorter. An optimal plan is longer than this only where a
 *     higher level, such as lateness, asks for it
 * @param bottleneck what holds this plan back, in a sentence or two
 * @param changes against the earlier plan, after a re-plan
 * @param lowerBoundLateness no valid plan that takes the same projects has less lateness
 * @param lowerBoundFlow no valid plan that takes the same projects, and is no longer, has less flow
 * @param steadiness how much the re-plan disturbs, after a re-plan
 * @param missedDeadlines none, unless the options allow late work. The plan has passed the checker
 *     with those moved
 */
public record PlanResult(
    Portfolio portfolio,
    Plan plan,
    boolean optimal,
    int lowerBoundWeeks,
    String bottleneck,
    @Nullable PlanDiff changes,
    SearchReport search,
    double lowerBoundLateness,
    double lowerBoundFlow,
    @Nullable Steadiness steadiness,
    List<MissedDeadline> missedDeadlines) {
  public PlanResult {
    missedDeadlines = List.copyOf(missedDeadlines);
  }

  /** Makes a result that keeps its deadlines. */
  public PlanResult(
      Portfolio portfolio,
      Plan plan,
      boolean optimal,
      int lowerBoundWeeks,
      String bottleneck,
      @Nullable PlanDiff changes,
      SearchReport search,
      double lowerBoundLateness,
      double lowerBoundFlow,
      @Nullable Steadiness steadiness) {
    this(
        portfolio,
        plan,
        optimal,
        lowerBoundWeeks,
        bottleneck,
        changes,
        search,
        lowerBoundLateness,
        lowerBoundFlow,
        steadiness,
        List.of());
  }

  /** Makes a result that is no steady re-plan. */
  public PlanResult(
      Portfolio portfolio,
      Plan plan,
      boolean optimal,
      int lowerBoundWeeks,
      String bottleneck,
      @Nullable PlanDiff changes,
      SearchReport search,
      double lowerBoundLateness,
      double lowerBoundFlow) {
    this(
        portfolio,
        plan,
        optimal,
        lowerBoundWeeks,
        bottleneck,
        changes,
        search,
        lowerBoundLateness,
        lowerBoundFlow,
        null);
  }

  /** Makes a result with no bound on lateness or flow. */
  public PlanResult(
      Portfolio portfolio,
      Plan plan,
      boolean optimal,
      int lowerBoundWeeks,
      String bottleneck,
      @Nullable PlanDiff changes,
      SearchReport search) {
    this(portfolio, plan, optimal, lowerBoundWeeks, bottleneck, changes, search, 0, 0);
  }

  /** Returns "optimal" or "feasible". */
  public String status() {
    return optimal ? "optimal" : "feasible";
  }

  /** Says in a sentence whether the plan is proven, or how far it may be from the best. */
  public String verdict() {
    int gap = plan.makespanWeeks() - lowerBoundWeeks;
    String bound = "no plan is shorter than " + Words.count(lowerBoundWeeks, "week");
    if (optimal) {
      return gap == 0
          ? "Proven optimal: no plan ends in an earlier week."
          : "Proven optimal: a shorter plan would give up a goal that ranks higher.";
    }
    return gap == 0
        ? "No plan is shorter, but the goals that rank higher are not proven."
        : "At most " + Words.count(gap, "week") + " above the shortest possible: " + bound + ".";
  }

  /** Computes the sums by project, task, person and week. */
  public PlanFigures figures() {
    return new PlanFigures(portfolio, plan);
  }

  /** Returns the plan as {@code plan.json} holds it, ready for a later re-plan. */
  public SavedPlan saved() {
    return Saving.of(portfolio, plan, optimal, lowerBoundWeeks);
  }
}
