package p3d.check;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import p3d.model.Need;
import p3d.model.Project;
import p3d.model.Rule;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.text.Words;

/** The rule "together" for one meeting. It takes the place of the sum of effort. */
final class MeetingRules {
  private final Timetable timetable;
  private final Project project;
  private final Task task;
  private final List<Slot> fresh;
  private final double length;

  MeetingRules(Timetable timetable, Project project, Task task) {
    this.timetable = timetable;
    this.project = project;
    this.task = task;
    fresh =
        timetable.of(project, task).stream()
            .filter(timetable::isFresh)
            .sorted(Comparator.comparingDouble(timetable::start))
            .toList();
    length =
        timetable.time.roundedUp(
            task.needs().stream().mapToDouble(this::hoursLeft).max().orElse(0));
  }

  void check() {
    for (Need need : task.needs()) {
      Map<String, List<Slot>> byPerson =
          fresh.stream()
              .filter(slot -> slot.role().equals(need.role()))
              .collect(Collectors.groupingBy(Slot::person, TreeMap::new, Collectors.toList()));
      if (hoursLeft(need) > Timetable.TOLERANCE) {
        attendance(need, byPerson.keySet());
        byPerson.forEach(this::sameHours);
      } else if (!byPerson.isEmpty()) {
        report(Rule.EFFORT, "has no " + need.role() + " work to do");
      }
    }
    if (length > 0
        && length <= timetable.portfolio.settings().dayHours()
        && fresh.stream().map(Slot::date).distinct().count() > 1) {
      report(Rule.TOGETHER, "fits a day, but is not held on one");
    }
    if (task.duration() != null && !fresh.isEmpty() && fresh.get(0).from() > 0) {
      report(Rule.DURATION, "is a course, but does not begin at a day's first hour");
    }
  }

  private void attendance(Need need, Set<String> present) {
    if (need.people().isEmpty() && present.size() != 1) {
      report(Rule.TOGETHER, "needs one person as " + need.role() + ", but has " + present.size());
    } else if (!need.people().isEmpty() && !present.equals(Set.copyOf(need.people()))) {
      report(
          Rule.TOGETHER,
          "needs exactly " + String.join(", ", need.people()) + " as " + need.role());
    }
  }

  private void sameHours(String person, List<Slot> slots) {
    double start = timetable.start(fresh.get(0));
    double reached = start;
    boolean unbroken = true;
    for (Slot slot : slots) {
      unbroken &= timetable.start(slot) == reached;
      reached = timetable.end(slot);
    }
    if (!unbroken || reached != start + length) {
      report(
          Rule.TOGETHER,
          "needs " + person + " for exactly its " + Words.number(length) + " unbroken h");
    }
  }

  private double hoursLeft(Need need) {
    return Math.max(
        0, timetable.hoursLeft(project, task, need) - timetable.heldHours(project, task, need));
  }

  private void report(Rule rule, String what) {
    timetable.report(rule, Timetable.place(project, task) + " " + what);
  }
}
