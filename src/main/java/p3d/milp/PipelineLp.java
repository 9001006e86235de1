package p3d.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import p3d.construction.Guide;
import p3d.graph.Link;
import p3d.graph.NeedNode;
import p3d.graph.PersonNode;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Limits;
import p3d.placement.Crews;
import p3d.placement.Estimates;

/**
 * A linear program that says when each kind of work should be done, and by which crew: how many
 * projects of each group begin each stage in each period, for the least flow. It averages sizes and
 * speeds, so it is a guide and never a proof. OR-Tools must be loaded.
 */
public final class PipelineLp {
  /**
   * The logarithm of the factor between classes of size, times the periods: both get finer
   * together.
   */
  private static final double SIZE_SPAN = 5.8;

  /** With more, the LP is too slow. */
  private static final int STAGES_A_PERIOD = 9;

  private final Estimates estimates;
  private final TaskGraph graph;
  private final List<ProjectGroup> groups;
  private final int periods;

  /**
   * What the program found.
   *
   * @param unfinished the share of the work that does not fit
   */
  public record Result(Guide guide, double unfinished) {}

  private PipelineLp(Estimates estimates, List<ProjectGroup> groups, int periods) {
    this.estimates = estimates;
    this.groups = groups;
    this.periods = periods;
    graph = estimates.graph();
  }

  /**
   * Returns the program, with wider classes of size if it must, or nothing if the projects are too
   * varied even so.
   */
  public static Optional<PipelineLp> of(Estimates estimates, int periods) {
    return DoubleStream.of(1, 1.3, 2)
        .mapToObj(wider -> ProjectGroup.of(estimates, wider * Math.exp(SIZE_SPAN / periods)))
        .filter(
            groups ->
                groups.stream().mapToInt(ProjectGroup::stages).sum() <= STAGES_A_PERIOD * periods)
        .findFirst()
        .map(groups -> new PipelineLp(estimates, groups, periods));
  }

  /** Plans for all work to be done by a clock. Returns nothing if it is stopped. */
  public Optional<Result> solve(double end, BooleanSupplier stop) {
    return new Model(end).solve(stop);
  }

  /** Periods are shorter at both ends, where chains of tasks bind most. */
  private double[] clocks(double end) {
    double span = Math.max(graph.weekSteps(), end - graph.now());
    List<Double> clocks = new ArrayList<>();
    for (double at = 0; at < span * (1 - 0.1 / periods); ) {
      clocks.add(graph.now() + at);
      double toEdge = Math.min(2 * at, span - at) / span;
      at += span / periods * Math.min(1, 0.25 + 3 * toEdge);
    }
    clocks.add(graph.now() + span);
    return clocks.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /**
   * The starts of one stage of one group, by one band of people.
   *
   * @param latest the last clock at which one could leave time for all that follows
   * @param variables for each period up to that clock; its starts are spread evenly
   */
  private record Starts(int band, double duration, double latest, List<Integer> variables) {}

  /** One project's start of a stage. */
  private record Start(double clock, Starts of) {}

  private final class Model {
    private final LinearProgram program = new LinearProgram();
    private final double end;
    private final double[] clocks;
    private final int periods;

    /** By role, band and period. The last band is the role as a whole. */
    private final LinearProgram.Row[][][] supply;

    /** By crew, period and the crew's role. */
    private final int[][][] time;

    /** By group and stage, one for each band. */
    private final List<List<List<Starts>>> starts = new ArrayList<>();

    Model(double end) {
      this.end = end;
      clocks = clocks(end);
      periods = clocks.length - 1;
      supply = new LinearProgram.Row[graph.roles().size()][Guide.ANY_BAND + 1][periods];
      time = new int[estimates.crews().all().size()][periods][];
    }

    Optional<Result> solve(BooleanSupplier stop) {
      Arrays.stream(supply)
          .flatMap(Arrays::stream)
          .forEach(rows -> Arrays.setAll(rows, period -> program.atMost(0)));
      estimates.crews().all().forEach(this::addCrew);
      groups.forEach(this::addGroup);
      return program.solve(stop).map(this::result);
    }

    private void addCrew(Crews.Crew crew) {
      int weekSteps = graph.weekSteps();
      double[] weekly =
          new double[Math.min(Limits.WEEKS, graph.weeksUntil((int) clocks[periods]) + 1)];
      for (PersonNode member : crew.members()) {
        double rate = crew.bestRate(member);
        Arrays.setAll(weekly, week -> weekly[week] + rate * member.availability().room(week));
      }
      for (int period = 0; period < periods; period++) {
        double capacity = 0;
        for (int week = (int) (clocks[period] / weekSteps); week < weekly.length; week++) {
          capacity +=
              estimates.settings().pipeline().usable()
                  * weekly[week]
                  * overlap(week * (double) weekSteps, (week + 1.0) * weekSteps, period)
                  / weekSteps;
        }
        LinearProgram.Row row = program.atMost(capacity);
        time[crew.index()][period] = new int[crew.roles().size()];
        for (int at = 0; at < crew.roles().size(); at++) {
          int variable = program.variable(0, capacity, 0);
          time[crew.index()][period][at] = variable;
          row.add(1, variable);
          for (int band : new int[] {crew.band(), Guide.ANY_BAND}) {
            supply[crew.roles().get(at).index()][band][period].add(
                -crew.speeds().get(at), variable);
          }
        }
      }
    }

    private void addGroup(ProjectGroup group) {
      List<List<Starts>> stages = new ArrayList<>();
      for (int stage = 0; stage < group.stages(); stage++) {
        List<Starts> own = addStage(group, stage);
        stages.add(own);
        double latest = own.stream().mapToDouble(Starts::latest).max().orElseThrow();
        boolean follows = false;
        for (Link link : group.example(stage).links()) {
          int before = group.stageOf(link.before());
          if (before >= 0) {
            List<LinearProgram.Row> queue = addQueue(group, own, new double[periods]);
            stages.get(before).forEach(earlier -> addOrder(earlier, link, queue, latest));
            follows = true;
          }
        }
        if (!follows) {
          addQueue(group, own, releases(group, stage, latest));
        }
      }
      starts.add(stages);
    }

    /** A person who works alone sets the pace, so such a stage has a choice of bands. */
    private List<Starts> addStage(ProjectGroup group, int stage) {
      TaskNode task = group.example(stage);
      List<Starts> own = new ArrayList<>();
      if (task.needs().size() == 1
          && (task.needs().get(0).isForManager() || task.mostOnANeed() == 1)) {
        for (int band = 0; band < Crews.BANDS; band++) {
          double slowness = estimates.slowness(task.needs().get(0).role(), band);
          if (slowness > 0) {
            own.add(addStarts(group, stage, band, slowness));
          }
        }
      }
      return own.isEmpty() ? List.of(addStarts(group, stage, Guide.ANY_BAND, 1)) : own;
    }

    private Starts addStarts(ProjectGroup group, int stage, int band, double slowness) {
      double usual = group.mean(stage, task -> estimates.duration(task.index()));
      double duration = slowness * usual;
      double latest =
          Math.max(
              clocks[0] + 1,
              end
                  - duration
                  - (group.mean(stage, task -> estimates.tail(task.index())) - usual) / 2);
      double priority =
          group.mean(stage, task -> graph.projectOf(task).priority()) / ProjectNode.THOUSANDTHS;
      // Finishing a project earns more than any order of the others could.
      double reward =
          4
              * (end - clocks[0])
              * (priority
                  + group.mean(stage, task -> graph.projectOf(task).work()) / estimates.meanWork());
      List<NeedNode> needs = group.example(stage).needs();
      double least = graph.calendar().stepsCovering(graph.settings().minBookingHours());
      double[] work =
          IntStream.range(0, needs.size())
              .mapToDouble(
                  need -> group.mean(stage, task -> Math.max(least, task.needs().get(need).work())))
              .toArray();
      List<Integer> variables = new ArrayList<>();
      for (int period = 0; period < periods && clocks[period] < latest; period++) {
        double from = clocks[period];
        double to = Math.min(latest, clocks[period + 1]);
        double cost =
            stage == group.stages() - 1
                ? priority * ((from + to) / 2 + duration - clocks[0]) - reward
                : 0;
        int variable = program.variable(0, group.members().size(), cost / graph.weekSteps());
        variables.add(variable);
        for (int later = period;
            later < periods && clocks[later] < to + duration && duration > 0;
            later++) {
          double share =
              doneBy(clocks[later + 1], from, to, duration)
                  - doneBy(clocks[later], from, to, duration);
          for (int need = 0; need < needs.size() && share > 1e-6; need++) {
            LinearProgram.Row[][] role = supply[needs.get(need).role().index()];
            role[Guide.ANY_BAND][later].add(share * work[need], variable);
            if (band != Guide.ANY_BAND) {
              role[band][later].add(share * work[need], variable);
            }
          }
        }
      }
      return new Starts(band, duration, latest, variables);
    }

    /**
     * Returns a row for each period: its starts and those who still wait are at most those who
     * waited or arrive.
     */
    private List<LinearProgram.Row> addQueue(
        ProjectGroup group, List<Starts> stage, double[] arrivals) {
      List<LinearProgram.Row> rows = new ArrayList<>();
      int waited = -1;
      for (int period = 0;
          period < stage.stream().mapToInt(each -> each.variables().size()).max().orElse(0);
          period++) {
        int waiting = program.variable(0, group.members().size(), 0);
        LinearProgram.Row row = program.atMost(arrivals[period]).add(1, waiting);
        for (Starts each : stage) {
          if (period < each.variables().size()) {
            row.add(1, each.variables().get(period));
          }
        }
        rows.add(waited < 0 ? row : row.add(-1, waited));
        waited = waiting;
      }
      return rows;
    }

    /** What the stage before finishes in a period arrives in the queue. */
    private void addOrder(Starts before, Link link, List<LinearProgram.Row> queue, double latest) {
      double delay = Math.max(0, link.lead(before.duration(), estimates.duration(link.after())));
      for (int period = 0; period < before.variables().size(); period++) {
        double from = clocks[period] + delay;
        double to = Math.min(before.latest(), clocks[period + 1]) + delay;
        for (int later = period; later < queue.size(); later++) {
          double share = overlap(from, Math.min(to, latest), later) / (to - from);
          if (share > 1e-6) {
            queue.get(later).add(-share, before.variables().get(period));
          }
        }
      }
    }

    private double[] releases(ProjectGroup group, int stage, double latest) {
      double[] arrivals = new double[periods];
      for (ProjectNode project : group.members()) {
        double release =
            Math.min(latest - 0.5, estimates.earliest().start(project.nodes().get(stage)));
        int period = Arrays.binarySearch(clocks, release);
        arrivals[Math.max(0, Math.min(periods - 1, period < 0 ? -period - 2 : period))]++;
      }
      return arrivals;
    }

    private double overlap(double from, double to, int period) {
      return Math.max(0, Math.min(to, clocks[period + 1]) - Math.max(from, clocks[period]));
    }

    private Result result(LinearProgram.Solution solution) {
      double[] guided = new double[graph.tasks().size()];
      int[] bands = new int[guided.length];
      Arrays.fill(bands, Guide.ANY_BAND);
      double unfinished = 0;
      for (int index = 0; index < groups.size(); index++) {
        ProjectGroup group = groups.get(index);
        List<List<Starts>> stages = starts.get(index);
        int size = group.members().size();
        Map<ProjectNode, Double> ready = new HashMap<>();
        for (int stage = 0; stage < stages.size(); stage++) {
          List<Start> made = made(solution, stages.get(stage), size);
          List<ProjectNode> order =
              stage == 0
                  ? group.inOrder(made.stream().mapToDouble(Start::clock).toArray())
                  : group.members().stream()
                      .sorted(
                          Comparator.comparingDouble(project -> ready.getOrDefault(project, 0.0)))
                      .toList();
          for (int at = 0; at < size; at++) {
            int task = order.get(at).nodes().get(stage).index();
            guided[task] = made.get(at).clock();
            bands[task] = made.get(at).of().band();
            ready.put(order.get(at), guided[task] + made.get(at).of().duration());
          }
        }
        double finished =
            stages.get(stages.size() - 1).stream()
                .flatMap(each -> each.variables().stream())
                .mapToDouble(solution::value)
                .sum();
        unfinished += (size - finished) * group.mean(0, task -> graph.projectOf(task).work());
      }
      double[][][] shares =
          estimates.crews().all().stream()
              .map(crew -> shares(solution, crew))
              .toArray(double[][][]::new);
      return new Result(
          new Guide(guided, bands, shares, end),
          unfinished / (estimates.meanWork() * graph.projects().size()));
    }

    /**
     * Rounds a stage's starts to one for each project, by their clock. Those that do not fit go to
     * the fastest band, at the last moment.
     */
    private List<Start> made(LinearProgram.Solution solution, List<Starts> stage, int size) {
      List<Start> made = new ArrayList<>();
      double before = 0;
      for (int period = 0; period < periods; period++) {
        for (Starts starts : stage) {
          double count =
              period < starts.variables().size()
                  ? solution.value(starts.variables().get(period))
                  : 0;
          double length = Math.min(starts.latest(), clocks[period + 1]) - clocks[period];
          while (made.size() < size && made.size() + 0.5 < before + count) {
            made.add(
                new Start(clocks[period] + length * (made.size() + 0.5 - before) / count, starts));
          }
          before += count;
        }
      }
      made.addAll(
          Collections.nCopies(size - made.size(), new Start(stage.get(0).latest(), stage.get(0))));
      made.sort(Comparator.comparingDouble(Start::clock));
      return made;
    }

    private double[][] shares(LinearProgram.Solution solution, Crews.Crew crew) {
      double[][] shares = new double[graph.weeksUntil((int) clocks[periods])][];
      for (int week = 0, period = 0; week < shares.length; week++) {
        while (period < periods - 1 && clocks[period + 1] <= (week + 0.5) * graph.weekSteps()) {
          period++;
        }
        double[] own =
            Arrays.stream(time[crew.index()][period])
                .mapToDouble(variable -> solution.value(variable) + 1e-6)
                .toArray();
        double all = Arrays.stream(own).sum();
        shares[week] = Arrays.stream(own).map(each -> each / all).toArray();
      }
      return shares;
    }
  }

  /**
   * Returns the share of the work that is done by a clock, of tasks whose starts are spread evenly
   * over a stretch.
   */
  private static double doneBy(double clock, double from, double to, double duration) {
    return (ramp(clock - from, duration) - ramp(clock - to, duration)) / (to - from);
  }

  /** Integrates the share of a task that is done over the time since its start. */
  private static double ramp(double time, double duration) {
    return time <= 0 ? 0 : time < duration ? time * time / (2 * duration) : time - duration / 2;
  }
}
