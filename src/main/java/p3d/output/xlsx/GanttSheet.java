package p3d.output.xlsx;

import static p3d.output.view.Column.date;
import static p3d.output.view.Column.text;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;
import p3d.forecast.Forecast;
import p3d.model.Project;
import p3d.model.ProjectFigures;
import p3d.model.Settings;
import p3d.model.Slot;
import p3d.model.TaskFigures;
import p3d.model.links.TaskLink;
import p3d.output.view.Column;
import p3d.output.view.PlanView;
import p3d.output.view.TaskTerms;
import p3d.output.view.Tentative;

/** A bar over the weeks for each project and each of its tasks, holding the hours of each week. */
final class GanttSheet {
  private static final String LEGEND =
      "Booked hours by week. Dark: the whole project. Pale and empty: a pause."
          + " Red: a week with work after the due date. ◆: a milestone."
          + " A heavy edge: the week of a task's Start (left) or Deadline (right)."
          + " An amber line: from P50 to P80.";

  private GanttSheet() {}

  /**
   * A task's bar; with no task, the whole project's.
   *
   * @param reached a milestone's day
   */
  private record Bar(
      ProjectFigures project, @Nullable TaskFigures task, @Nullable LocalDate reached) {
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
      return reached != null
          ? reached
          : task == null ? PlanView.firstDay(project) : task.firstDay();
    }

    @Nullable LocalDate lastDay() {
      if (task == null) {
        return project.end() == null ? PlanView.lastDay(project) : project.end();
      }
      return reached != null
          ? reached
          : task.lastsUntil() == null ? task.lastDay() : task.lastsUntil();
    }

    @Nullable LocalDate start() {
      return task == null ? null : task.task().start();
    }

    @Nullable LocalDate deadline() {
      return task == null ? project.project().deadline() : task.task().deadline();
    }

    String terms(Settings settings) {
      return task == null ? "" : TaskTerms.of(task.task(), settings);
    }

    String after() {
      Project own = project.project();
      return String.join(
          "; ",
          task == null
              ? own.after()
              : TaskLink.of(own, task.task()).stream().map(link -> link.spelledIn(own)).toList());
    }
  }

  static void write(Workbook workbook, PlanView view) throws IOException {
    List<Bar> bars = new ArrayList<>();
    for (ProjectFigures project : view.projects()) {
      bars.add(new Bar(project, null, null));
      for (TaskFigures task : project.tasks()) {
        bars.add(new Bar(project, task, task.reached()));
      }
    }
    // The bar of a lone standing task would only repeat its project's, for years on end.
    bars.removeIf(
        bar ->
            bar.firstDay() == null
                || (bar.task() == null
                    && bar.project().tasks().size() == 1
                    && bar.project().tasks().get(0).task().isStanding()));
    Map<String, Forecast.Dates> forecasts =
        Stream.ofNullable(view.forecast())
            .flatMap(all -> all.projects().stream())
            .collect(Collectors.toMap(Forecast.Dates::project, dates -> dates));
    WeekGrid<Bar> grid = new WeekGrid<>(workbook, "Gantt", view, columns(view, bars));
    grid.write(
        LEGEND,
        2,
        bars,
        bar -> {
          LocalDate reached = bar.reached();
          if (reached == null) {
            paint(grid, view, bar);
            Forecast.Dates dates =
                bar.task() == null ? forecasts.get(bar.project().project().name()) : null;
            if (dates != null) {
              IntStream.rangeClosed(view.weekOf(dates.p50()), view.weekOf(dates.p80()))
                  .forEach(
                      week -> grid.edge(week, BorderSide.BOTTOM, BorderStyle.THICK, Palette.AWAY));
            }
          } else if (grid.has(view.weekOf(reached))) {
            grid.paint(view.weekOf(reached), "◆", Palette.WHITE, Palette.INK);
          }
          if (bar.task() != null) {
            markDate(grid, view, bar.start(), BorderSide.LEFT);
            markDate(grid, view, bar.deadline(), BorderSide.RIGHT);
          }
        });
  }

  /** Each column pushes the weeks to the right, so those that would say little are left off. */
  private static List<Column<Bar>> columns(PlanView view, List<Bar> bars) {
    List<Column<Bar>> columns =
        new ArrayList<>(
            List.of(
                text("Project", bar -> Tentative.name(bar.project().project())),
                text("Task", Bar::name),
                text("Manager or team", Bar::who),
                date("First day", Bar::firstDay),
                date("Last day", Bar::lastDay)));
    if (view.result().portfolio().projects().stream().anyMatch(GanttSheet::hasLinksToSpell)) {
      columns.add(text("After", Bar::after));
    }
    if (bars.stream().anyMatch(bar -> bar.start() != null)) {
      columns.add(date("Start", Bar::start));
    }
    if (bars.stream().anyMatch(bar -> bar.task() != null && bar.deadline() != null)) {
      columns.add(date("Deadline", Bar::deadline));
    }
    Settings settings = view.result().portfolio().settings();
    if (bars.stream().anyMatch(bar -> !bar.terms(settings).isEmpty())) {
      columns.add(text("Terms", bar -> bar.terms(settings)));
    }
    return columns;
  }

  private static boolean hasLinksToSpell(Project project) {
    return !project.after().isEmpty()
        || project.tasks().stream().anyMatch(task -> !task.links().isEmpty());
  }

  private static void markDate(
      WeekGrid<Bar> grid, PlanView view, @Nullable LocalDate date, BorderSide side) {
    if (date != null) {
      grid.edge(view.weekOf(date), side, BorderStyle.THICK, Palette.INK);
    }
  }

  private static void paint(WeekGrid<Bar> grid, PlanView view, Bar bar) {
    TreeMap<Integer, Double> hours = new TreeMap<>();
    bar.slots().forEach(slot -> hours.merge(view.weekOf(slot.date()), slot.hours(), Double::sum));
    Set<Integer> lateWeeks = new HashSet<>();
    LocalDate due = bar.project().project().due();
    if (bar.task() == null) {
      grid.emphasise();
      bar.slots()
          .filter(
              slot ->
                  due != null && slot.date().isAfter(due) && !view.result().plan().isStanding(slot))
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
