package p3d.bounds;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.model.Limits;
import p3d.model.text.Words;

/** Bounds the makespan by the longest project and by the busiest role or person. */
public final class WorkloadBound {
  private final EarliestTimes earliest;
  private final TaskGraph graph;
  private final List<Pool> pools;

  public WorkloadBound(EarliestTimes earliest) {
    this.earliest = earliest;
    graph = earliest.graph();
    pools = Pool.of(graph);
  }

  /** Returns the worst overload within some windows, which must each fit their task. */
  public Optional<Overload> overload(Windows windows) {
    return Overload.worst(pools, windows);
  }

  /** Returns the bound. Every project that is not optional must be possible on its own. */
  public Bound bound() {
    return bound(() -> false);
  }

  /** Returns the bound, or a weaker one if it is stopped. The first length is always tested. */
  public Bound bound(BooleanSupplier stop) {
    Bound longest = longestProject();
    int refuted = longest.weeks() - 1;
    int open = Limits.WEEKS + 1;
    Overload cause = null;
    int stride = 1;
    while (open - refuted > 1 && (cause == null || !stop.getAsBoolean())) {
      int weeks = Math.min(refuted + stride, (refuted + open) >>> 1);
      Optional<Overload> overload = overload(Windows.within(earliest, weeks));
      if (overload.isPresent()) {
        refuted = weeks;
        cause = overload.get();
        stride *= 4;
      } else {
        open = weeks;
      }
    }
    return cause == null ? longest : new Bound(refuted + 1, explain(cause, refuted));
  }

  private Bound longestProject() {
    ProjectNode longest =
        graph.projects().stream()
            .filter(project -> !project.optional())
            .max(Comparator.comparingInt(earliest::finish))
            .orElse(null);
    int weeks = longest == null ? 0 : graph.weeksUntil(earliest.finish(longest));
    if (longest == null || weeks <= graph.fixedWeeks()) {
      return new Bound(
          graph.fixedWeeks(),
          "No project that must be done has work after week " + graph.fixedWeeks() + ".");
    }
    return new Bound(
        weeks,
        longest.name()
            + " cannot end before week "
            + weeks
            + ", even with the fastest team on each task.");
  }

  private String explain(Overload overload, int weeks) {
    return overload.pool()
        + ": "
        + Words.number(Math.ceil(hours(overload.work())))
        + " h of work for "
        + (overload.people() == 1 ? "one person" : Words.count(overload.people(), "person"))
        + ", from week "
        + (overload.from() / graph.weekSteps() + 1)
        + " ("
        + graph.calendar().dateAt(overload.from())
        + "); a plan of "
        + Words.count(weeks, "week")
        + " has room for only "
        + Words.number(Math.floor(hours(overload.supply())))
        + " h.";
  }

  private double hours(double work) {
    return work / graph.calendar().stepsPerHour();
  }
}
