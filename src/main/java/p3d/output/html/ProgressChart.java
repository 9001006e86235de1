package p3d.output.html;

import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import p3d.model.text.Words;
import p3d.planner.Comparison;
import p3d.planner.Progress;

/**
 * The axes that the runs on one input share, in SVG units. Time is logarithmic, because one engine
 * may need a thousand times as long as another.
 */
public final class ProgressChart {
  public static final int LEFT = 36;
  public static final int RIGHT = 336;
  public static final int TOP = 12;
  public static final int BOTTOM = 152;
  private static final double SHORTEST_SECONDS = 0.01;
  private static final int MOST_WEEK_STEPS = 6;

  private final int firstDecade;
  private final int lastDecade;
  private final int lowWeeks;
  private final int highWeeks;
  private final int weekStep;

  /** A label and its place along an axis. */
  public record Tick(String label, long at) {}

  public ProgressChart(List<Comparison.Run> runs) {
    List<Progress> points = runs.stream().flatMap(run -> points(run).stream()).toList();
    var decades = points.stream().mapToDouble(point -> decade(point.seconds())).summaryStatistics();
    firstDecade = points.isEmpty() ? 0 : (int) Math.floor(decades.getMin());
    lastDecade = Math.max(firstDecade + 1, (int) Math.ceil(decades.getMax()));
    var weeks =
        points.stream()
            .flatMapToInt(point -> IntStream.of(point.makespanWeeks(), point.lowerBoundWeeks()))
            .filter(value -> value > 0)
            .summaryStatistics();
    lowWeeks = weeks.getCount() == 0 ? 0 : weeks.getMin() - 1;
    int span = Math.max(1, weeks.getMax()) + 1 - lowWeeks;
    weekStep = (span + MOST_WEEK_STEPS - 1) / MOST_WEEK_STEPS;
    highWeeks = lowWeeks + (span + weekStep - 1) / weekStep * weekStep;
  }

  public List<Tick> timeTicks() {
    return IntStream.rangeClosed(firstDecade, lastDecade)
        .mapToDouble(decade -> Math.pow(10, decade))
        .mapToObj(seconds -> new Tick(Words.number(seconds) + " s", x(seconds)))
        .toList();
  }

  public List<Tick> weekTicks() {
    return IntStream.iterate(lowWeeks, weeks -> weeks <= highWeeks, weeks -> weeks + weekStep)
        .mapToObj(weeks -> new Tick(Integer.toString(weeks), y(weeks)))
        .toList();
  }

  /** Returns the SVG path of one figure, in steps; empty if the run never had that figure. */
  public String path(Comparison.Run run, ToIntFunction<Progress> figure) {
    StringBuilder path = new StringBuilder();
    for (Progress point : points(run)) {
      int weeks = figure.applyAsInt(point);
      if (weeks > 0) {
        long x = x(point.seconds());
        path.append(path.isEmpty() ? "M" + x + " " : "H" + x + "V").append(y(weeks));
      }
    }
    return path.toString();
  }

  /** Returns the run's result as a line of no length, of which SVG draws only the cap. */
  public String end(Comparison.Run run, ToIntFunction<Progress> figure) {
    List<Progress> points = points(run);
    Progress last = points.get(points.size() - 1);
    int weeks = figure.applyAsInt(last);
    return weeks > 0 ? "M" + x(last.seconds()) + " " + y(weeks) + "h0" : "";
  }

  /** Returns the trace, closed by the run's result. */
  private static List<Progress> points(Comparison.Run run) {
    double end =
        Math.max(
            run.seconds(), run.trace().stream().mapToDouble(Progress::seconds).max().orElse(0));
    Progress last =
        new Progress(
            end,
            Objects.requireNonNullElse(run.makespanWeeks(), 0),
            Objects.requireNonNullElse(run.lowerBoundWeeks(), 0));
    return Stream.concat(run.trace().stream(), Stream.of(last)).toList();
  }

  private static double decade(double seconds) {
    return Math.log10(Math.max(SHORTEST_SECONDS, seconds));
  }

  private long x(double seconds) {
    return LEFT
        + Math.round((RIGHT - LEFT) * (decade(seconds) - firstDecade) / (lastDecade - firstDecade));
  }

  private long y(int weeks) {
    return BOTTOM
        - Math.round((double) (BOTTOM - TOP) * (weeks - lowWeeks) / (highWeeks - lowWeeks));
  }
}
