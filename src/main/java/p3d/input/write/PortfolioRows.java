package p3d.input.write;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import p3d.input.sheets.BuiltInType;
import p3d.input.table.Column;
import p3d.input.table.Setting;
import p3d.input.table.Sheet;
import p3d.input.text.HalfDays;
import p3d.input.text.LinkText;
import p3d.input.text.Lists;
import p3d.input.text.Numbers;
import p3d.input.text.WorkDays;
import p3d.model.Actual;
import p3d.model.Holidays;
import p3d.model.Leave;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.Task;
import p3d.model.time.OwnWeek;

/** Lays a portfolio out as rows, leaving empty the cells whose default says the same. */
public final class PortfolioRows {
  private PortfolioRows() {}

  /**
   * For CSV files, which other programs read too: Plan start is always stated, and an addition only
   * if it is used.
   */
  public static Sheets plain(Portfolio portfolio) {
    Sheets sheets = of(portfolio);
    Settings defaults = Settings.defaults(portfolio.settings().planStart());
    for (Setting setting : Setting.values()) {
      Object value = value(setting, portfolio.settings());
      if (!setting.isAddition() || !Objects.equals(value, value(setting, defaults))) {
        sheets.add(Sheet.SETTINGS, setting.title(), value);
      }
    }
    return sheets;
  }

  /** For a workbook that is edited: Plan start keeps following the projects, and types show. */
  public static Sheets editable(Portfolio portfolio) {
    Sheets sheets = of(portfolio);
    Optional<LocalDate> earliest =
        portfolio.projects().stream().map(Project::start).min(Comparator.naturalOrder());
    addSettings(
        sheets,
        portfolio.settings(),
        !earliest.equals(Optional.of(portfolio.settings().planStart())));
    List<String> typesInUse = sheets.distinct(Sheet.PROJECTS, Column.TYPE).toList();
    for (BuiltInType.Step step : BuiltInType.STEPS) {
      if (typesInUse.contains(step.type())) {
        sheets.add(Sheet.TYPES, step.type(), step.task(), step.role(), step.share());
      }
    }
    return sheets;
  }

  /** For an import: Manager role is stated only if someone holds it, or it would earn a note. */
  public static Sheets imported(Portfolio portfolio) {
    Sheets sheets = of(portfolio);
    for (Setting setting : Setting.values()) {
      boolean stated = setting != Setting.MANAGER_ROLE || portfolio.hasManagers();
      sheets.add(
          Sheet.SETTINGS, setting.title(), stated ? value(setting, portfolio.settings()) : null);
    }
    return sheets;
  }

  private static Sheets of(Portfolio portfolio) {
    Sheets sheets = new Sheets();
    portfolio.people().stream()
        .flatMap(person -> person.periods().stream())
        .forEach(terms -> addPerson(sheets, terms, portfolio.settings()));
    portfolio.projects().forEach(project -> addProject(sheets, project, portfolio.settings()));
    for (Leave leave : portfolio.leave()) {
      sheets
          .add(Sheet.LEAVE, leave.person(), leave.from(), leave.to(), leave.reservedHours())
          .with(Column.HALF_DAY, leave.halfDay() == null ? null : HalfDays.spell(leave.halfDay()));
    }
    portfolio
        .pastEstimates()
        .forEach(
            row ->
                sheets.add(
                    Sheet.HISTORY,
                    row.project(),
                    row.task(),
                    row.role(),
                    row.estimate(),
                    row.actual(),
                    row.type()));
    for (Actual row : portfolio.actuals()) {
      sheets.add(
          Sheet.ACTUALS,
          row.person(),
          row.project(),
          row.task(),
          row.date(),
          row.hours(),
          row.role());
    }
    return sheets;
  }

  private static void addPerson(Sheets sheets, Person person, Settings settings) {
    double usual = person.factors().values().stream().findFirst().orElse(1.0);
    List<String> roles = new ArrayList<>();
    person
        .factors()
        .forEach(
            (role, factor) ->
                roles.add(
                    factor == usual && !role.contains(":")
                        ? role
                        : role + ":" + Numbers.spell(factor)));
    sheets
        .add(
            Sheet.PEOPLE,
            person.name(),
            listOrDash(roles),
            usual,
            person.weeklyHours(),
            person.from(),
            person.until())
        .with(
            Column.WORK_DAYS,
            person.workDays() == null && person.shortDays().isEmpty()
                ? null
                : new WorkDays(new OwnWeek(person, settings).days(), person.shortDays()).spell())
        .with(Column.GROUPS, Lists.join(person.groups()))
        .with(Column.RATE, person.rate())
        .with(Column.BILL_RATE, person.billRate())
        .with(Column.EXTERNAL, person.external() ? "yes" : null)
        .with(Column.HOLIDAYS, region(person.holidays()));
  }

  private static @Nullable String region(@Nullable Holidays holidays) {
    return holidays == null ? null : holidays.region();
  }

  private static void addProject(Sheets sheets, Project project, Settings settings) {
    Double price = project.price();
    sheets
        .add(Sheet.PROJECTS, project.name(), project.start(), project.type())
        .with(Column.DUE, project.due())
        .with(Column.DEADLINE, project.deadline())
        .with(Column.PRIORITY, project.priority() == 1 ? null : project.priority())
        .with(Column.MANAGER, project.manager())
        .with(Column.EARLIEST_START, project.earliestStart())
        .with(Column.OPTIONAL, project.optional() ? "yes" : null)
        .with(
            Column.VALUE,
            project.value() == (project.optional() && price != null ? price * project.chance() : 1)
                ? null
                : project.value())
        .with(Column.CLIENT, project.client())
        .with(Column.PRICE, price)
        .with(Column.BILL_RATE, project.billRate())
        .with(Column.CHANCE, project.isTentative() ? project.chance() : null)
        .with(Column.LATE_COST, project.lateCost() == 0 ? null : project.lateCost())
        .with(Column.AFTER, Lists.join(project.after()))
        .with(Column.MAX_PEOPLE, project.maxPeople());
    List<String> above = List.of();
    for (Task task : project.tasks()) {
      List<Need> needs = task.needs().isEmpty() ? List.of(Need.of("", 0)) : task.needs();
      for (int index = 0; index < needs.size(); index++) {
        Need need = needs.get(index);
        Sheets.Values row =
            sheets
                .add(
                    Sheet.TASKS,
                    project.name(),
                    task.name(),
                    String.join(" or ", need.roles()),
                    need.hours())
                .with(Column.PEOPLE, Lists.join(need.people()))
                .with(Column.REMAINING, need.remaining())
                .with(Column.DONE, need.done())
                .with(Column.LOW, need.low())
                .with(Column.HIGH, need.high());
        if (index == 0) {
          addTaskCells(row, task, above, settings);
        }
      }
      above = task.isStanding() || task.throughout() ? above : List.of(task.name());
    }
  }

  private static void addTaskCells(
      Sheets.Values row, Task task, List<String> above, Settings settings) {
    List<String> after = task.dependencies().stream().map(LinkText::spell).toList();
    row.with(
            Column.AFTER,
            task.isStanding()
                    || (task.links().isEmpty() && !task.throughout() && after.equals(above))
                ? null
                : listOrDash(after))
        .with(Column.LAG, task.lagHours() == 0 ? null : task.lagHours())
        .with(Column.MAX_PEOPLE, task.maxPeople())
        .with(Column.START, task.start())
        .with(Column.DEADLINE, task.deadline())
        .with(Column.MAX_LOAD, task.maxLoad())
        .with(Column.TOGETHER, task.together() ? "yes" : null)
        .with(Column.REPEAT, task.repeat() == null ? null : task.repeat().label())
        .with(Column.DURATION, duration(task, settings));
  }

  private static @Nullable String duration(Task task, Settings settings) {
    Double hours = task.duration();
    if (hours == null) {
      return task.throughout() ? "project" : null;
    }
    double days = hours / (Math.floor(settings.dayHours() * 4) / 4);
    return days * 2 % 1 == 0 ? Numbers.spell(days) + "d" : Numbers.unmistakable(hours) + "h";
  }

  private static String listOrDash(List<String> items) {
    return items.isEmpty() ? "-" : Lists.join(items);
  }

  static void addSettings(Sheets sheets, Settings settings, boolean withPlanStart) {
    for (Setting setting : Setting.values()) {
      boolean stated = withPlanStart || setting != Setting.PLAN_START;
      sheets.add(Sheet.SETTINGS, setting.title(), stated ? value(setting, settings) : null);
    }
  }

  private static @Nullable Object value(Setting setting, Settings settings) {
    return switch (setting) {
      case PLAN_START -> settings.planStart();
      case PLAN_END -> settings.planEnd();
      case MANAGER_ROLE -> settings.managerRole();
      case MAX_PEOPLE_PER_TASK -> settings.maxPeoplePerTask();
      case MAX_TASKS_PER_WEEK -> settings.maxTasksPerWeek();
      case MIN_BOOKING_HOURS -> settings.minBookingHours();
      case DAY_HOURS -> settings.dayHours();
      case WORK_DAYS -> new WorkDays(settings.workDays(), settings.shortDays()).spell();
      case HOLIDAYS -> region(settings.holidays());
      case DAY_STARTS -> Objects.toString(settings.dayStarts(), "");
      case TIME_ZONE -> Objects.toString(settings.timeZone(), "");
      case PREFER_FALLBACK -> settings.preferFallback() ? "yes" : "no";
      case MANAGERS_MAY_HELP -> settings.managersMayHelp() ? "yes" : "no";
      case PAD_SMALL_TASKS -> settings.padSmallTasks() ? "yes" : "no";
      case REMAINING_AS_OF -> settings.remainingAsOf();
      case DATE_ORDER -> null;
    };
  }
}
