package p3d.search.timefold.model;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import p3d.graph.Schedule;
import p3d.model.Level;
import p3d.placement.Estimates;

/**
 * What one round lowers.
 *
 * @param prices those of a steady re-plan, which take the surrogate's place
 */
public record Objective(Surrogate surrogate, @Nullable ChangePrices prices) {
  /** Returns the objective of a plan made afresh. */
  public static Objective of(Estimates estimates, Focus focus, Schedule start) {
    return new Objective(new Surrogate(estimates, focus, start), null);
  }

  /** Returns that of a steady re-plan, whose moves aim at the lateness, or else at the flow. */
  public static Objective steady(
      Estimates estimates, ChangePrices prices, Level level, Schedule start) {
    Focus focus = new Focus(Level.USUAL, level, start.weeks(), 0);
    return new Objective(new Surrogate(estimates, focus, start), prices);
  }

  /** Returns whether it is a steady one whose moves stay near what has moved. */
  public boolean isMending() {
    return prices != null && surrogate.focus().level() == Level.FLOW;
  }

  /** Returns the cost, in the unit of a temperature. An exact round has that of its level. */
  public double cost(Schedule schedule) {
    Focus focus = surrogate.focus();
    return prices != null
        ? prices.total(schedule)
        : focus.isExact() ? schedule.cost(focus.level()) : surrogate.total(schedule);
  }

  public Comparator<Schedule> order() {
    return surrogate.focus().isExact()
        ? Schedule.order(surrogate.focus().levels())
        : Comparator.comparingDouble(this::cost);
  }

  /** Returns whether a schedule keeps its deadlines, and what has been won on the levels held. */
  public boolean keepsHeld(Schedule schedule) {
    return schedule.isValid() && (prices != null || surrogate.keepsHeld(schedule));
  }

  /** Returns whether it keeps the target too, and so all that only a penalty holds it to. */
  public boolean keepsLimits(Schedule schedule) {
    Focus focus = surrogate.focus();
    return keepsHeld(schedule)
        && (prices != null || !focus.limitsWeeks() || schedule.weeks() <= focus.targetWeeks());
  }

  /** Returns a temperature as a score. */
  public BendableLongScore temperature(double amount) {
    return prices != null
        ? SteadyConstraints.soft((long) amount)
        : Weights.temperature(surrogate.focus(), (long) amount);
  }
}
