package p3d.scenario;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import p3d.graph.Schedule;
import p3d.model.Plan;
import p3d.past.Saving;
import p3d.planner.NoPlanException;
import p3d.planner.PlanResult;

/** The plan that a trial found for one portfolio, if it found any. */
public final class Outcome {
  final Side side;
  final Schedule schedule;

  Outcome(Side side, Schedule schedule) {
    this.side = side;
    this.schedule = schedule;
  }

  /** Returns nothing where there is no plan. */
  public Optional<Figures> figures() {
    return schedule.isValid() ? Optional.of(Figures.of(schedule, side.levels())) : Optional.empty();
  }

  /** Returns whether the plan is optimal or, where there is none, that none exists. */
  public boolean isProven() {
    return side.proves(schedule);
  }

  /** Returns the timetable alone, which is quicker than {@link #result}. */
  public Optional<Plan> plan() {
    return schedule.isValid() ? Optional.of(schedule.toPlan()) : Optional.empty();
  }

  /** Returns the day of each planned project's last work or milestone. */
  public Map<String, LocalDate> ends() {
    return plan()
        .map(plan -> Saving.of(schedule.graph().portfolio(), plan, false, 0).ends())
        .orElse(Map.of());
  }

  /**
   * Returns the plan once it has passed the checker. It can become the accepted plan as it is.
   *
   * @throws NoPlanException with the reasons, if there is none
   */
  public PlanResult result() throws NoPlanException {
    return side.result(schedule);
  }
}
