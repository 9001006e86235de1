package p3d.replan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import p3d.graph.Costs;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.History;
import p3d.model.Level;
import p3d.model.Need;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Slot;
import p3d.model.WorkCalendar;
import p3d.model.text.Words;
import p3d.planner.Steadiness;

/** Measures how much a re-plan disturbs, and says so. */
final class Disturbance {
  private static final int NAMES_SHOWN = 5;

  private final Portfolio portfolio;
  private final History history;
  private final Plan earlier;

  /** The earlier plan's hours in the next four weeks, without cancelled projects. */
  private final Map<List<?>, Double> before;

  private final double hoursBefore;
  private final List<String> remarks = new ArrayList<>();

  Disturbance(Portfolio portfolio, Plan earlier) {
    this.portfolio = portfolio;
    this.earlier = earlier;
    history = Objects.requireNonNull(portfolio.history());
    before = nearHours(earlier);
    hoursBefore = before.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  void frozenUntil(LocalDate lastDay) {
    remarks.add(
        "Frozen up to "
            + Words.day(lastDay)
            + ": only hours that can no longer be worked have left those weeks.");
  }

  /**
   * Names the deadlines that forced more than the gentlest repair, and what planning afresh would
   * gain.
   */
  void compare(Schedule steady, Schedule inGaps, Schedule afresh, List<Level> levels) {
    List<String> forcing = missing(inGaps);
    if (!forcing.isEmpty()) {
      remarks.add(
          "Using the gaps alone would miss "
              + deadlines(forcing)
              + ", so other work had to give way.");
    }
    List<Level> ranked = levels.stream().filter(level -> level.compareTo(Level.FLOW) <= 0).toList();
    if (Schedule.order(ranked).compare(afresh, steady) >= 0) {
      remarks.add("A short search with --afresh found nothing to gain.");
      return;
    }
    List<String> gains =
        ranked.stream()
            .filter(level -> afresh.cost(level) != steady.cost(level))
            .map(level -> change(level, steady, afresh))
            .toList();
    remarks.add(
        "A short search with --afresh found "
            + String.join(", ", gains)
            + "; it would move "
            + percent(movedShare(afresh.toPlan()))
            + " of the next four weeks' hours.");
  }

  /** Returns the end of a sentence on the deadlines that a schedule misses. */
  String missedBy(Schedule schedule) {
    List<String> missed = missing(schedule);
    return missed.isEmpty() ? "" : " and " + deadlines(missed);
  }

  Steadiness of(Plan plan) {
    double share = movedShare(plan);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        share == 0
            ? "Nobody loses an hour from a task in the next four weeks."
            : "Moved: "
                + percent(share)
                + " of the next four weeks' hours ("
                + Words.number(share * hoursBefore)
                + " of "
                + Words.number(hoursBefore)
                + ").");
    sentences.addAll(Handovers.of(portfolio, earlier, plan));
    sentences.addAll(remarks);
    return new Steadiness(share, sentences);
  }

  private double movedShare(Plan plan) {
    Map<List<?>, Double> after = nearHours(plan);
    double moved =
        before.entrySet().stream()
            .mapToDouble(
                each -> Math.max(0, each.getValue() - after.getOrDefault(each.getKey(), 0.0)))
            .sum();
    return moved < Need.TOLERANCE ? 0 : moved / hoursBefore;
  }

  private Map<List<?>, Double> nearHours(Plan plan) {
    Set<String> projects =
        portfolio.projects().stream().map(Project::name).collect(Collectors.toSet());
    LocalDate end = history.asOf().plusWeeks(SteadyPrices.NEAR_WEEKS);
    Map<List<?>, Double> hours = new LinkedHashMap<>();
    for (Slot slot : plan.timetable()) {
      if (!slot.date().isBefore(history.asOf())
          && slot.date().isBefore(end)
          && projects.contains(slot.project())) {
        hours.merge(
            List.of(slot.person(), slot.project(), slot.task(), WorkCalendar.mondayOf(slot.date())),
            slot.hours(),
            Double::sum);
      }
    }
    return hours;
  }

  /**
   * Returns the projects and tasks that end after their deadlines, and the bids that were dropped
   * for that.
   */
  private List<String> missing(Schedule schedule) {
    TaskGraph graph = schedule.graph();
    List<String> names = new ArrayList<>();
    for (ProjectNode project : graph.projects()) {
      if (!schedule.isPlanned(project)
          && project.deadline() < TaskGraph.NEVER
          && earlier.managers().containsKey(project.name())) {
        names.add(project.name());
      }
      project.nodes().stream()
          .filter(task -> Costs.overrun(task, schedule.placement(task)) > 0)
          .forEach(
              task ->
                  names.add(
                      project.isClosedBy(task)
                          ? project.name()
                          : project.name() + " / " + task.name()));
    }
    return names.stream().distinct().toList();
  }

  private static String deadlines(List<String> names) {
    return (names.size() == 1 ? "the deadline of " : "the deadlines of ")
        + Words.list(names, NAMES_SHOWN);
  }

  private static String change(Level level, Schedule steady, Schedule afresh) {
    double unit = level == Level.MAKESPAN ? 1 : ProjectNode.THOUSANDTHS;
    String name =
        level == Level.MAKESPAN
            ? "weeks"
            : level == Level.VALUE_LEFT_OUT ? "value lost" : level.label();
    return name
        + " "
        + Words.number(steady.cost(level) / unit)
        + " -> "
        + Words.number(afresh.cost(level) / unit);
  }

  private static String percent(double share) {
    return share > 0 && share < 0.001
        ? "under 0.1%"
        : Words.number(Math.round(1000 * share) / 10.0) + "%";
  }
}
