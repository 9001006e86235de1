package p3d.output.xlsx;

import static p3d.output.view.Column.date;
import static p3d.output.view.Column.text;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;
import p3d.model.ProjectFigures;
import p3d.model.Slot;
import p3d.model.TaskFigures;
import p3d.output.view.Column;
import p3d.output.view.PlanView;

/** A bar over the weeks for each project and each of its tasks, holding the hours of each week. */
final class GanttSheet {
  private static final String LEGEND =
      "Booked hours by week. Dark: the whole project. Pale and empty: a pause."
          + " Red: a week with work after the due date.";

  private GanttSheet() {}

  /** A task's bar; with no task, the whole project's. */
  private record Bar(ProjectFigures project, @Nullable TaskFigures task) {
    Stream<Slot> slots() {
      return (task == null ? project.tasks().stream() : Stream.of(task))
          .flatMap(each -> each.slots().stream());
    }

    @Nullable String name() {
      return task == null ? null : task.task().name();
    }

    @Nullable String who() {
      return task == null ? project.manager() : String.join("; ", task.team());
    }

    @Nullable LocalDate firstDay() {
      return task == null ? project.firstDay() : task.firstDay();
    }

    @Nullable LocalDate lastDay() {
      return task == null ? project.lastDay() : task.lastDay();
    }
  }

  static void write(Workbook workbook, PlanView view) throws IOException {
    List<Bar> bars = new ArrayList<>();
    for (ProjectFigures project : view.projects()) {
      bars.add(new Bar(project, null));
      project.tasks().forEach(task -> bars.add(new Bar(project, task)));
    }
    bars.removeIf(bar -> bar.firstDay() == null);
    List<Column<Bar>> columns =
        List.of(
            text("Project", bar -> bar.project().project().name()),
            text("Task", Bar::name),
            text("Manager or team", Bar::who),
            date("First day", Bar::firstDay),
            date("Last day", Bar::lastDay));
    WeekGrid<Bar> grid = new WeekGrid<>(workbook, "Gantt", view, columns);
    grid.write(LEGEND, 2, bars, bar -> paint(grid, view, bar));
  }

  private static void paint(WeekGrid<Bar> grid, PlanView view, Bar bar) {
    TreeMap<Integer, Double> hours = new TreeMap<>();
    bar.slots().forEach(slot -> hours.merge(view.weekOf(slot.date()), slot.hours(), Double::sum));
    Set<Integer> lateWeeks = new HashSet<>();
    LocalDate due = bar.project().project().due();
    if (bar.task() == null) {
      grid.emphasise();
      bar.slots()
          .filter(slot -> due != null && slot.date().isAfter(due))
          .forEach(slot -> lateWeeks.add(view.weekOf(slot.date())));
    }
    for (int week = hours.firstKey(); week <= hours.lastKey(); week++) {
      Double booked = hours.get(week);
      if (booked == null) {
        grid.paint(week, null, Palette.PALE, Palette.INK);
      } else if (bar.task() == null) {
        grid.paint(
            week, booked, lateWeeks.contains(week) ? Palette.LATE : Palette.INK, Palette.WHITE);
      } else {
        grid.paint(week, booked, Palette.MEDIUM, Palette.INK);
      }
    }
  }
}
