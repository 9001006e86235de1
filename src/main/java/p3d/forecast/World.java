package p3d.forecast;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ObjDoubleConsumer;
import p3d.graph.NeedNode;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.NeedId;
import p3d.model.past.TaskIndex;

/**
 * Draws the true work of each run. The draws go by name, so two plans with a row in common have the
 * same for it.
 */
final class World {
  private final TaskGraph graph;
  private final long seed;
  private final List<List<Errors.Row>> errors = new ArrayList<>();
  private final long[][] keys;

  World(TaskGraph graph, Errors model, long seed) {
    this.graph = graph;
    this.seed = seed;
    keys = new long[graph.tasks().size()][];
    TaskIndex index = new TaskIndex(graph.portfolio().projects());
    for (TaskNode task : graph.tasks()) {
      // A meeting lasts as long as it is booked for.
      List<NeedId> ids =
          task.isMeeting()
              ? List.of()
              : task.needs().stream()
                  .map(
                      need ->
                          new NeedId(graph.projectOf(task).name(), task.name(), need.role().name()))
                  .toList();
      errors.add(ids.stream().map(id -> model.of(Objects.requireNonNull(index.get(id)))).toList());
      keys[task.index()] =
          ids.stream().mapToLong(id -> key(id.project(), id.task(), id.role())).toArray();
    }
  }

  /** Returns the mean width of a project's rows. */
  double width(ProjectNode project) {
    return project.tasks().stream()
        .flatMap(task -> errors.get(task.index()).stream())
        .mapToDouble(Errors.Row::width)
        .average()
        .orElse(1);
  }

  private static long key(String... names) {
    long key = 0;
    for (String name : names) {
      key = new SplittableRandom(key + name.hashCode()).nextLong();
    }
    return key;
  }

  /** One run's truth. */
  final class Run {
    private final long start;
    private final double firm;
    private final double[] projects = new double[graph.projects().size()];
    final BitSet lost = new BitSet();

    private final double scale;

    /**
     * @param leastChance lets each tentative project be won in some runs, which alone give its
     *     dates
     * @param scale of all errors. Below 1, it is a share of errors no wider than the published
     */
    Run(int number, double leastChance, double scale) {
      this.scale = scale;
      start = new SplittableRandom(new SplittableRandom(seed).nextLong() + number).nextLong();
      firm = new SplittableRandom(start).nextGaussian();
      for (ProjectNode project : graph.projects()) {
        SplittableRandom random = new SplittableRandom(start ^ key(project.name()));
        projects[project.index()] = random.nextGaussian();
        if (random.nextDouble() >= Math.max(leastChance, project.input().chance())
            && project.fixedEnd() == 0) {
          graph.withFollowers(project).forEach(each -> lost.set(each.index()));
        }
      }
    }

    /**
     * Returns a task with its true work.
     *
     * @param extra is told, for each need, the work that the row's own error adds
     */
    TaskNode of(TaskNode task, ObjDoubleConsumer<NeedNode> extra) {
      List<Errors.Row> rows = errors.get(task.index());
      if (rows.isEmpty()) {
        return task;
      }
      List<NeedNode> needs = new ArrayList<>(rows.size());
      for (int at = 0; at < rows.size(); at++) {
        NeedNode need = task.needs().get(at);
        double share = scale == 1 ? 1 : scale / rows.get(at).width();
        double own = rows.get(at).own(new SplittableRandom(start ^ keys[task.index()][at]));
        extra.accept(need, need.work() * Math.expm1(rows.get(at).whole(own, 0, 0)));
        needs.add(
            need.withWork(
                need.work()
                    * Math.exp(share * rows.get(at).whole(own, projects[task.project()], firm))));
      }
      return task.withNeeds(needs);
    }
  }
}
