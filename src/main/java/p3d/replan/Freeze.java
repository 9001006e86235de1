package p3d.replan;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import p3d.graph.Costs;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.History;
import p3d.model.Portfolio;
import p3d.model.Slot;

/**
 * Fixes the first weeks of a re-plan as the gentlest repair has them. Every engine then carries
 * those slots as it does the past, and adds none before the thaw.
 */
final class Freeze {
  private final Schedule repaired;
  private final TaskGraph graph;
  private final History history;
  private final LocalDate thaw;

  /**
   * @param repaired keeps every former hour that can still be worked
   */
  Freeze(Schedule repaired, int weeks) {
    this.repaired = repaired;
    graph = repaired.graph();
    history = Objects.requireNonNull(graph.portfolio().history());
    thaw = thaw(history.asOf(), weeks);
  }

  /** A booking is a week's, so a freeze ends on a Sunday. */
  static LocalDate thaw(LocalDate asOf, int weeks) {
    return asOf.plusWeeks(weeks).with(TemporalAdjusters.nextOrSame(DayOfWeek.MONDAY));
  }

  /**
   * Returns the same history with more of it fixed.
   *
   * @param withNew whether new projects keep the frozen gaps that the repair gave them
   */
  Portfolio fixed(boolean withNew) {
    Set<String> waiting =
        graph.projects().stream()
            .filter(project -> isLost(project) || (!withNew && isNew(project)))
            .flatMap(project -> graph.withFollowers(project).stream())
            .map(ProjectNode::name)
            .collect(Collectors.toSet());
    int thawClock = graph.calendar().clockAt(thaw);
    Set<List<String>> begunMeetings =
        graph.tasks().stream()
            .filter(task -> task.isMeeting() && repaired.placement(task).start() < thawClock)
            .map(task -> List.of(graph.projectOf(task).name(), task.name()))
            .collect(Collectors.toSet());
    // A meeting cannot be broken off, so it takes its hours of the next week along.
    Predicate<Slot> isFrozen =
        slot ->
            slot.date()
                .isBefore(
                    begunMeetings.contains(List.of(slot.project(), slot.task()))
                        ? thaw.plusWeeks(1)
                        : thaw);
    Set<Slot> carried = Set.copyOf(history.fixed());
    Stream<Slot> frozen =
        repaired.toPlan().timetable().stream()
            .filter(
                slot ->
                    isFrozen.test(slot)
                        && !carried.contains(slot)
                        && (graph.isStanding(slot) || !waiting.contains(slot.project())));
    return graph.portfolio().toBuilder()
        .standing(
            graph.projects().stream()
                .flatMap(project -> graph.standing().slotsOf(project.name()).stream())
                .toList())
        .build()
        .withHistory(
            new History(
                history.weekOne(),
                history.asOf(),
                Stream.concat(history.fixed().stream(), frozen).toList(),
                history.doneHours(),
                history.released(),
                history.formerManagers(),
                history.formerFuture().stream().filter(isFrozen.negate()).toList(),
                history.ledger(),
                thaw));
  }

  /** Returns whether a new project has a deadline, which may need the frozen gaps. */
  boolean hasUrgentNews() {
    return graph.projects().stream()
        .anyMatch(
            project ->
                isNew(project)
                    && project.nodes().stream()
                        .anyMatch(task -> task.deadline() < TaskGraph.NEVER));
  }

  private boolean isNew(ProjectNode project) {
    return !project.tasks().isEmpty()
        && project.fixedEnd() == 0
        && project.tasks().stream().allMatch(task -> task.past().formerTeam().isEmpty());
  }

  /** A bid that passes a deadline within the freeze cannot be saved after it. */
  private boolean isLost(ProjectNode project) {
    int thawClock = graph.calendar().clockAt(thaw);
    return project.optional()
        && project.nodes().stream()
            .anyMatch(
                task ->
                    Costs.overrun(task, repaired.placement(task)) > 0
                        && (task.deadline() <= thawClock || repaired.finish(project) <= thawClock));
  }
}
