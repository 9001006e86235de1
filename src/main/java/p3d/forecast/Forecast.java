package p3d.forecast;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.graph.Placements;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.model.History;
import p3d.model.Ledger;
import p3d.model.Need;
import p3d.model.PastEstimate;
import p3d.model.Plan;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.WorkCalendar;
import p3d.model.text.Words;

/**
 * When a plan's projects are likely to end, given that estimates are wrong. It is no proof, and
 * knows nothing of sickness, resignations or new scope beyond what the errors hold.
 *
 * @param projects those with work still to come, in the portfolio's order
 * @param revenue by month, tentative projects being won by their chance; empty where nothing has a
 *     price or bill rate
 * @param source says where the errors came from
 * @param record the firm's own estimates and actuals, from which it learnt
 * @param promises how the P80 dates of earlier forecasts have fared
 */
public record Forecast(
    List<Dates> projects,
    List<Revenue> revenue,
    int runs,
    String source,
    List<PastEstimate> record,
    Promises promises) {
  /** With fewer runs the dates are rough, and the results say so. */
  private static final int ENOUGH_RUNS = 100;

  private static final int MOST_RUNS = 1000;
  private static final int FEWEST_RUNS = 10;

  // The tasks to place over all runs: as a rule, and at most to reach enough runs.
  private static final int USUAL_EFFORT = 100_000;
  private static final int MOST_EFFORT = 800_000;

  /**
   * The days by which a project ends with a chance of 10, 50, 80 and 90 in a hundred. A tentative
   * one is taken as won.
   *
   * @param planned its end in the plan
   * @param onTime the chance, from 0 to 1, of meeting its Due or else its Deadline; null if it has
   *     neither
   * @param drivers a few tasks and then a few roles, each the largest first
   */
  public record Dates(
      String project,
      LocalDate planned,
      LocalDate p10,
      LocalDate p50,
      LocalDate p80,
      LocalDate p90,
      @Nullable Double onTime,
      List<Driver> drivers) {}

  /**
   * A task, or all the work of a role, whose overruns move a project.
   *
   * @param project null for a role, like the task
   * @param workDays what an overrun of one time in ten adds
   */
  public record Driver(
      @Nullable String project, @Nullable String task, @Nullable String role, int workDays) {}

  /** A month earns less than each amount with that chance in a hundred. */
  public record Revenue(YearMonth month, double p10, double p50, double p90) {}

  /**
   * The projects that have ended since a forecast first had them, and how many did so by its P80
   * date.
   */
  public record Promises(int ended, int held) {}

  public Forecast {
    projects = List.copyOf(projects);
    revenue = List.copyOf(revenue);
    record = List.copyOf(record);
  }

  /** Forecasts with the seed 0. */
  public static Optional<Forecast> of(Portfolio portfolio, Plan plan) {
    return of(portfolio, plan, 0);
  }

  /**
   * Forecasts a plan that has passed the checker. The same seed gives the same forecast.
   *
   * @param portfolio with the plan's history, if it is a re-plan
   * @return nothing if the plan books hours that the portfolio has no work for
   */
  public static Optional<Forecast> of(Portfolio portfolio, Plan plan, long seed) {
    TaskGraph graph = new TaskGraph(portfolio.keeping(plan));
    return Placements.schedule(graph, plan)
        .map(
            schedule -> {
              List<PastEstimate> record = OwnRecord.of(portfolio);
              Errors errors = new Errors(record);
              Runs runs = new Runs(schedule, plan, errors, runsFor(graph.tasksWithWork()), seed);
              Drivers drivers = new Drivers(runs);
              Map<String, LocalDate> ends = new HashMap<>();
              new PlanFigures(portfolio, plan)
                  .projects()
                  .forEach(
                      each ->
                          Optional.ofNullable(each.end())
                              .ifPresent(end -> ends.put(each.project().name(), end)));
              return new Forecast(
                  graph.projects().stream()
                      .filter(project -> schedule.isPlanned(project) && !project.tasks().isEmpty())
                      .map(
                          project ->
                              dates(
                                  project,
                                  Objects.requireNonNull(ends.get(project.name())),
                                  runs,
                                  drivers))
                      .toList(),
                  runs.revenues.bands(),
                  runs.count,
                  source(portfolio, record.size(), errors.weight()),
                  record,
                  promises(graph, ends));
            });
  }

  private static int runsFor(int tasks) {
    int each = Math.max(1, tasks);
    return Math.max(
        Math.min(MOST_RUNS, USUAL_EFFORT / each),
        Math.max(FEWEST_RUNS, Math.min(ENOUGH_RUNS, MOST_EFFORT / each)));
  }

  /** Returns about the seconds that a forecast of a portfolio takes. */
  public static double secondsFor(Portfolio portfolio) {
    int tasks = portfolio.projects().stream().mapToInt(project -> project.tasks().size()).sum();
    return 0.2 + 7e-6 * tasks * runsFor(tasks);
  }

  private static Dates dates(ProjectNode project, LocalDate planned, Runs runs, Drivers drivers) {
    WorkCalendar calendar = runs.plan.graph().calendar();
    int inPlan = runs.plan.end(project);
    List<LocalDate> days =
        Arrays.stream(runs.ends[project.index()])
            .filter(end -> end != Runs.ABSENT)
            .mapToObj(end -> end == inPlan ? planned : calendar.dateAt(end - 1))
            .sorted()
            .toList();
    List<LocalDate> known = days.isEmpty() ? List.of(planned) : days;
    IntFunction<LocalDate> at = percent -> known.get(known.size() * percent / 100);
    LocalDate due =
        project.input().due() == null ? project.input().deadline() : project.input().due();
    return new Dates(
        project.name(),
        planned,
        at.apply(10),
        at.apply(50),
        at.apply(80),
        at.apply(90),
        due == null
            ? null
            : Double.valueOf(
                (double) known.stream().filter(day -> !day.isAfter(due)).count() / known.size()),
        drivers.of(project));
  }

  private static String source(Portfolio portfolio, int rows, double weight) {
    List<Need> needs =
        portfolio.projects().stream()
            .flatMap(project -> project.tasks().stream())
            .filter(task -> !task.together() && !task.isStanding())
            .flatMap(task -> task.needs().stream())
            .filter(need -> need.hours() > 0)
            .toList();
    long stated = needs.stream().filter(need -> need.low() != null || need.high() != null).count();
    String others =
        rows == 0
            ? "the published record of other firms"
            : "your own record of "
                + Words.count(rows, "finished row")
                + (weight > 0.95
                    ? ""
                    : ", which counts "
                        + Math.round(100 * weight)
                        + "% against the published record of other firms");
    return stated == 0
        ? others
        : stated == needs.size()
            ? "your Low and High"
            : "your Low and High on " + Words.count(stated, "row") + ", and else from " + others;
  }

  private static Promises promises(TaskGraph graph, Map<String, LocalDate> ends) {
    History history = graph.portfolio().history();
    Ledger ledger = history == null ? null : history.ledger();
    if (history == null || ledger == null) {
      return new Promises(0, 0);
    }
    List<Boolean> held =
        graph.projects().stream()
            .filter(
                project ->
                    project.tasks().isEmpty() && ledger.promised().containsKey(project.name()))
            .flatMap(
                project ->
                    Stream.ofNullable(ends.get(project.name()))
                        .filter(end -> end.isBefore(history.asOf()))
                        .map(end -> !end.isAfter(ledger.promised().get(project.name()))))
            .toList();
    return new Promises(held.size(), Collections.frequency(held, true));
  }

  /** Returns a project's dates, if it has work to come. */
  public Optional<Dates> about(String project) {
    return projects.stream().filter(each -> each.project().equals(project)).findFirst();
  }

  /** Says which date to promise, where the errors came from, and what else a reader must know. */
  public String advice() {
    return "Promise the P80 date: it held in 4 of 5 simulated runs, and P50 in half. The errors come from "
        + source
        + "."
        + (runs < ENOUGH_RUNS
            ? " A plan this large gets only " + runs + " runs, so the dates are rough."
            : "")
        + (promises.ended() == 0
            ? ""
            : " So far "
                + promises.held()
                + " of "
                + Words.count(promises.ended(), "ended project")
                + " met the P80 date first given.");
  }
}
