package p3d.replan;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import p3d.check.PlanChecker;
import p3d.graph.Placement;
import p3d.graph.Placements;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.History;
import p3d.model.Leave;
import p3d.model.NeedId;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Slot;

/**
 * Holds the first weeks of a re-plan as the gentlest repair has them. What is left is a portfolio
 * of its own, in which that work is fixed and everyone is away for those weeks.
 */
final class Freeze {
  private final TaskGraph graph;
  private final History history;
  private final LocalDate thaw;
  private final Schedule repaired;

  /**
   * @param repaired keeps every former hour that can still be worked
   */
  Freeze(Schedule repaired, int weeks) {
    this.repaired = repaired;
    graph = repaired.graph();
    history = Objects.requireNonNull(graph.portfolio().history());
    // A booking is a week's, so a freeze ends on a Sunday.
    thaw = history.asOf().plusWeeks(weeks).with(TemporalAdjusters.nextOrSame(DayOfWeek.MONDAY));
  }

  LocalDate lastDay() {
    return thaw.minusDays(1);
  }

  /**
   * Returns the portfolio of the weeks after the freeze.
   *
   * @param withNew whether new projects keep the frozen gaps that the repair gave them
   */
  Portfolio rest(boolean withNew) {
    Set<String> known =
        Stream.concat(history.fixed().stream(), history.formerFuture().stream())
            .map(Slot::project)
            .collect(Collectors.toSet());
    Set<String> waiting =
        graph.projects().stream()
            .filter(project -> !withNew && !known.contains(project.name()))
            .flatMap(project -> graph.withFollowers(project).stream())
            .map(ProjectNode::name)
            .collect(Collectors.toSet());
    List<Slot> frozen =
        added(repaired.toPlan()).stream()
            .filter(slot -> slot.date().isBefore(thaw) && !waiting.contains(slot.project()))
            .toList();
    Set<String> begun = frozen.stream().map(Slot::project).collect(Collectors.toSet());
    Portfolio whole = graph.portfolio();
    return whole.toBuilder()
        .projects(
            whole.projects().stream()
                .map(
                    project ->
                        begun.contains(project.name())
                            ? project.toBuilder().optional(false).build()
                            : project)
                .toList())
        .leave(
            Stream.concat(
                    whole.leave().stream(),
                    Stream.of(new Leave(null, history.asOf(), lastDay(), null)))
                .toList())
        .history(
            new History(
                history.weekOne(),
                history.asOf(),
                Stream.concat(history.fixed().stream(), frozen.stream()).toList(),
                doneWithMeetings(frozen),
                history.released(),
                history.formerManagers(),
                history.formerFuture().stream()
                    .filter(slot -> !slot.date().isBefore(thaw))
                    .toList(),
                history.ledger()))
        .build();
  }

  /**
   * Returns a schedule of the rest as one of the whole, if it keeps the rules there. It may not,
   * where a meeting or an overlap spans the end of the freeze.
   */
  Optional<Schedule> whole(Schedule ofRest) {
    Plan plan = ofRest.toPlan();
    Placement[] placements = Placements.of(graph, added(plan));
    for (TaskNode task : graph.tasks()) {
      if (task.isMilestone() && !plan.leftOut().contains(graph.projectOf(task).name())) {
        placements[task.index()] =
            Placement.at(Math.min(task.ready(placements), graph.lastClock()));
      }
    }
    return Optional.of(new Schedule(graph, placements))
        .filter(
            schedule ->
                ofRest.isValid()
                    && schedule.isValid()
                    && PlanChecker.check(graph.portfolio(), schedule.toPlan()).isEmpty());
  }

  private List<Slot> added(Plan plan) {
    Set<Slot> fixed = Set.copyOf(history.fixed());
    return plan.timetable().stream().filter(slot -> !fixed.contains(slot)).toList();
  }

  /** Fixed hours count against an estimate by themselves, except a meeting's. */
  private Map<NeedId, Double> doneWithMeetings(List<Slot> frozen) {
    Set<List<String>> meetings =
        graph.tasks().stream()
            .filter(TaskNode::isMeeting)
            .map(task -> List.of(graph.projectOf(task).name(), task.name()))
            .collect(Collectors.toSet());
    Map<NeedId, Double> done = new HashMap<>(history.doneHours());
    Set<List<?>> counted = new HashSet<>();
    for (Slot slot : frozen) {
      if (meetings.contains(List.of(slot.project(), slot.task()))
          && counted.add(List.of(slot.need(), slot.date()))) {
        done.merge(slot.need(), slot.hours(), Double::sum);
      }
    }
    return done;
  }
}
