package p3d.replan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import p3d.check.Violation;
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
import p3d.planner.PlanResult;
import p3d.planner.Steadiness;
import p3d.search.Search;

/** Measures how much a re-plan disturbs, and says so. */
final class Disturbance {
  private static final int NAMES_SHOWN = 5;

  private final Portfolio portfolio;
  private final History history;
  private final Plan earlier;

  private final List<String> remarks = new ArrayList<>();
  private List<Schedule> repairs = List.of();

  Disturbance(Portfolio portfolio, Plan earlier) {
    this.portfolio = portfolio;
    this.earlier = earlier;
    history = Objects.requireNonNull(portfolio.history());
  }

  void frozenUntil(LocalDate lastDay) {
    remarks.add(
        "Frozen up to "
            + Words.day(lastDay)
            + ": only hours that can no longer be worked have left those weeks.");
  }

  /** Tells of the rules that only frozen hours break. */
  void keptInSpiteOf(List<Violation> broken) {
    if (!broken.isEmpty()) {
      remarks.add(
          "Frozen hours stand as worked ones would, though the work around them has moved: "
              + Words.list(broken.stream().map(Violation::message).toList(), NAMES_SHOWN)
              + ".");
    }
  }

  /**
   * Names the deadlines that forced more than the gentlest repair, and what planning afresh would
   * gain.
   */
  void compare(Schedule steady, SteadyAgenda agenda, Search afresh) {
    repairs = agenda.repairs();
    List<String> forcing = missing(agenda.inGaps());
    forcing = forcing.stream().filter(Predicate.not(missing(steady)::contains)).toList();
    if (!forcing.isEmpty()) {
      remarks.add(
          "Using the gaps alone would miss "
              + deadlines(forcing)
              + ", so other work had to give way.");
    }
    List<Level> ranked = Costs.downToFlow(afresh.options().levels());
    Schedule found = afresh.best();
    if (Schedule.order(ranked).compare(found, steady) < 0) {
      List<String> gains =
          ranked.stream()
              .filter(level -> found.cost(level) != steady.cost(level))
              .map(level -> change(level, steady, found))
              .toList();
      Plan plan = found.toPlan();
      remarks.add(
          "A short search with --afresh found "
              + String.join(", ", gains)
              + "; it would move "
              + percent(moved(plan, nearEnd()).share())
              + " of the next four weeks' hours, and "
              + percent(moved(plan, LocalDate.MAX).share())
              + " of all."
              + (afresh.proves(found, Level.FLOW) ? "" : " A full one may gain more."));
    } else if (afresh.proves(steady, ranked.get(ranked.size() - 1))) {
      remarks.add("With --afresh there is nothing to gain: that is proven.");
    } else {
      remarks.add(
          "What --afresh would gain is not known: a search too short to tell found no better plan.");
    }
  }

  /** Returns the end of a sentence on the deadlines that a schedule misses. */
  String missedBy(Schedule schedule) {
    List<String> missed = missing(schedule);
    return missed.isEmpty() ? "" : " and " + deadlines(missed);
  }

  Steadiness of(PlanResult result) {
    Plan plan = result.plan();
    Moved near = moved(plan, nearEnd());
    Moved all = moved(plan, LocalDate.MAX);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        near.hours() == 0
            ? "Nobody loses an hour from a task in the next four weeks"
                + (all.hours() == 0 ? ", or later." : ". Of all coming hours, " + all + " move.")
            : "Moved: "
                + near
                + " of the next four weeks' hours, and "
                + all
                + " of all coming hours.");
    sentences.addAll(Handovers.of(portfolio, earlier, plan));
    sentences.addAll(remarks);
    return new Steadiness(
        near.share(), sentences, all.share(), DroppedBids.of(result, earlier, repairs));
  }

  /**
   * Of the earlier plan's hours, those that their person no longer has on that task in that week.
   */
  private record Moved(double hours, double of) {
    double share() {
      return hours == 0 ? 0 : hours / of;
    }

    @Override
    public String toString() {
      return percent(share()) + " (" + Words.number(hours) + " of " + Words.number(of) + ")";
    }
  }

  private LocalDate nearEnd() {
    return history.asOf().plusWeeks(SteadyPrices.NEAR_WEEKS);
  }

  private Moved moved(Plan plan, LocalDate end) {
    Map<List<?>, Double> before = hours(earlier, end);
    Map<List<?>, Double> after = hours(plan, end);
    double moved =
        before.entrySet().stream()
            .mapToDouble(
                each -> Math.max(0, each.getValue() - after.getOrDefault(each.getKey(), 0.0)))
            .sum();
    return new Moved(
        moved < Need.TOLERANCE ? 0 : moved,
        before.values().stream().mapToDouble(Double::doubleValue).sum());
  }

  /** Cancelled projects do not count. */
  private Map<List<?>, Double> hours(Plan plan, LocalDate end) {
    Set<String> projects =
        portfolio.projects().stream().map(Project::name).collect(Collectors.toSet());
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
