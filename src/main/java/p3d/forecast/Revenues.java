package p3d.forecast;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.model.History;
import p3d.model.Plan;
import p3d.model.Slot;
import p3d.model.money.Earnings;
import p3d.placement.WorkingSchedule;

/** What each run earns, by month. */
final class Revenues {
  private final TaskGraph graph;
  private final int[] handicaps;
  private final int runs;

  /** By project, what its past and its standing work earn, which no run changes. */
  private final List<Map<YearMonth, Double>> settled = new ArrayList<>();

  /** By project, the part of its Price that its coming tasks earn. */
  private final double[] prices;

  private final SortedMap<YearMonth, double[]> byMonth = new TreeMap<>();
  private final Map<Integer, double[]> byDay = new HashMap<>();
  private final boolean any;

  /**
   * @param handicaps by project, the steps by which a replay ends it later than the search would
   */
  Revenues(TaskGraph graph, Plan plan, int[] handicaps, int runs) {
    this.graph = graph;
    this.handicaps = handicaps;
    this.runs = runs;
    prices = new double[handicaps.length];
    any = Earnings.areStatedIn(graph.portfolio());
    History history = graph.portfolio().history();
    Set<Slot> fixed = Set.copyOf(history == null || !any ? List.of() : history.fixed());
    Map<String, List<Slot>> slots =
        any ? plan.timetable().stream().collect(Collectors.groupingBy(Slot::project)) : Map.of();
    for (ProjectNode project : any ? graph.projects() : List.<ProjectNode>of()) {
      List<Slot> own = slots.getOrDefault(project.name(), List.of());
      Earnings earnings =
          new Earnings(
              graph.portfolio(),
              graph.calendar(),
              project.input(),
              plan.leftOut().contains(project.name()),
              own);
      Map<YearMonth, Double> months = new HashMap<>();
      earnings
          .unworked()
          .forEach((day, price) -> months.merge(YearMonth.from(day), price, Double::sum));
      for (Slot slot : own) {
        PersonNode person = graph.person(slot.person());
        double amount =
            slot.hours()
                * Objects.requireNonNullElse(
                    earnings.rate(slot, person == null ? null : person.input().on(slot.date())),
                    0.0);
        if (plan.isStanding(slot) || fixed.contains(slot)) {
          months.merge(YearMonth.from(slot.date()), amount, Double::sum);
        } else {
          prices[project.index()] += amount;
        }
      }
      settled.add(months);
    }
  }

  void add(int run, WorkingSchedule played, BitSet lost) {
    for (ProjectNode project : any ? graph.projects() : List.<ProjectNode>of()) {
      if (!lost.get(project.index())) {
        settled.get(project.index()).forEach((month, amount) -> of(month)[run] += amount);
        add(
            run,
            project,
            project.tasks().stream().map(task -> played.placement(task.index())).toList());
      }
    }
  }

  private void add(int run, ProjectNode project, List<Placement> placements) {
    double steps = placements.stream().mapToInt(Placement::steps).sum();
    int end = placements.stream().mapToInt(Placement::end).max().orElse(0);
    // The handicap grows from nothing today to all of it at the project's end.
    double pace =
        Math.max(0, 1 - (double) handicaps[project.index()] / Math.max(1, end - graph.now()));
    int daySteps = graph.calendar().daySteps();
    for (Placement placement : placements) {
      for (int at = 0; at < placement.size(); at++) {
        Double hourly =
            project.input().billRate() != null
                ? project.input().billRate()
                : graph.person(placement.person(at)).terms(placement.week(at)).billRate();
        double perStep =
            project.input().price() != null
                ? prices[project.index()] / steps
                : Objects.requireNonNullElse(hourly, 0.0) / graph.calendar().stepsPerHour();
        for (int word = 0; word * Long.SIZE < graph.weekSteps(); word++) {
          for (long bits = placement.bits(at, word); bits != 0; ) {
            // One look-up serves a day's worth of steps.
            int first = Long.numberOfTrailingZeros(bits);
            long rest =
                first + daySteps >= Long.SIZE
                    ? 0
                    : bits >>> (first + daySteps) << (first + daySteps);
            int clock = placement.week(at) * graph.weekSteps() + word * Long.SIZE + first;
            byDay
                    .computeIfAbsent(
                        (graph.now() + (int) (pace * (clock - graph.now()))) / daySteps,
                        day -> of(YearMonth.from(graph.calendar().dateAt(day * daySteps))))[run] +=
                perStep * Long.bitCount(bits ^ rest);
            bits = rest;
          }
        }
      }
    }
  }

  private double[] of(YearMonth month) {
    return byMonth.computeIfAbsent(month, unseen -> new double[runs]);
  }

  /** Leaves out the last months, in which nine runs of ten earn nothing. */
  List<Forecast.Revenue> bands() {
    List<Forecast.Revenue> bands = new ArrayList<>();
    byMonth.forEach(
        (month, amounts) -> {
          double[] sorted = Arrays.stream(amounts).map(Math::rint).sorted().toArray();
          bands.add(
              new Forecast.Revenue(
                  month, sorted[runs / 10], sorted[runs / 2], sorted[runs * 9 / 10]));
        });
    while (!bands.isEmpty() && bands.get(bands.size() - 1).p90() == 0) {
      bands.remove(bands.size() - 1);
    }
    return bands;
  }
}
