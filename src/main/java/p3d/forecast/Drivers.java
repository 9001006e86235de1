package p3d.forecast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import p3d.graph.ProjectNode;
import p3d.graph.RoleNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;

/**
 * Finds whose overruns move a project's end most. Rows' own errors are independent, so a regression
 * on each tells its effect.
 */
final class Drivers {
  private static final int MOST_TASKS = 3;
  private static final int MOST_ROLES = 2;

  // Of other projects' tasks and roles, only those that vary most are tried.
  private static final int TASKS_TRIED = 200;
  private static final int ROLES_TRIED = 50;

  /**
   * The standard errors by which a correlation must stand out, so that few of some hundred do by
   * chance.
   */
  private static final double CLEAR = 3.5;

  private final Runs runs;
  private final TaskGraph graph;
  private final List<TaskNode> largest;
  private final List<RoleNode> largestRoles;

  Drivers(Runs runs) {
    this.runs = runs;
    graph = runs.plan.graph();
    largest = largest(runs.extraByTask, TASKS_TRIED).map(graph.tasks()::get).toList();
    largestRoles = largest(runs.extraByRole, ROLES_TRIED).map(graph.roles()::get).toList();
  }

  private static Stream<Integer> largest(float[][] extra, int most) {
    double[] sizes = Arrays.stream(extra).mapToDouble(Drivers::size).toArray();
    return IntStream.range(0, sizes.length)
        .filter(at -> sizes[at] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(at -> -sizes[at]))
        .limit(most);
  }

  private static double size(float[] values) {
    double sum = 0;
    for (float value : values) {
      sum += Math.abs(value);
    }
    return sum;
  }

  List<Forecast.Driver> of(ProjectNode project) {
    int[] ends = runs.ends[project.index()];
    Stream<Forecast.Driver> tasks =
        Stream.concat(
                project.tasks().stream(),
                largest.stream().filter(task -> task.project() != project.index()))
            .map(
                task ->
                    new Forecast.Driver(
                        graph.projectOf(task).name(),
                        task.name(),
                        null,
                        days(runs.extraByTask[task.index()], ends)));
    Stream<Forecast.Driver> roles =
        Stream.concat(
                project.tasks().stream()
                    .flatMap(task -> task.needs().stream())
                    .map(need -> need.role().index()),
                largestRoles.stream().map(RoleNode::index))
            .distinct()
            .map(graph.roles()::get)
            .map(
                role ->
                    new Forecast.Driver(
                        null, null, role.name(), days(runs.extraByRole[role.index()], ends)));
    return Stream.concat(first(tasks, MOST_TASKS), first(roles, MOST_ROLES)).toList();
  }

  private static Stream<Forecast.Driver> first(Stream<Forecast.Driver> all, int most) {
    return all.filter(driver -> driver.workDays() > 0)
        .sorted(Comparator.comparingInt(Forecast.Driver::workDays).reversed())
        .limit(most);
  }

  /**
   * Returns the work days that an overrun of one time in ten adds, or 0 where the runs show none
   * clearly.
   */
  private int days(float[] extra, int[] ends) {
    double count = 0;
    double x = 0;
    double y = 0;
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int run = 0; run < ends.length; run++) {
      if (ends[run] != Runs.ABSENT) {
        double work = extra[run];
        double end = ends[run];
        count++;
        x += work;
        y += end;
        xx += work * work;
        yy += end * end;
        xy += work * end;
      }
    }
    double spread = Math.sqrt(yy - y * y / count);
    double correlation = (xy - x * y / count) / Math.sqrt(xx - x * x / count) / spread;
    return Double.isFinite(correlation) && correlation * Math.sqrt(count) > CLEAR
        ? (int)
            Math.round(
                Errors.TENTH
                    * correlation
                    * spread
                    / Math.sqrt(count)
                    / graph.calendar().daySteps())
        : 0;
  }
}
