package p3d.input.table;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import p3d.input.text.Unit;

/**
 * Each sheet's columns, in the order in which they are written. Another tool's name with two usual
 * meanings, such as Duration or Finish on a project, is left out: it gets a note instead of a
 * guess.
 */
final class Fields {
  private static final List<String> EFFORT =
      List.of(
          "Effort",
          "Estimate",
          "Estimated hours",
          "Estimated effort",
          "Planned hours",
          "Total hours",
          "Work",
          "Person days",
          "Man days");
  private static final List<String> PREDECESSORS =
      List.of("Predecessors", "Predecessor", "Depends on", "Dependencies", "Blocked by");

  private static final List<String> BILL_RATES =
      List.of("Billing rate", "Billable rate", "Charge-out rate");
  private static final Field ROLE =
      Field.of(
          Column.ROLE,
          "The role that does this work, from People. 'Designer or Tester' takes a holder of either.");
  private static final Map<Sheet, List<Field>> BY_SHEET = new EnumMap<>(Sheet.class);

  static {
    for (Sheet sheet : Sheet.values()) {
      BY_SHEET.put(sheet, list(sheet));
    }
  }

  private Fields() {}

  /** Returns the columns that help to match a time tracker's rows, and are never written. */
  static List<Field> ofTrackers() {
    return List.of(
        Field.of(Column.FIRST_NAME, "").alsoNamed("Given name"),
        Field.of(Column.LAST_NAME, "").alsoNamed("Surname", "Family name"),
        Field.of(Column.EMAIL, ""),
        Field.of(Column.PROJECT_CODE, "").alsoNamed("Project key"),
        Field.of(Column.ISSUE_KEY, "").alsoNamed("Work item key"),
        Field.of(Column.PARENT_KEY, ""),
        Field.of(Column.DESCRIPTION, "").alsoNamed("Notes", "Note", "Work description"));
  }

  static List<Field> of(Sheet sheet) {
    return Objects.requireNonNull(BY_SHEET.get(sheet));
  }

  /** Returns the unit of the numbers below another tool's name. */
  static Unit unit(String otherName) {
    return switch (otherName) {
      case "FTE" -> Unit.FTE;
      case "Days per week", "Person days", "Man days" -> Unit.DAYS;
      default -> Unit.HOURS;
    };
  }

  private static List<Field> list(Sheet sheet) {
    return switch (sheet) {
      case PEOPLE -> people();
      case PROJECTS -> projects();
      case TASKS -> tasks();
      case TYPES -> types();
      case LEAVE -> leave();
      case ACTUALS -> actuals();
      case HISTORY -> history();
      case SETTINGS ->
          List.of(
              Field.of(Column.SETTING, "The name of a setting."),
              Field.of(Column.SETTING_VALUE, "Empty: the default."));
      case PERSONAS -> neverWritten(Column.ID, Column.NOMBRE, Column.FACTOR);
      case ROLES -> neverWritten(Column.ID_ROL, Column.ROLES);
      case ROLES_PERSONAS -> neverWritten(Column.ID_PER, Column.ID_ROL);
      case TAREAS -> neverWritten(Column.ID_TAR, Column.TAREA);
      case PROYECTOS ->
          neverWritten(
              Column.ID_PROY,
              Column.TITULO,
              Column.FECHA_INICIO,
              Column.HORAS_TOTALES,
              Column.TIPO);
      case PROY_TAREAS -> neverWritten(Column.ID_PROY, Column.ID_TAR, Column.HORAS, Column.ID_ROL);
    };
  }

  private static List<Field> neverWritten(Column... columns) {
    return Stream.of(columns).map(column -> Field.of(column, "")).toList();
  }

  private static List<Field> people() {
    return List.of(
        Field.of(
                Column.PERSON,
                "Their name. Terms that change take one row for each period, with From and Until.")
            .alsoNamed("Name", "Full name", "Employee", "Resource", "Team member"),
        Field.of(
                Column.ROLES,
                "The roles this person holds, separated by ';'. 'Designer:2' gives one role its own factor.")
            .alsoNamed("Role"),
        Field.of(
            Column.FACTOR,
            "The hours this person needs for one estimated hour: 2 takes twice as long. Empty: 1."),
        Field.of(Column.WEEKLY_HOURS, "Hours a week for projects. Empty: all of their work days.")
            .alsoNamed(
                "Hours per week", "Hours a week", "Hours/week", "h/week", "FTE", "Days per week"),
        Field.of(Column.FROM, "The first day at work, for someone who joins.")
            .alsoNamed("Available from", "Start date", "First day"),
        Field.of(Column.UNTIL, "The last day at work, for someone who leaves.")
            .alsoNamed("Available until", "Available to", "End date", "Last day"),
        Field.of(
                Column.WORK_DAYS,
                "This person's own, such as Mon-Thu. Mon-Thu; Fri:4 gives a day its own hours. Empty: as in Settings.")
            .alsoNamed("Working days")
            .offering("Mon-Thu", "Tue-Fri", "Mon-Wed", "Wed-Fri"),
        Field.of(
                Column.GROUPS,
                "Their offices and teams, separated by ';'. A row of Leave can name a group.")
            .alsoNamed("Group", "Office", "Location", "Team"),
        Field.of(
                Column.RATE,
                "The cost of a booked hour. It steers the plan only for someone External.")
            .alsoNamed("Hourly rate", "Cost per hour", "Hourly cost", "Standard rate", "Std. rate"),
        Field.of(
                Column.BILL_RATE,
                "What a booked hour earns, on a project with no Price or Bill rate.")
            .alsoNamed(BILL_RATES),
        Field.of(Column.EXTERNAL, "yes: a subcontractor, booked only to win a bid or keep a date.")
            .alsoNamed("Subcontractor", "Contractor")
            .offering("yes", "no"),
        Field.of(
                Column.HOLIDAYS,
                "Their country or region, such as DE or DE-BY. Empty: as in Settings. '-': none.")
            .alsoNamed("Public holidays", "Holiday calendar"));
  }

  private static List<Field> projects() {
    return List.of(
        Field.of(Column.PROJECT, "A name that no other project has.").alsoNamed("Name", "Title"),
        Field.of(Column.START, "The first day on which work can start.").alsoNamed("Planned start"),
        Field.of(
            Column.TYPE,
            "Any label. A type from the Types sheet, with Hours, stands in for rows in Tasks."),
        Field.of(
                Column.HOURS,
                "The total that the type splits into tasks. Only for a project with no rows in Tasks.")
            .alsoNamed(EFFORT),
        Field.of(Column.DUE, "The project counts as late after this day.").alsoNamed("Target date"),
        Field.of(Column.DEADLINE, "The project must end by this day."),
        Field.of(
            Column.PRIORITY,
            "Higher matters more: 2 counts as much as two projects of 1. Empty: 1."),
        Field.of(Column.MANAGER, "Who must manage the project. Empty: p3d chooses.")
            .alsoNamed("Project manager", "PM"),
        Field.of(Column.EARLIEST_START, "How far Start may be brought forward, where that helps."),
        Field.of(
                Column.OPTIONAL,
                "yes: planned only if it can end by its Deadline and by Plan end. Empty: no.")
            .offering("yes", "no"),
        Field.of(
            Column.VALUE,
            "What an optional project is worth, in any unit. Empty: its Price times its Chance, else 1."),
        Field.of(Column.LATE_COST, "What each week past Due loses, in the unit of Value. Empty: 0.")
            .alsoNamed("Penalty per week"),
        Field.of(
                Column.AFTER,
                "The projects that must end before this one begins, separated by ';'. Empty: none.")
            .alsoNamed(PREDECESSORS),
        Field.of(
                Column.MAX_PEOPLE, "The most people over all the project's tasks. Empty: no limit.")
            .alsoNamed("Max team size"),
        Field.of(Column.CLIENT, "Groups and filters the results.").alsoNamed("Customer"),
        Field.of(
                Column.PRICE,
                "A fixed price, earned as the hours are booked. If all its work repeats, that of a week or month.")
            .alsoNamed("Fixed price", "Fixed fee"),
        Field.of(
                Column.BILL_RATE,
                "With no Price, what a booked hour earns. 0: internal work. Empty: each person's own.")
            .alsoNamed(BILL_RATES),
        Field.of(
                Column.CHANCE,
                "Below 100%, the project is tentative, and gives way to the others. Empty: 100%.")
            .alsoNamed("Probability", "Win probability"));
  }

  private static List<Field> tasks() {
    return List.of(
        Field.of(Column.PROJECT, "A project from the Projects sheet."),
        Field.of(
                Column.TASK,
                "The task's name. A task that needs several roles has one row for each.")
            .alsoNamed("Name", "Title", "Activity"),
        ROLE,
        Field.of(
                Column.HOURS,
                "The estimate, for someone of factor 1. 0 makes a milestone. 3d and 2w are days and weeks.")
            .alsoNamed(EFFORT),
        Field.of(
                Column.AFTER,
                "The tasks that this one follows, separated by ';'. Empty: the project's task above. '-': none."
                    + " 'Shop > Build' is in another project, 'Build SS' counts from its start, 'Build FF' binds this task's end,"
                    + " and 'Build +2d' has its own lag.")
            .alsoNamed(PREDECESSORS),
        Field.of(
            Column.LAG,
            "Working hours to wait after those tasks. A negative number lets them overlap."),
        Field.of(Column.MAX_PEOPLE, "The largest team for this task. Empty: as in Settings.")
            .alsoNamed("Max team size"),
        Field.of(Column.PEOPLE, "Exactly who does this work, separated by ';'. Empty: p3d chooses.")
            .alsoNamed(
                "Assignee",
                "Assignees",
                "Assigned to",
                "Resource",
                "Resources",
                "Resource names",
                "Person"),
        Field.of(Column.REMAINING, "The estimated hours still to do, once work has begun. 0: done.")
            .alsoNamed("Remaining work", "Remaining effort"),
        Field.of(Column.START, "The task has no work before this day. Empty: the project's.")
            .alsoNamed("Start no earlier than", "Not before", "Earliest start"),
        Field.of(Column.DEADLINE, "The task must end by this day.")
            .alsoNamed("Finish no later than"),
        Field.of(
                Column.MAX_LOAD,
                "The most of a person's weekly hours that the task may take, such as 50%. Empty: all.")
            .alsoNamed("Max allocation"),
        Field.of(
                Column.TOGETHER,
                "yes: a meeting. One person for each row, or its People, all at the same hours. The rows need equal Hours.")
            .alsoNamed("Meeting")
            .offering("yes", "no"),
        Field.of(
                Column.DONE,
                "The share of this row's Hours that is done, such as 25%. Remaining overrules it.")
            .alsoNamed(
                "% work complete",
                "% complete",
                "Percent complete",
                "Percentage complete",
                "% completed",
                "Percent done",
                "Progress",
                "Completion"),
        Field.of(
                Column.REPEAT,
                "Standing work, from Start to Deadline. weekly, monthly: Hours are needed in each period. spread: Hours are the total.")
            .offering("weekly", "monthly", "spread"),
        Field.of(
            Column.DURATION,
            "How long the task lasts, such as 10d or 4w. With 0 Hours, a wait. 'project': from the project's first week to its last."),
        Field.of(
                Column.LOW,
                "For forecasts: the true hours lie below this one time in ten. Empty: as the record has it.")
            .alsoNamed("Optimistic", "Best case"),
        Field.of(Column.HIGH, "For forecasts: the true hours lie above this one time in ten.")
            .alsoNamed("Pessimistic", "Worst case"));
  }

  private static List<Field> types() {
    Set<Column> ofTasks =
        EnumSet.of(
            Column.LAG,
            Column.MAX_PEOPLE,
            Column.MAX_LOAD,
            Column.TOGETHER,
            Column.REPEAT,
            Column.DURATION);
    return Stream.concat(
            Stream.of(
                Field.of(
                    Column.TYPE, "The type's name, on each of its rows. AI and BI are built in."),
                Field.of(
                    Column.TASK,
                    "The task's name. A task that needs several roles has one row for each."),
                ROLE,
                Field.of(
                    Column.SHARE,
                    "This row's share of the project's Hours. A type's shares add up to 100%."),
                Field.of(
                    Column.HOURS,
                    "In place of a Share: hours that every project of the type has on top, whatever its size."),
                Field.of(
                    Column.AFTER,
                    "The type's tasks that this one follows, as in Tasks. Empty: the task above. '-': none.")),
            tasks().stream().filter(field -> ofTasks.contains(field.column())))
        .toList();
  }

  private static List<Field> actuals() {
    return List.of(
        Field.of(
                Column.PERSON,
                "Who worked. Their rows replace all their planned hours in that week, so give the whole week.")
            .alsoNamed(
                "Full name", "Employee", "Resource", "Team member", "User", "Member", "Name"),
        Field.of(
            Column.PROJECT, "A project from the Projects sheet, or one that an earlier plan had."),
        Field.of(Column.TASK, "One of that project's tasks.")
            // Tempo has an Activity Name too, which is not the issue's.
            .alsoNamed("Issue summary", "Work item summary", "Activity"),
        Field.of(
                Column.DATE,
                "The day of the work. Rows from Plan start on count in a re-plan, up to its as-of day.")
            .alsoNamed("Work date", "Spent date", "Day", "Start date"),
        Field.of(
                Column.HOURS,
                "The hours worked, overtime included. 0: none in that week. A negative row corrects the others.")
            // Clockify rounds its decimals, so they come last.
            .alsoNamed(
                "Actual hours",
                "Actual work",
                "Hours worked",
                "Logged hours",
                "Time spent",
                "Duration",
                "Duration (decimal)"),
        Field.of(Column.ROLE, "Needed only where the person holds several of the task's roles."));
  }

  private static List<Field> history() {
    return List.of(
        Field.of(Column.PROJECT, "Any earlier project. The errors of one project go together."),
        Field.of(Column.TASK, "Any finished task of it."),
        Field.of(Column.ROLE, "The role that did the work."),
        Field.of(Column.ESTIMATE, "The hours that it was estimated at.")
            .alsoNamed("Estimated hours", "Original estimate", "Planned hours"),
        Field.of(Column.ACTUAL, "The hours that it took. Forecasts learn from these two.")
            .alsoNamed("Actual work", "Hours worked", "Time spent"),
        Field.of(Column.TYPE, "The project's type."));
  }

  private static List<Field> leave() {
    return List.of(
        // Not Name, which is as often that of a holiday.
        Field.of(
                Column.PERSON,
                "The people or groups who are away, separated by ';'. Empty: everyone, as on a public holiday.")
            .alsoNamed("Employee", "Resource", "Team member"),
        Field.of(Column.FROM, "The first day.").alsoNamed("Start", "First day", "Date"),
        Field.of(Column.TO, "The last day, inclusive. Empty: one day.")
            .alsoNamed("End", "Until", "Last day"),
        Field.of(
            Column.RESERVED_HOURS,
            "Hours a week kept free for other work, such as support. Empty: away."),
        Field.of(Column.HALF_DAY, "The half of each day that is taken. Empty: all of it.")
            .alsoNamed("Part of day")
            .offering("morning", "afternoon"));
  }
}
