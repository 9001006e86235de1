package p3d.model;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A plan as {@code plan.json} holds it, with the figures that the file claims.
 *
 * @param finishWeeks for each project that the file lists as planned
 * @param factors by person and role, when the plan was made; empty if the file has none
 * @param doneHours the part of each estimate that was done before this plan's own work
 * @param history set when the plan is itself a re-plan; it has no former managers or future
 * @param fingerprints digests of the input, by which a re-plan tells what has changed; empty if the
 *     file has none
 * @param ledger p3d's own record of how the past was counted; null if the file has none
 * @param ends the day of each planned project's last work or milestone; empty if the file has none
 */
public record SavedPlan(
    Plan plan,
    boolean optimal,
    int makespanWeeks,
    int lowerBoundWeeks,
    Map<String, Integer> finishWeeks,
    Map<String, Map<String, Double>> factors,
    Map<NeedId, Double> doneHours,
    @Nullable History history,
    Map<String, String> fingerprints,
    @Nullable Ledger ledger,
    Map<String, LocalDate> ends) {
  /** Makes a saved plan that does not state its projects' ends. */
  public SavedPlan(
      Plan plan,
      boolean optimal,
      int makespanWeeks,
      int lowerBoundWeeks,
      Map<String, Integer> finishWeeks,
      Map<String, Map<String, Double>> factors,
      Map<NeedId, Double> doneHours,
      @Nullable History history,
      Map<String, String> fingerprints,
      @Nullable Ledger ledger) {
    this(
        plan,
        optimal,
        makespanWeeks,
        lowerBoundWeeks,
        finishWeeks,
        factors,
        doneHours,
        history,
        fingerprints,
        ledger,
        Map.of());
  }

  /** Makes a saved plan that does not know what it was made from. */
  public SavedPlan(
      Plan plan,
      boolean optimal,
      int makespanWeeks,
      int lowerBoundWeeks,
      Map<String, Integer> finishWeeks,
      Map<String, Map<String, Double>> factors,
      Map<NeedId, Double> doneHours,
      @Nullable History history) {
    this(
        plan,
        optimal,
        makespanWeeks,
        lowerBoundWeeks,
        finishWeeks,
        factors,
        doneHours,
        history,
        Map.of(),
        history == null ? null : history.ledger());
  }

  public SavedPlan {
    ends = Collections.unmodifiableMap(new LinkedHashMap<>(ends));
    fingerprints = Collections.unmodifiableMap(new LinkedHashMap<>(fingerprints));
    finishWeeks = Collections.unmodifiableMap(new LinkedHashMap<>(finishWeeks));
    factors = Collections.unmodifiableMap(new LinkedHashMap<>(factors));
    doneHours = Collections.unmodifiableMap(new LinkedHashMap<>(doneHours));
  }

  /** Returns each project's stated end or, where none is stated, its last day with work. */
  public Map<String, LocalDate> endByProject() {
    Map<String, LocalDate> all = plan.finishByProject();
    all.putAll(ends);
    return all;
  }
}
