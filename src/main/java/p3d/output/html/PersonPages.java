package p3d.output.html;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import p3d.model.History;
import p3d.model.NeedId;
import p3d.model.Person;
import p3d.model.Plan;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.WorkCalendar;
import p3d.output.html.generated.JtepersonGenerated;
import p3d.output.view.Absence;
import p3d.output.view.BrokenDeadlines;
import p3d.output.view.HeldRoles;
import p3d.output.view.Tentative;
import p3d.output.view.WorkingDay;
import p3d.planner.MissedDeadline;
import p3d.planner.PlanResult;

/** Writes a page for each person that holds their own work and nothing about anyone else. */
public final class PersonPages {
  private final Assets assets = Assets.of(List.of("base", "person"), List.of("person"));
  private final Map<String, List<Slot>> slots;
  private final Map<String, Person> people;
  private final Set<NeedId> meetings = new HashSet<>();
  private final Plan plan;
  private final String mark;
  private final List<MissedDeadline> missed;
  private final WorkCalendar calendar;
  private final Settings settings;
  private final HeldRoles roles;
  private final Set<String> tentative;
  private final @Nullable LocalDate asOf;

  /** Sorts the timetable by person once, so that a page costs only its own work. */
  public PersonPages(PlanResult result) {
    this(result, "");
  }

  /** Takes a mark that says what the plan is, if it is not the accepted one. */
  public PersonPages(PlanResult result, String mark) {
    this.mark = mark;
    plan = result.plan();
    missed = result.missedDeadlines();
    slots = plan.timetable().stream().collect(Collectors.groupingBy(Slot::person));
    people =
        result.portfolio().people().stream().collect(Collectors.toMap(Person::name, each -> each));
    for (Project project : result.portfolio().projects()) {
      for (Task task : project.tasks()) {
        if (task.together()) {
          task.needs()
              .forEach(need -> meetings.add(new NeedId(project.name(), task.name(), need.role())));
        }
      }
    }
    calendar = new WorkCalendar(result.portfolio());
    settings = result.portfolio().settings();
    roles = new HeldRoles(result.portfolio());
    tentative = Tentative.in(result.portfolio());
    History history = result.portfolio().history();
    asOf = history == null ? null : history.asOf();
  }

  /** Writes one person's page and leaves the stream open. They need not be in the portfolio. */
  public void write(String person, OutputStream out) throws IOException {
    List<Slot> own = slots.getOrDefault(person, List.of());
    OwnWork work =
        work(
            person,
            own,
            own.stream()
                .map(slot -> WorkCalendar.mondayOf(slot.date()))
                .distinct()
                .sorted()
                .toList());
    Html.write(out, html -> JtepersonGenerated.render(html, null, assets, work));
  }

  /** Returns someone's work in one week. */
  OwnWork inWeek(String person, LocalDate monday) {
    return work(
        person,
        slots.getOrDefault(person, List.of()).stream()
            .filter(slot -> WorkCalendar.mondayOf(slot.date()).equals(monday))
            .toList(),
        List.of(monday));
  }

  private OwnWork work(String person, List<Slot> booked, List<LocalDate> mondays) {
    List<Slot> own = booked.stream().sorted(Slot.BY_TIME).toList();
    Map<LocalDate, List<Slot>> byDate = own.stream().collect(Collectors.groupingBy(Slot::date));
    Set<String> managed =
        own.stream()
            .map(Slot::project)
            .filter(project -> person.equals(plan.managers().get(project)))
            .collect(Collectors.toSet());
    Set<NeedId> attended =
        own.stream().map(Slot::need).filter(meetings::contains).collect(Collectors.toSet());
    return new OwnWork(
        person,
        asOf,
        own,
        managed,
        own.stream().map(Slot::project).filter(tentative::contains).collect(Collectors.toSet()),
        attended,
        own.stream()
            .collect(Collectors.toMap(Slot::need, slot -> roles.of(slot), (first, later) -> first)),
        own.stream().filter(plan::isStanding).map(Slot::need).collect(Collectors.toSet()),
        mondays.stream()
            .map(monday -> new OwnWork.Week(monday, days(people.get(person), monday, byDate)))
            .toList(),
        missed.stream()
            .filter(each -> own.stream().anyMatch(slot -> BrokenDeadlines.binds(each, slot)))
            .toList(),
        WorkingDay.allowingNights(settings),
        mark);
  }

  private List<OwnWork.Day> days(
      @Nullable Person person, LocalDate monday, Map<LocalDate, List<Slot>> byDate) {
    List<OwnWork.Day> days = new ArrayList<>();
    for (LocalDate date : monday.datesUntil(monday.plusWeeks(1)).toList()) {
      // The past of a re-plan may lie on days that are no longer work days.
      if (byDate.containsKey(date) || calendar.workDays().contains(date.getDayOfWeek())) {
        Absence absence =
            person == null || date.isBefore(settings.planStart())
                ? null
                : Absence.of(calendar, settings, person, date);
        days.add(new OwnWork.Day(date, absence, byDate.getOrDefault(date, List.of())));
      }
    }
    return days;
  }
}
