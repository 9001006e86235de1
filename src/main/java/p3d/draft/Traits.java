package p3d.draft;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import p3d.bounds.Scarcity;
import p3d.model.grid.Grid;
import p3d.model.grid.Job;
import p3d.model.grid.Venture;

/** What a {@link Recipe} weighs about each project, in units that suit any portfolio. */
public final class Traits {
  private static final double GOLDEN_RATIO = 1.618033988749895;

  private final List<Venture> ventures;
  private final double[] arrival;
  private final double[] size;
  private final double[] scarce;
  private final double[] worth;
  private final int firstStep;
  private final double span;
  private final double weeks;

  public Traits(Grid grid, Scarcity scarcity) {
    ventures = grid.ventures();
    int[] releases =
        ventures.stream()
            .mapToInt(
                venture -> venture.jobs().stream().mapToInt(Job::release).min().orElse(grid.now()))
            .toArray();
    firstStep = Arrays.stream(releases).min().orElse(0);
    int lastRelease = Arrays.stream(releases).max().orElse(0);
    double[] work = ventures.stream().mapToDouble(Venture::work).toArray();
    double pace =
        grid.workers().stream()
            .mapToDouble(
                worker ->
                    worker.person().weeklyHours()
                        / grid.settings().weekHours()
                        * worker.person().factors().values().stream()
                            .mapToDouble(factor -> 1 / factor)
                            .max()
                            .orElse(0))
            .sum();
    span =
        Math.max(
            grid.weekSteps(),
            Math.max(lastRelease - firstStep, Arrays.stream(work).sum() / Math.max(1e-9, pace)));
    weeks = span / grid.weekSteps();
    // Where all start at once, they stand in mid-plan, so that the weights for both ends apply.
    arrival =
        Arrays.stream(releases)
            .mapToDouble(
                release ->
                    lastRelease == firstStep
                        ? 0.5
                        : (release - firstStep) / Math.max(lastRelease - firstStep, span / 4))
            .toArray();
    size = relative(work);
    worth =
        relative(
            ventures.stream()
                .mapToDouble(
                    venture ->
                        venture.optional() ? venture.value() / (1 + work[venture.index()]) : 0)
                .toArray());
    double[] shares =
        ventures.stream()
            .mapToDouble(
                venture ->
                    venture.jobs().stream()
                        .flatMap(job -> job.demands().stream())
                        .mapToDouble(
                            demand ->
                                Math.pow(scarcity.price(demand.trade()), 2)
                                    * demand.work()
                                    / work[venture.index()])
                        .sum())
            .toArray();
    double meanShare = Arrays.stream(shares).average().orElse(0);
    scarce = Arrays.stream(shares).map(share -> share - meanShare).toArray();
  }

  private static double[] relative(double[] values) {
    double mean = Arrays.stream(values).filter(value -> value > 0).average().orElse(1);
    return Arrays.stream(values).map(value -> value / mean).toArray();
  }

  /** Returns each project's key. The lowest goes first. */
  public double[] keys(Recipe recipe) {
    return ventures.stream().mapToDouble(venture -> key(venture, recipe)).toArray();
  }

  private double key(Venture venture, Recipe recipe) {
    int index = venture.index();
    double at = arrival[index];
    double weighted =
        Math.sqrt(size[index] * Venture.THOUSANDTHS / Math.max(1, venture.priority()));
    double key =
        at
            + recipe.shuffle() * (index * GOLDEN_RATIO % 1)
            + (recipe.smallFirst() * weighted * (1 - at)
                    - recipe.largeEarly() * size[index] * Math.pow(at, recipe.lateOnly()))
                / weeks
            - scarce[index] * (recipe.scarceAhead() * Math.min(at, 1 - at) + recipe.scarceFirst());
    double byDeadline = (venture.deadline() - firstStep) / span - 2 * recipe.urgency();
    double byDue = (venture.due() - firstStep) / span - recipe.urgency();
    return Math.min(key, Math.min(byDeadline, byDue))
        + (venture.optional() ? recipe.valueFirst() * (1 - worth[index]) : 0);
  }

  /** Returns the projects by their keys. */
  public List<Venture> order(double[] keys) {
    return ventures.stream()
        .sorted(Comparator.comparingDouble(venture -> keys[venture.index()]))
        .toList();
  }
}
