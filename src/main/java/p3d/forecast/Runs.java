package p3d.forecast;

import java.util.Arrays;
import java.util.BitSet;
import p3d.bounds.EarliestTimes;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.Plan;
import p3d.placement.Estimates;
import p3d.placement.WorkingSchedule;
import p3d.planner.Comparison.Run;
import p3d.tuning.SearchSettings;

/**
 * Plays a plan out many times. A replay is a worse planner than the search, so each run counts by
 * how far it lies from a replay with small errors, added to the plan's own date.
 */
final class Runs {
  /**
   * The runs whose median stands for the plan. One alone would carry its own luck into every date.
   */
  private static final int CALM_RUNS = 31;

  /**
   * The share of their errors that those runs keep. It is fitted: re-planning wins back what errors
   * of this size cost a fixed order.
   */
  private static final double CALM = 0.4;

  /**
   * What a record twice as wide as the published adds to a project's spread. It is fitted: large
   * overruns make re-plans change the order, which no run does.
   */
  private static final double REORDERING = 0.5;

  /** Each tentative project is won about so often at least. */
  private static final double FEWEST_WINS = 10;

  /** Stands for a run that does not have the project. */
  static final int ABSENT = -1;

  final Schedule plan;
  final int count;

  /** By project and run, the clock at its end. */
  final int[][] ends;

  /** By task, or by role, and run: the work that rows' own errors add. */
  final float[][] extraByTask;

  final float[][] extraByRole;
  final Revenues revenues;

  Runs(Schedule plan, Plan timetable, Errors errors, int count, long seed) {
    this.plan = plan;
    this.count = count;
    TaskGraph graph = plan.graph();
    World world = new World(graph, errors, seed);
    Replay replay =
        new Replay(plan, Estimates.of(new EarliestTimes(graph), SearchSettings.DEFAULT));
    int[][] calm = new int[graph.projects().size()][Math.min(CALM_RUNS, 1 + count / 10 * 2)];
    for (int run = 0; calm.length > 0 && run < calm[0].length; run++) {
      // The first has no errors, and the others come in mirrored pairs.
      World.Run truth =
          world.new Run(count + (run + 1) / 2, 1, run == 0 ? 0 : run % 2 == 0 ? CALM : -CALM);
      WorkingSchedule played = replay.play(task -> truth.of(task, (need, work) -> {}), truth.lost);
      for (ProjectNode project : graph.projects()) {
        calm[project.index()][run] =
            truth.lost.get(project.index()) ? plan.end(project) : end(project, played);
      }
    }
    int[] handicaps =
        graph.projects().stream()
            .mapToInt(project -> median(calm[project.index()]) - plan.end(project))
            .toArray();
    ends = new int[handicaps.length][count];
    extraByTask = new float[graph.tasks().size()][count];
    extraByRole = new float[graph.roles().size()][count];
    revenues = new Revenues(graph, timetable, handicaps, count);
    for (int run = 0; run < count; run++) {
      play(run, world.new Run(run, Math.min(0.1, FEWEST_WINS / count), 1), replay, handicaps);
    }
    graph
        .projects()
        .forEach(project -> stretch(project, 1 + REORDERING * (world.width(project) - 1)));
  }

  /** Moves a project's ends away from their median. */
  private void stretch(ProjectNode project, double factor) {
    int[] own = ends[project.index()];
    int[] won = Arrays.stream(own).filter(end -> end != ABSENT).toArray();
    int median = won.length == 0 ? 0 : median(won);
    Arrays.setAll(
        own,
        run ->
            own[run] == ABSENT
                ? ABSENT
                : possible(project, median + (int) Math.round(factor * (own[run] - median))));
  }

  private int possible(ProjectNode project, int end) {
    return Math.min(
        plan.graph().lastClock(),
        Math.max(Math.max(project.settledEnd(), plan.graph().now() + 1), end));
  }

  private void play(int run, World.Run truth, Replay replay, int[] handicaps) {
    TaskGraph graph = plan.graph();
    BitSet unwon = (BitSet) truth.lost.clone();
    WorkingSchedule played =
        replay.play(
            task ->
                truth.of(
                    task,
                    (need, work) -> {
                      extraByTask[task.index()][run] += (float) work;
                      extraByRole[need.role().index()][run] += (float) work;
                    }),
            truth.lost);
    for (ProjectNode project : graph.projects()) {
      int at = project.index();
      ends[at][run] =
          unwon.get(at)
              ? ABSENT
              : truth.lost.get(at)
                  ? graph.lastClock()
                  : possible(project, end(project, played) - handicaps[at]);
    }
    revenues.add(run, played, truth.lost);
  }

  private static int end(ProjectNode project, WorkingSchedule played) {
    return project.end(played.placement(project.end().index()));
  }

  private static int median(int[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
