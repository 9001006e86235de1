package p3d.model.time;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import p3d.model.History;
import p3d.model.Ledger;
import p3d.model.Limits;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Repeat;
import p3d.model.Task;
import p3d.model.WorkCalendar;

/** When standing work runs, and in which periods. */
public final class Standing {
  private Standing() {}

  /** Returns the standing tasks by project, as a plan lists them. */
  public static Map<String, Set<String>> tasksOf(Portfolio portfolio) {
    Map<String, Set<String>> all = new HashMap<>();
    for (Project project : portfolio.projects()) {
      project.tasks().stream()
          .filter(Task::isStanding)
          .forEach(
              task ->
                  all.computeIfAbsent(project.name(), name -> new HashSet<>()).add(task.name()));
    }
    return all;
  }

  public static Days days(Project project, Task task) {
    LocalDate first = Objects.requireNonNullElse(task.start(), project.start());
    LocalDate last =
        Stream.of(task.deadline(), project.deadline(), project.due())
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    return new Days(first, last)
        .from(project.firstDay())
        .until(Objects.requireNonNullElse(project.deadline(), last));
  }

  /** Returns whether a task's Hours are those of a period, and so are never used up. */
  public static boolean recurs(Task task) {
    return task.repeat() == Repeat.WEEKLY || task.repeat() == Repeat.MONTHLY;
  }

  /** Returns the week or the month that holds a day. */
  public static Days periodOf(LocalDate day, Repeat repeat) {
    return repeat == Repeat.WEEKLY ? Days.weekOf(day) : Days.of(YearMonth.from(day));
  }

  /**
   * Returns the share of a week or month that some of its days are. Holidays shorten only a month's
   * weeks.
   */
  public static double share(Days part, Repeat repeat, WorkCalendar calendar) {
    if (part.equals(periodOf(part.first(), repeat))) {
      return 1;
    }
    Predicate<LocalDate> counts =
        day ->
            repeat == Repeat.WEEKLY
                ? calendar.workDays().contains(day.getDayOfWeek())
                : calendar.isWorkDay(day);
    return (double) part.count(counts) / Math.max(1, periodOf(part.first(), repeat).count(counts));
  }

  /** Returns some days, cut where one period ends and the next begins. */
  public static List<Days> byPeriod(Days days, Repeat repeat) {
    List<Days> parts = new ArrayList<>();
    for (Days rest = days; !rest.isEmpty(); ) {
      Days period = periodOf(rest.first(), repeat);
      parts.add(rest.within(period));
      rest = rest.from(period.last().plusDays(1));
    }
    return parts;
  }

  /** Returns the days that a portfolio's plans can cover. */
  public static Days planned(Portfolio portfolio, WorkCalendar calendar) {
    History history = portfolio.history();
    Ledger ledger = history == null ? null : history.ledger();
    return new Days(
        ledger == null ? portfolio.settings().planStart() : ledger.firstDay(),
        calendar.monday(Limits.WEEKS).plusDays(6));
  }

  /** Returns how many times a task's Hours are needed within some days; 1 unless it recurs. */
  public static double periods(Project project, Task task, Days within, WorkCalendar calendar) {
    Repeat repeat = task.repeat();
    return repeat == null || !recurs(task)
        ? 1
        : byPeriod(days(project, task).within(within), repeat).stream()
            .mapToDouble(part -> share(part, repeat, calendar))
            .sum();
  }
}
