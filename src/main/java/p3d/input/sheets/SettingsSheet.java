package p3d.input.sheets;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Book;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.table.Setting;
import p3d.input.table.Sheet;
import p3d.input.table.Table;
import p3d.input.text.DateOrder;
import p3d.input.text.Names;
import p3d.input.text.PublicHolidays;
import p3d.input.text.Times;
import p3d.input.text.Week;
import p3d.input.text.WorkDays;
import p3d.input.text.YesNo;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.past.Statements;
import p3d.model.text.Notes;
import p3d.model.text.Words;

/** The Settings sheet. Read it first: it says how the other sheets' dates are meant. */
final class SettingsSheet {
  private static final Column VALUE = Column.SETTING_VALUE;
  private static final Settings DEFAULTS = Settings.defaults(LocalDate.EPOCH);

  private final Map<Setting, Row> rows = new EnumMap<>(Setting.class);
  private final double dayHours;
  private final WorkDays workDays;
  private final boolean weekIsKnown;

  SettingsSheet(Book book) {
    Table table = book.table(Sheet.SETTINGS);
    for (Row row : table.rows()) {
      add(row);
    }
    DateOrder order = value(Setting.DATE_ORDER, row -> row.parsed(VALUE, DateOrder::parse));
    if (order != null) {
      book.conventions().state(order);
    }
    Double hours = value(Setting.DAY_HOURS, row -> row.hours(VALUE, 0.25, 24));
    dayHours = Objects.requireNonNullElse(hours, DEFAULTS.dayHours());
    WorkDays days = value(Setting.WORK_DAYS, row -> workDays(row, VALUE));
    workDays =
        days == null
            ? new WorkDays(DEFAULTS.workDays(), Map.of())
            : new WorkDays(
                days.days(),
                days.hours().entrySet().stream()
                    .filter(own -> own.getValue() < dayHours)
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    // A day counts in whole quarter hours, so that 5d stays exactly one week of the plan.
    double day = Math.floor(dayHours * 4) / 4;
    book.conventions()
        .state(
            new Week(
                day,
                workDays().size(),
                workDays().stream()
                    .mapToDouble(each -> workDays.hours().getOrDefault(each, day))
                    .sum()));
    weekIsKnown =
        !table.failed()
            && (hours != null || !isSet(Setting.DAY_HOURS))
            && (days != null || !isSet(Setting.WORK_DAYS));
    Row dayRow = rows.get(Setting.DAY_HOURS);
    if (dayRow != null) {
      Rounding.noteQuarters(dayRow, VALUE, dayHours);
    }
  }

  private void add(Row row) {
    row.require(Column.SETTING);
    String name = row.text(Column.SETTING);
    if (name == null || !row.has(VALUE)) {
      return;
    }
    Setting setting = Setting.titled(name);
    if (setting == null) {
      reportUnknown(name, row);
      return;
    }
    if (setting.isAddition()) {
      row.markAddition(setting);
    }
    Row first = rows.putIfAbsent(setting, row);
    if (first != null) {
      // Only the value of an addition can be passed over.
      row.fault(
          setting.isAddition() ? VALUE : Column.SETTING,
          Names.quote(name) + " is already set in row " + first.number() + "; remove one");
    }
  }

  private static void reportUnknown(String name, Row row) {
    String meant = Names.closest(name, titles(false));
    String added = Names.suggest(name, titles(true), "");
    if (meant == null && added.isEmpty()) {
      row.note(Column.SETTING, "is not a setting, and is passed over");
    } else if (meant == null) {
      row.warnFew(Column.SETTING, "is not a setting, and is passed over" + added);
    } else {
      row.refuse(Column.SETTING, "is not a setting; did you mean '" + meant + "'?");
    }
  }

  private static List<String> titles(boolean ofAdditions) {
    return Stream.of(Setting.values())
        .filter(setting -> setting.isAddition() == ofAdditions)
        .map(Setting::title)
        .toList();
  }

  private <T> @Nullable T value(Setting setting, Getter<T> getter) {
    Row row = rows.get(setting);
    return row == null ? null : getter.from(row);
  }

  private <T> T value(Setting setting, Getter<T> getter, T otherwise) {
    T value = value(setting, getter);
    return value == null ? otherwise : value;
  }

  boolean isSet(Setting setting) {
    return rows.containsKey(setting);
  }

  Set<DayOfWeek> workDays() {
    return workDays.days();
  }

  /** Reads a cell of work days, none of which may outlast Day hours. */
  @Nullable WorkDays workDays(Row row, Column column) {
    WorkDays days = row.parsed(column, WorkDays::parse);
    if (days == null || days.hours().isEmpty()) {
      return days;
    }
    if (Collections.max(days.hours().values()) > dayHours) {
      row.refuse(
          column,
          "has a day of more than the "
              + Words.number(dayHours)
              + " Day hours; set those to the longest day in Settings, and give shorter days their hours");
      return null;
    }
    if (days.hours().values().stream().anyMatch(hours -> hours * 4 % 1 != 0)) {
      row.note(column, "has a day that is rounded down to whole quarter hours");
    }
    return days;
  }

  /** Returns the hours of someone's days; the firm's fill in what those leave open. */
  double hoursOf(WorkDays own) {
    return own.days().stream()
        .mapToDouble(
            day -> own.hours().getOrDefault(day, workDays.hours().getOrDefault(day, dayHours)))
        .sum();
  }

  LocalDate planStart(LocalDate earliestStart) {
    return value(Setting.PLAN_START, row -> row.date(VALUE), earliestStart);
  }

  double weekHours() {
    return hoursOf(workDays);
  }

  /** Returns false after a fault that leaves {@link #weekHours} a guess. */
  boolean weekIsKnown() {
    return weekIsKnown;
  }

  /** Returns the manager role, in the spelling of the people who hold it. */
  String managerRole(Staff staff, String otherwise) {
    String name = value(Setting.MANAGER_ROLE, row -> row.text(VALUE), otherwise);
    Row row = rows.get(Setting.MANAGER_ROLE);
    if (row != null && !staff.isHeld(name)) {
      row.note(
          VALUE,
          "is a role that nobody holds, so projects get no manager"
              + Names.suggest(name, staff.roleNames(), ""));
    }
    return staff.spelling(name);
  }

  Settings settings(LocalDate planStart, String managerRole, PublicHolidays holidays) {
    return Settings.builder(planStart)
        .planEnd(value(Setting.PLAN_END, row -> row.date(VALUE)))
        .managerRole(managerRole)
        .maxPeoplePerTask(
            value(
                Setting.MAX_PEOPLE_PER_TASK, row -> row.count(VALUE), DEFAULTS.maxPeoplePerTask()))
        .maxTasksPerWeek(
            value(Setting.MAX_TASKS_PER_WEEK, row -> row.count(VALUE), DEFAULTS.maxTasksPerWeek()))
        .minBookingHours(
            value(
                Setting.MIN_BOOKING_HOURS,
                row -> row.hours(VALUE, 0, 7 * 24),
                DEFAULTS.minBookingHours()))
        .dayHours(dayHours)
        .workDays(workDays())
        .shortDays(workDays.hours())
        .holidays(value(Setting.HOLIDAYS, row -> row.parsed(VALUE, holidays::parse)))
        .dayStarts(value(Setting.DAY_STARTS, row -> row.parsed(VALUE, Times::ofDay)))
        .timeZone(value(Setting.TIME_ZONE, row -> row.parsed(VALUE, Times::zone)))
        .preferFallback(yesOrNo(Setting.PREFER_FALLBACK, DEFAULTS.preferFallback()))
        .managersMayHelp(yesOrNo(Setting.MANAGERS_MAY_HELP, DEFAULTS.managersMayHelp()))
        .padSmallTasks(yesOrNo(Setting.PAD_SMALL_TASKS, DEFAULTS.padSmallTasks()))
        .remainingAsOf(value(Setting.REMAINING_AS_OF, row -> row.date(VALUE)))
        .build();
  }

  private boolean yesOrNo(Setting setting, boolean otherwise) {
    return value(setting, row -> row.parsed(VALUE, YesNo::parse), otherwise);
  }

  /** The reader cannot tell a first plan from a re-plan, so the notes hold for both. */
  void noteRemainingAsOf(Settings settings, List<Project> projects) {
    Row row = rows.get(Setting.REMAINING_AS_OF);
    LocalDate date = settings.remainingAsOf();
    if (row == null || date == null) {
      return;
    }
    if (projects.stream()
        .flatMap(project -> project.tasks().stream())
        .flatMap(task -> task.needs().stream())
        .allMatch(need -> Statements.remainingOf(need) == null)) {
      row.note(VALUE, "has no effect, because no task has a Remaining or Done");
    } else if (date.isAfter(settings.planStart())) {
      row.note(
          VALUE,
          Notes.ONLY_IN_A_REPLAN
              + "; a first plan takes Remaining and Done as true on "
              + settings.planStart());
    }
  }

  void noteRounding(Settings settings, Rounding rounding) {
    Row row = rows.get(Setting.MIN_BOOKING_HOURS);
    if (row != null) {
      rounding.noteSteps(row, VALUE, settings.minBookingHours());
    }
  }
}
