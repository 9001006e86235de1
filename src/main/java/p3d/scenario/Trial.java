package p3d.scenario;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.graph.Costs;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.SavedPlan;
import p3d.past.Fingerprints;
import p3d.past.News;
import p3d.past.Saving;
import p3d.planner.Engine;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.replan.Replanner;
import p3d.search.Budget;
import p3d.search.Stopwatch;

/**
 * Tells what changes to one portfolio do, apart from the luck of the search.
 *
 * <p>The plan without a change is the yardstick. It is carried into the changed portfolio and
 * searched on, and the result is carried back. What it gains there was the search's doing, so it
 * becomes the yardstick. Effort is counted in moves and the seed is fixed, so an answer repeats;
 * the options' seed is that of a second search, which only checks it. The time limit is a guard,
 * for all the questions of one trial. One thread at a time may ask.
 */
public final class Trial {
  /** The moves of a question, as a share of those of a re-plan afresh. */
  private static final double EFFORT = 0.45;

  // The shares of those moves.
  private static final double YARDSTICK = 0.25;
  private static final double FORTH = 0.35;
  private static final double BACK = 0.15;
  private static final double CHECK = 0.25;

  private static final long SEED = 0;

  private final Side.Setting setting;
  private final Comparator<Schedule> order;
  private final Outcome yardstick;
  private final double moves;

  private Trial(Portfolio portfolio, @Nullable Plan start, Side.Setting setting) {
    this.setting = setting;
    order = Schedule.order(Costs.downToFlow(setting.options().levels()));
    Side side = new Side(portfolio, setting, start);
    moves =
        Budget.counted(
            setting.options(),
            side.estimates().settings(),
            EFFORT * Replanner.afreshMoves(side.estimates()));
    SavedPlan earlier = setting.earlier();
    Plan known = earlier == null ? start : setting.isSteady() ? null : earlier.plan();
    Schedule from = known == null ? side.draft() : side.carried(known);
    Outcome found = searched(side, from, side.news(), YARDSTICK * moves);
    // A plan that is given stays, unless the search gains on it.
    yardstick =
        known != null && from.isValid() && order.compare(from, found.schedule) <= 0
            ? new Outcome(side, from)
            : found;
  }

  /** Goes on from an answer's plan with the change. */
  private Trial(Trial before, Outcome yardstick) {
    setting = before.setting;
    order = before.order;
    moves = before.moves;
    this.yardstick = yardstick;
  }

  /** Finds the yardstick of a portfolio that has no plan yet. */
  public static Trial of(Portfolio portfolio, PlanOptions options) {
    return new Trial(portfolio, null, anew(portfolio, options));
  }

  /**
   * Finds it from a plan of that portfolio, any of which may change but the portfolio's history.
   */
  public static Trial of(Portfolio portfolio, Plan plan, PlanOptions options) {
    return new Trial(portfolio, plan, anew(portfolio, options));
  }

  /**
   * Finds it as a re-plan would, so steadily unless the options say afresh.
   *
   * @throws IllegalArgumentException if the plan does not go with the portfolio or the day
   */
  public static Trial of(
      Portfolio portfolio, SavedPlan earlier, LocalDate asOf, PlanOptions options) {
    return new Trial(
        portfolio, null, new Side.Setting(earlier, asOf, options, new Stopwatch(options)));
  }

  private static Side.Setting anew(Portfolio portfolio, PlanOptions options) {
    return new Side.Setting(
        null, portfolio.settings().planStart(), options.withFreeze(0), new Stopwatch(options));
  }

  /** Returns the plan without any change. An answer may have found a better one. */
  public Outcome yardstick() {
    return yardstick;
  }

  /** Says what a change does. Earlier questions have no bearing on it. */
  public Answer ask(Change change) {
    return ask(change, null, 1);
  }

  /** Does the same, given a plan for the changed portfolio that the search may go on from. */
  public Answer ask(Change change, Plan hint) {
    return ask(change, hint, 1);
  }

  /**
   * @param share of the usual moves. With less than half, the answer is not checked
   */
  Answer ask(Change change, @Nullable Plan hint, double share) {
    Plan plan = yardstick.schedule.toPlan();
    Side side = new Side(change.portfolio(), setting, plan);
    Optional<Outcome> same = untouched(side, plan);
    if (same.isPresent()) {
      return new Answer(yardstick, same.get(), Set.of(), Set.of(), !isCut());
    }
    Schedule carried = side.carried(plan);
    Schedule start = hint == null ? carried : better(carried, side.carried(hint));
    Outcome with = searched(side, start, side.news(), FORTH * share * moves);
    Outcome without = carriedBack(with, BACK * share * moves);
    with = noWorse(with, without);
    if (share < 0.5 || setting.options().engine() == Engine.DRAFT) {
      return new Answer(without, with, Set.of(), Set.of(), false);
    }
    Schedule again = with.side.equals(side) ? start : with.side.carried(plan);
    Outcome second =
        new Outcome(
            with.side,
            with.side.improved(
                again, side.news(), SEED + 1 + setting.options().seed(), CHECK * share * moves));
    return Answer.checked(
        without, with.schedule.isValid() ? with : second, noWorse(second, without), !isCut());
  }

  /** Returns the plan with a change that can only cost, and so needs no search back. */
  Outcome askOnce(Change change) {
    Plan plan = yardstick.schedule.toPlan();
    Side side = new Side(change.portfolio(), setting, plan);
    return searched(side, side.carried(plan), side.news(), moves);
  }

  /** Returns the yardstick with the change's new work in its gaps, and no search. */
  Outcome inGaps(Change change) {
    Plan plan = yardstick.schedule.toPlan();
    Side side = new Side(change.portfolio(), setting, plan);
    return new Outcome(side, side.carried(plan));
  }

  /**
   * Returns the yardstick as a plan of the changed portfolio, if it stands there and could gain
   * nothing.
   */
  private Optional<Outcome> untouched(Side changed, Plan plan) {
    Side base = yardstick.side;
    News news =
        Fingerprints.since(
            Saving.of(base.asked().withHistory(base.graph().portfolio().history()), plan, false, 0),
            changed.asked(),
            setting.asOf());
    if (!yardstick.schedule.isValid()
        || news.opensAGain()
        || work(base) != work(changed)
        || base.asked().projects().size() != changed.asked().projects().size()) {
      return Optional.empty();
    }
    Side side =
        base.asked().equals(base.portfolio())
                || !base.asked().projects().equals(changed.asked().projects())
            ? changed
            : changed.withDeadlinesOf(base.portfolio());
    return side.exactly(plan).map(schedule -> new Outcome(side, schedule));
  }

  private static double work(Side side) {
    return side.graph().projects().stream().mapToDouble(ProjectNode::work).sum();
  }

  /** Where deadlines cannot be kept and need not be, searches again under those that can. */
  private Outcome searched(Side side, Schedule start, News news, double effort) {
    Schedule found = side.improved(start, news, SEED, effort);
    if (!found.isValid() && setting.options().allowsLate()) {
      try {
        side.result(found);
      } catch (NoPlanException none) {
        PlanResult nearest = none.nearestPlan().orElse(null);
        if (nearest != null) {
          Side late = side.withDeadlinesOf(nearest.portfolio());
          return new Outcome(late, late.improved(late.carried(nearest.plan()), news, SEED, effort));
        }
      }
    }
    return new Outcome(side, found);
  }

  /** A plan that is valid without the change needs no search to count there. */
  private Outcome carriedBack(Outcome with, double effort) {
    Side base = yardstick.side;
    if (!with.schedule.isValid()) {
      return yardstick;
    }
    Plan plan = with.schedule.toPlan();
    Schedule back =
        base.exactly(plan)
            .orElseGet(() -> base.improved(base.carried(plan), with.side.news(), SEED, effort));
    return back.isValid() && order.compare(back, yardstick.schedule) < 0
        ? new Outcome(base, back)
        : yardstick;
  }

  /**
   * Takes the plan without the change, if it is valid with it and no worse. So more people are
   * never a loss.
   */
  private Outcome noWorse(Outcome with, Outcome without) {
    return without
        .plan()
        .flatMap(with.side::exactly)
        .map(same -> new Outcome(with.side, better(same, with.schedule)))
        .orElse(with);
  }

  /** A tie goes to the first. */
  private Schedule better(Schedule one, Schedule other) {
    return order.compare(one, other) <= 0 ? one : other;
  }

  /** Returns a trial of further changes to an answer's portfolio. */
  Trial onward(Answer answer) {
    return new Trial(this, answer.with());
  }

  boolean isCut() {
    return setting.watch().isUp();
  }
}
