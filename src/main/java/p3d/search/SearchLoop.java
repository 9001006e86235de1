package p3d.search;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import p3d.graph.Schedule;
import p3d.planner.PlanOptions;
import p3d.search.timefold.LocalSearch.Outcome;
import p3d.search.timefold.model.Objective;
import p3d.tuning.SearchSettings;

/**
 * The local search, for a first plan and a re-plan alike. An {@link Agenda} asks for attempts, an
 * attempt runs its {@link Phase}s, and a phase runs in rounds on two workers.
 */
public final class SearchLoop {
  private final Budget budget;
  private final Workers workers;
  private final SearchSettings settings;
  private final Statistics statistics;

  /**
   * @param coreIsFree whether a second worker may run
   */
  public SearchLoop(
      SearchSettings settings, PlanOptions options, Budget budget, BooleanSupplier coreIsFree) {
    this.budget = budget;
    workers = new Workers(budget, options.seed(), coreIsFree);
    this.settings = settings;
    statistics = new Statistics(options.iterations(), budget);
  }

  public void run(Agenda agenda) {
    for (Optional<Attempt> next = agenda.next(); next.isPresent(); next = agenda.next()) {
      run(next.get(), agenda);
    }
  }

  private void run(Attempt attempt, Agenda agenda) {
    double end = budget.left() - attempt.moves();
    List<Schedule> current = List.of(attempt.start(), attempt.start());
    for (Phase phase : attempt.phases()) {
      double moves = phase.share() * (budget.left() - end);
      double phaseEnd = budget.left() - moves;
      int rounds = phase.rounds(moves);
      PenaltyManager penalties = new PenaltyManager(settings.penalty());
      for (int round = 0; round < rounds && !attempt.done().getAsBoolean(); round++) {
        Objective objective =
            attempt
                .objective()
                .at(penalties.price(), phase.isConstructive() ? 0 : (double) round / rounds);
        Step step =
            new Step(
                objective, round, rounds, moves, (budget.left() - phaseEnd) / (rounds - round));

        List<Outcome> outcomes = workers.run(phase, step, current, attempt.done(), agenda);
        statistics.record(
            attempt, phase, step, penalties.price(), current, outcomes, agenda.best());
        phase.learn(step, outcomes);

        List<Schedule> reached = outcomes.stream().map(Outcome::reached).toList();
        current =
            phase.isConstructive()
                ? restart(reached, attempt.start(), objective)
                : accept(reached, step);
        penalties.register(current.stream().allMatch(objective::keepsLimits));
      }
    }
  }

  /**
   * The first worker takes the best new plan. The second does too if it beats the best so far. One
   * that gives up a date seldom wins it back, so only the second tries it.
   */
  private static List<Schedule> restart(List<Schedule> built, Schedule best, Objective objective) {
    Schedule restart = Collections.min(built, objective.order());
    return objective.keepsHeld(best) && !objective.keepsHeld(restart)
        ? List.of(best, restart)
        : List.of(restart, Collections.min(List.of(best, restart), objective.order()));
  }

  /**
   * While it is hot, whichever worker is ahead is so by chance. In the last third both go on from
   * the better schedule, unless only one keeps the limits.
   */
  private static List<Schedule> accept(List<Schedule> reached, Step step) {
    Objective objective = step.objective();
    List<Schedule> own = List.of(reached.get(0), reached.get(reached.size() - 1));
    Schedule better = Collections.min(own, objective.order());
    return 3 * step.progress() < 2
            || objective.keepsLimits(own.get(0)) != objective.keepsLimits(own.get(1))
        ? own
        : List.of(better, better);
  }

  /** Returns the moves made so far. */
  public long moves() {
    return workers.moves();
  }
}
