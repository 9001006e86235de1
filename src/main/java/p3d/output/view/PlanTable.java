package p3d.output.view;

import static p3d.output.view.Column.date;
import static p3d.output.view.Column.number;
import static p3d.output.view.Column.text;

import java.util.ArrayList;
import java.util.List;
import p3d.model.Booking;
import p3d.model.ProjectFigures;
import p3d.model.Slot;

/** The tidy tables of a plan, the same in the workbook and in CSV. */
public enum PlanTable {
  PROJECTS,
  TASKS,
  BOOKINGS,
  LOAD,
  TIMETABLE;

  public Table<?> of(PlanView view) {
    return switch (this) {
      case PROJECTS -> projects(view);
      case TASKS -> tasks(view);
      case BOOKINGS -> bookings(view);
      case LOAD -> load(view);
      case TIMETABLE -> timetable(view);
    };
  }

  private static Table<?> projects(PlanView view) {
    List<Column<ProjectFigures>> columns =
        new ArrayList<>(
            List.of(
                text("Project", row -> row.project().name()),
                text("Type", row -> row.project().type()),
                text("Status", row -> status(view, row)),
                text("Manager", ProjectFigures::manager),
                date("Start", row -> view.isCurrent(row) ? row.project().start() : null),
                date("First day", ProjectFigures::firstDay),
                date("Last day", ProjectFigures::lastDay),
                number("Finish week", row -> row.lastDay() == null ? null : row.finishWeek()),
                text(
                    "ISO week",
                    row -> row.lastDay() == null ? null : view.weekLabel(row.finishWeek())),
                date("Due", row -> row.project().due()),
                number("Weeks late", row -> row.project().due() == null ? null : row.weeksLate()),
                date("Deadline", row -> row.project().deadline()),
                number("Priority", row -> view.isCurrent(row) ? row.project().priority() : null),
                number("Value", row -> row.project().optional() ? row.project().value() : null),
                number("Estimated hours", row -> view.isCurrent(row) ? row.estimatedHours() : null),
                number("Booked hours", ProjectFigures::bookedHours)));
    if (view.figures().lateCost() > 0) {
      columns.add(number("Late cost", ProjectFigures::lateCost));
    }
    PlanCost cost = view.cost();
    if (cost != null) {
      columns.add(number("Cost", row -> cost.ofProject(row.project().name()).cost()));
    }
    // Last, so that the columns before it stay where other programs look for them.
    columns.add(date("End", ProjectFigures::end));
    return new Table<>("Projects", view.projects(), columns);
  }

  private static Table<?> tasks(PlanView view) {
    return new Table<TaskRow>(
        "Tasks",
        TaskRow.allOf(view),
        List.of(
            text("Project", TaskRow::project),
            text("Task", TaskRow::name),
            text("Roles", TaskRow::roles),
            text("Team", row -> String.join("; ", row.figures().team())),
            number("Estimated hours", TaskRow::estimatedHours),
            number("Booked hours", row -> row.figures().bookedHours()),
            date("First day", TaskRow::firstDay),
            date("Last day", TaskRow::lastDay)));
  }

  private static Table<?> bookings(PlanView view) {
    return new Table<Booking>(
        "Bookings",
        view.figures().bookings(),
        List.of(
            number("Week", Booking::week),
            text("ISO week", row -> view.weekLabel(row.week())),
            date("Monday", row -> view.monday(row.week())),
            text("Person", Booking::person),
            text("Project", Booking::project),
            text("Task", Booking::task),
            text("Role", Booking::role),
            number("Hours", Booking::hours)));
  }

  private static Table<?> load(PlanView view) {
    return new Table<PersonWeek>(
        "Load",
        PersonWeek.allOf(view),
        List.of(
            text("Person", PersonWeek::person),
            number("Week", PersonWeek::week),
            text("ISO week", row -> view.weekLabel(row.week())),
            date("Monday", row -> view.monday(row.week())),
            number("Capacity hours", row -> row.capacity(view)),
            number("Booked hours", row -> row.booked(view))));
  }

  private static Table<?> timetable(PlanView view) {
    return new Table<Slot>(
        "Timetable",
        view.timetable(),
        List.of(
            date("Date", Slot::date),
            text("ISO week", row -> view.weekLabel(view.weekOf(row.date()))),
            text("Person", Slot::person),
            text("Project", Slot::project),
            text("Task", Slot::task),
            text("Role", Slot::role),
            number("From", Slot::from),
            number("To", Slot::to),
            number("Hours", Slot::hours)));
  }

  private static String status(PlanView view, ProjectFigures project) {
    if (!view.isCurrent(project)) {
      return "cancelled";
    }
    if (project.leftOut()) {
      return "left out";
    }
    if (view.result().missedDeadlines().stream()
        .anyMatch(each -> each.project().equals(project.project().name()))) {
      return "misses deadline";
    }
    return project.weeksLate() > 0 ? "late" : "planned";
  }
}
