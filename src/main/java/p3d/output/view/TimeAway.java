package p3d.output.view;

import static p3d.output.view.Column.date;
import static p3d.output.view.Column.number;
import static p3d.output.view.Column.text;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import p3d.model.Person;
import p3d.model.WorkCalendar;

/** The days and half days of their own work week that people miss during the plan. */
public final class TimeAway {
  private TimeAway() {}

  /** Work days in a row that someone misses in the same way. */
  private record Run(String person, LocalDate from, LocalDate to, Absence absence, int days) {}

  /** Returns what someone misses of one week. Days before the plan's start are no absence. */
  public static SortedMap<LocalDate, Absence> in(PlanView view, Person person, int week) {
    WorkCalendar calendar = view.figures().calendar();
    LocalDate planStart = view.result().portfolio().settings().planStart();
    SortedMap<LocalDate, Absence> missed = new TreeMap<>();
    LocalDate monday = view.monday(week);
    for (DayOfWeek day : calendar.workDays()) {
      LocalDate date = monday.plusDays(day.getValue() - 1L);
      Absence absence =
          date.isBefore(planStart)
              ? null
              : Absence.of(calendar, view.result().portfolio().settings(), person, date);
      if (absence != null && absence != Absence.DAY_OFF) {
        missed.put(date, absence);
      }
    }
    return missed;
  }

  public static Table<?> table(PlanView view) {
    List<Run> runs = new ArrayList<>();
    view.result().portfolio().people().forEach(person -> runs.addAll(runsOf(view, person)));
    return new Table<Run>(
        "Away",
        runs,
        List.of(
            text("Person", Run::person),
            date("From", Run::from),
            date("To", Run::to),
            text("Absence", run -> run.absence().label()),
            number("Work days", run -> run.days() * (run.absence().isHalfDay() ? 0.5 : 1))));
  }

  private static List<Run> runsOf(PlanView view, Person person) {
    List<Run> runs = new ArrayList<>();
    for (int week = 1; week <= view.figures().weeksWithWork(); week++) {
      for (Map.Entry<LocalDate, Absence> day : in(view, person, week).entrySet()) {
        LocalDate date = day.getKey();
        Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (last != null
            && last.absence() == day.getValue()
            && nextWorkDay(view, person, last.to()).equals(date)) {
          runs.set(
              runs.size() - 1,
              new Run(person.name(), last.from(), date, last.absence(), last.days() + 1));
        } else {
          runs.add(new Run(person.name(), date, date, day.getValue(), 1));
        }
      }
    }
    return runs;
  }

  private static LocalDate nextWorkDay(PlanView view, Person person, LocalDate date) {
    LocalDate next = date.plusDays(1);
    while (!view.workDaysOf(person.on(next)).contains(next.getDayOfWeek())) {
      next = next.plusDays(1);
    }
    return next;
  }
}
