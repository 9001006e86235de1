package p3d.output.view;

import static p3d.output.view.Column.date;
import static p3d.output.view.Column.number;
import static p3d.output.view.Column.text;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import p3d.model.PlanDiff;
import p3d.model.ProjectFigures;
import p3d.model.WorkCalendar;
import p3d.model.text.Words;

/** The short lists that call for a decision: what is late, left out, moved or changed. */
public final class SummaryTables {
  private SummaryTables() {}

  /** Returns the lists that are not empty. */
  public static List<Table<?>> of(PlanView view) {
    List<ProjectFigures> projects = view.figures().projects();
    List<Table<?>> tables = new ArrayList<>();
    List<Column<ProjectFigures>> late = new ArrayList<>();
    late.add(date("Due", row -> row.project().due()));
    late.add(date("End", ProjectFigures::end));
    late.add(number("Weeks late", ProjectFigures::weeksLate));
    if (view.figures().lateCost() > 0) {
      late.add(number("Late cost", ProjectFigures::lateCost));
    }
    tables.add(
        projects("Late projects", projects.stream().filter(each -> each.weeksLate() > 0), late));
    tables.add(
        projects(
            "Optional projects left out",
            projects.stream().filter(ProjectFigures::leftOut),
            List.of(
                number("Value", row -> row.project().value()),
                number("Estimated hours", ProjectFigures::estimatedHours))));
    tables.add(
        projects(
            "Proposed earlier starts",
            projects.stream().filter(ProjectFigures::broughtForward),
            List.of(
                date("Start", row -> row.project().start()),
                date("Proposed", ProjectFigures::firstDay))));
    PlanDiff changes = view.result().changes();
    if (changes != null) {
      tables.addAll(changes(changes, view.result().portfolio().settings().workDays()));
    }
    tables.removeIf(table -> table.rows().isEmpty());
    return tables;
  }

  private static Table<?> projects(
      String name, Stream<ProjectFigures> rows, List<Column<ProjectFigures>> details) {
    List<Column<ProjectFigures>> columns = new ArrayList<>();
    columns.add(text("Project", row -> Tentative.name(row.project())));
    columns.addAll(details);
    return new Table<>(name, rows.toList(), columns);
  }

  private static List<Table<?>> changes(PlanDiff changes, Set<DayOfWeek> workDays) {
    return List.of(
        new Table<PlanDiff.MovedFinish>(
            "Finishes that moved",
            changes.finishes(),
            List.of(
                text("Project", PlanDiff.MovedFinish::project),
                date("Before", PlanDiff.MovedFinish::before),
                date("Now", PlanDiff.MovedFinish::after),
                text("Change", move -> describe(move, workDays)))),
        new Table<PlanDiff.NewManager>(
            "New managers",
            changes.managers(),
            List.of(
                text("Project", PlanDiff.NewManager::project),
                text("Before", PlanDiff.NewManager::before),
                text("Now", PlanDiff.NewManager::after))),
        new Table<PlanDiff.ChangedWeeks>(
            "People whose weeks changed",
            changes.people(),
            List.of(
                text("Person", PlanDiff.ChangedWeeks::person),
                number("Weeks changed", row -> row.mondays().size()),
                text("First", row -> WorkCalendar.weekLabel(Collections.min(row.mondays()))),
                text("Last", row -> WorkCalendar.weekLabel(Collections.max(row.mondays()))))));
  }

  private static String describe(PlanDiff.MovedFinish move, Set<DayOfWeek> workDays) {
    LocalDate before = move.before();
    LocalDate after = move.after();
    if (before == null || after == null) {
      return before == null ? "new" : "dropped";
    }
    return Words.shift(before, after, workDays);
  }
}
