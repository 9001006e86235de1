package p3d.output.view;

import static p3d.output.view.Column.date;
import static p3d.output.view.Column.number;
import static p3d.output.view.Column.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import p3d.model.Booking;
import p3d.model.NeedId;
import p3d.model.Project;
import p3d.model.ProjectFigures;
import p3d.model.Slot;
import p3d.output.money.Breakdown;
import p3d.output.money.Money;

/** The tidy tables of a plan, the same in the workbook and in CSV. */
public enum PlanTable {
  PROJECTS,
  TASKS,
  BOOKINGS,
  LOAD,
  TIMETABLE,
  FORECAST,
  REVENUE_FORECAST,
  ESTIMATES,
  MONEY_BY_MONTH,
  MONEY_BY_PROJECT,
  MONEY_BY_CLIENT,
  MONEY_BY_PERSON,
  HOLIDAYS;

  /** Returns whether it is left off where it has no rows. */
  public boolean isOptional() {
    return compareTo(TIMETABLE) > 0;
  }

  public Table<?> of(PlanView view) {
    return switch (this) {
      case PROJECTS -> projects(view);
      case TASKS -> marked(view, tasks(view), TaskRow::project);
      case BOOKINGS -> marked(view, bookings(view), Booking::project);
      case LOAD -> load(view);
      case TIMETABLE -> marked(view, timetable(view), Slot::project);
      case MONEY_BY_MONTH -> MoneyTables.by("Month", view, Breakdown::byMonth);
      case MONEY_BY_PROJECT -> MoneyTables.by("Project", view, Breakdown::byProject);
      case MONEY_BY_CLIENT -> MoneyTables.by("Client", view, Breakdown::byClient);
      case MONEY_BY_PERSON -> MoneyTables.by("Person", view, Breakdown::byPerson);
      case FORECAST -> ForecastTables.dates(view);
      case REVENUE_FORECAST -> ForecastTables.revenue(view);
      case ESTIMATES -> ForecastTables.record(view);
      case HOLIDAYS -> PublicHoliday.table(view);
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
                date("First day", PlanView::firstDay),
                date("Last day", PlanView::lastDay),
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
    Money money = view.money();
    if (money != null) {
      columns.add(number("Cost", row -> money.ofProject(row.project().name()).wholeCost()));
    }
    // Last, so that the columns before it stay where other programs look for them.
    columns.add(date("End", ProjectFigures::end));
    columns.add(
        number("Hours worked", row -> HoursSoFar.of(view.result().portfolio(), row).worked()));
    columns.add(
        number("Hours to come", row -> HoursSoFar.of(view.result().portfolio(), row).toCome()));
    return marked(
        view, new Table<>("Projects", view.projects(), columns), row -> row.project().name());
  }

  /** Adds the columns Client and Tentative, where the portfolio has any. */
  private static <R> Table<R> marked(PlanView view, Table<R> table, Function<R, String> project) {
    Map<String, String> clients =
        view.result().portfolio().projects().stream()
            .filter(each -> !each.client().isEmpty())
            .collect(Collectors.toMap(Project::name, Project::client));
    List<Column<R>> columns = new ArrayList<>(table.columns());
    if (!clients.isEmpty()) {
      columns.add(text("Client", row -> clients.get(project.apply(row))));
    }
    if (!view.tentative().isEmpty()) {
      columns.add(
          text("Tentative", row -> view.tentative().contains(project.apply(row)) ? "yes" : "no"));
    }
    return new Table<>(table.name(), table.rows(), columns);
  }

  private static Table<TaskRow> tasks(PlanView view) {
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

  private static Table<Booking> bookings(PlanView view) {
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
            text(
                "Role",
                row ->
                    view.roles()
                        .of(
                            row.person(),
                            new NeedId(row.project(), row.task(), row.role()),
                            view.monday(row.week()))),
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

  private static Table<Slot> timetable(PlanView view) {
    return new Table<Slot>(
        "Timetable",
        view.timetable(),
        List.of(
            date("Date", Slot::date),
            text("ISO week", row -> view.weekLabel(view.weekOf(row.date()))),
            text("Person", Slot::person),
            text("Project", Slot::project),
            text("Task", Slot::task),
            text("Role", view.roles()::of),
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
