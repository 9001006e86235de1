package p3d.construction;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import p3d.bounds.ShadowPrices;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.placement.Crews;
import p3d.placement.Estimates;

/**
 * When each task should start, and how the crews should divide their time. The dispatcher follows
 * it.
 *
 * @param starts by task, in steps
 * @param bands by task, the band of pace that should do it, or {@link #ANY_BAND}
 * @param shares by crew and week, the share of its time for each of its roles; the last week's hold
 *     from then on
 * @param end the clock by which it has all work done
 */
@SuppressWarnings("ArrayRecordComponent") // Guides are never compared.
public record Guide(double[] starts, int[] bands, double[][][] shares, double end) {
  public static final int ANY_BAND = Crews.BANDS;

  /**
   * Returns a guide that needs no solver. Counting back from the end, each kind of project takes
   * the largest one that still has the time to finish. So small projects go first, for the flow,
   * and last, so that no role waits for a long one at the end.
   *
   * @param stretch how much longer than its usual teams would a project is taken to last
   * @param idle the steps before the end in which no project starts
   */
  public static Guide smallFirstAndLast(
      Estimates estimates, double end, double stretch, double idle) {
    TaskGraph graph = estimates.graph();
    double[] starts = new double[graph.tasks().size()];
    double span = Math.max(graph.weekSteps(), end - idle - graph.now());
    for (List<ProjectNode> alike : estimates.byShape()) {
      double all = alike.stream().mapToDouble(ProjectNode::work).sum() + 1;
      Deque<ProjectNode> tooLong =
          alike.stream()
              .sorted(Comparator.comparingDouble(estimates::length))
              .collect(Collectors.toCollection(ArrayDeque::new));
      PriorityQueue<ProjectNode> fitting =
          new PriorityQueue<>(
              Comparator.comparingDouble(estimates::size)
                  .reversed()
                  .thenComparingInt(ProjectNode::index));
      for (double left = idle; !tooLong.isEmpty() || !fitting.isEmpty(); ) {
        while (!tooLong.isEmpty()
            && (fitting.isEmpty() || stretch * estimates.length(tooLong.getFirst()) <= left)) {
          fitting.add(tooLong.removeFirst());
        }
        ProjectNode project = fitting.remove();
        left += span * project.work() / all;
        for (TaskNode task : project.nodes()) {
          starts[task.index()] =
              end - left + estimates.length(project) - estimates.tail(task.index());
        }
      }
    }
    double[][][] shares = new double[estimates.crews().all().size()][][];
    Arrays.setAll(shares, crew -> new double[][] {estimates.prices().shares(crew)});
    int[] bands = new int[starts.length];
    Arrays.fill(bands, ANY_BAND);
    return new Guide(starts, bands, shares, end);
  }

  /**
   * Returns this guide with the work that has an end at the shadow prices first, by that end.
   *
   * @param stretch how much of a task's tail comes off that end
   */
  public Guide ledBy(Estimates estimates, ShadowPrices prices, double stretch) {
    double[] led = estimates.limits(prices::end);
    Arrays.setAll(
        led,
        task ->
            Math.min(
                starts[task],
                led[task] - stretch * estimates.tail(task) - estimates.graph().lastClock()));
    return new Guide(led, bands, shares, end);
  }
}
