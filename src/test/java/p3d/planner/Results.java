package p3d.planner;

import java.time.LocalDate;
import java.util.List;
import p3d.model.ProjectFigures;
import p3d.model.Slot;
import p3d.model.TaskFigures;

/** Reads figures off a result. */
final class Results {
  private Results() {}

  static ProjectFigures project(PlanResult result, String name) {
    return result.figures().projects().stream()
        .filter(each -> each.project().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static TaskFigures task(PlanResult result, String project, String name) {
    return project(result, project).tasks().stream()
        .filter(each -> each.task().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static List<Slot> from(LocalDate day, PlanResult result) {
    return result.plan().timetable().stream().filter(slot -> !slot.date().isBefore(day)).toList();
  }

  static double hoursFrom(LocalDate day, PlanResult result) {
    return from(day, result).stream().mapToDouble(Slot::hours).sum();
  }
}
