package p3d.analysis;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import p3d.model.Level;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.SavedPlan;
import p3d.planner.Engine;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.planner.Planner;
import p3d.search.Goal;
import p3d.search.Search;

/**
 * What one more person in each role, or the loss of each person, does to the plan.
 *
 * @param levels of the objective down to flow, in its order, by which the outcomes are ranked
 * @param today a typical run for today's staff
 * @param hires the most useful first
 * @param losses the most harmful first, and last those of which nothing is known
 */
public record WhatIf(
    List<Level> levels, Outcome today, Noise noise, List<Outcome> hires, List<Outcome> losses) {
  private static final int SEEDS = 4;

  /** Plans every variant within the options' time limit. */
  public static WhatIf of(Portfolio portfolio, PlanOptions options) {
    return of(
        new Staffs(portfolio, null),
        options,
        (staff, own) -> Outcome.of(Search.run(staff, own, Goal.BEST_PLAN)));
  }

  /**
   * Does the same for a change on a day of a running plan. Every variant is planned afresh, since a
   * steady re-plan would leave a hire with little to do.
   *
   * @throws IllegalArgumentException if the plan does not go with the portfolio or the day
   */
  public static WhatIf of(
      Portfolio portfolio, SavedPlan earlier, LocalDate asOf, PlanOptions options) {
    return of(
        new Staffs(portfolio, asOf),
        options.withAfresh(true),
        (staff, own) -> {
          try {
            return Outcome.of(Planner.replan(staff, earlier, asOf, own));
          } catch (NoPlanException none) {
            return Outcome.none(none.isProven());
          }
        });
  }

  private static WhatIf of(
      Staffs staffs, PlanOptions options, BiFunction<Portfolio, PlanOptions, Outcome> planner) {
    List<Level> levels =
        options.levels().stream().filter(level -> level.compareTo(Level.FLOW) <= 0).toList();
    List<String> roles = staffs.roles();
    List<List<Person>> alike = staffs.alike();
    List<Supplier<Portfolio>> variants = new ArrayList<>();
    roles.forEach(role -> variants.add(() -> staffs.withHire(role)));
    alike.forEach(group -> variants.add(() -> staffs.without(group.get(0))));

    int seeds = options.engine() == Engine.DRAFT ? 1 : SEEDS;
    EvenRuns runs = new EvenRuns(options, seeds + variants.size(), planner);
    Optional<Outcome> warmUp = runs.warmUp(staffs.portfolio());
    List<Outcome> todays = new ArrayList<>();
    List<Outcome> outcomes = new ArrayList<>();
    // Today's runs are spread among the others, as a machine's pace drifts.
    for (int seed = 0; seed < seeds; seed++) {
      runs.next(staffs::portfolio, seed).ifPresent(todays::add);
      while (outcomes.size() < variants.size() * (seed + 1) / seeds) {
        outcomes.add(runs.next(variants.get(outcomes.size()), 0).orElse(Outcome.none(false)));
      }
    }

    Comparator<Outcome> order = Outcome.order(levels);
    Outcome today = typical(todays, warmUp.stream().toList(), order).about("today");
    List<Outcome> losses = new ArrayList<>();
    for (int at = 0; at < alike.size(); at++) {
      Outcome lost = outcomes.get(roles.size() + at);
      alike.get(at).forEach(person -> losses.add(lost.about(person.name())));
      today =
          staffs.isValidWith(alike.get(at).get(0)) ? today.atLeastAsGoodAs(lost, levels) : today;
    }
    losses.sort(
        Comparator.comparing((Outcome lost) -> !lost.hasPlan() && !lost.proven())
            .thenComparing(order.reversed()));
    List<Outcome> hires = new ArrayList<>();
    for (int at = 0; at < roles.size(); at++) {
      hires.add(outcomes.get(at).about(roles.get(at)));
    }
    // Sorted first, so that those who fall back on today's figures keep an order.
    hires.sort(order);
    for (int at = 0; at < hires.size(); at++) {
      Outcome hired = hires.get(at);
      // A hire who was never planned must not pass for a useless one.
      hires.set(at, hired.hasPlan() ? hired.atLeastAsGoodAs(today, levels) : hired);
    }
    return new WhatIf(levels, today, new Noise(todays), List.copyOf(hires), List.copyOf(losses));
  }

  /**
   * Returns the middle run, or the middle of the proven ones. Each variant gets one run, so against
   * the luckiest of several, or the longer warm-up, all would look worse than they are.
   */
  static Outcome typical(List<Outcome> even, List<Outcome> longer, Comparator<Outcome> order) {
    List<Outcome> runs =
        Stream.of(
                Stream.concat(even.stream(), longer.stream()).filter(Outcome::proven),
                even.stream().filter(Outcome::hasPlan),
                longer.stream(),
                even.stream())
            .map(kind -> kind.sorted(order).toList())
            .filter(kind -> !kind.isEmpty())
            .findFirst()
            .orElseThrow();
    return runs.get((runs.size() - 1) / 2);
  }

  /** Returns whether an outcome's difference from today on a level may be down to chance. */
  public boolean isNoise(Outcome outcome, Level level) {
    boolean proven =
        today.proven()
            && outcome.proven()
            && levels.indexOf(level) <= levels.indexOf(Level.MAKESPAN);
    return !proven
        && outcome.hasPlan()
        && outcome.figure(level) != today.figure(level)
        && noise.covers(level, outcome.figure(level));
  }
}
