package p3d.output.mspdi;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.mpxj.Availability;
import org.mpxj.CostRateTable;
import org.mpxj.CostRateTableEntry;
import org.mpxj.ProjectFile;
import org.mpxj.Rate;
import org.mpxj.Resource;
import org.mpxj.TimeUnit;
import org.mpxj.common.LocalDateTimeHelper;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.WorkCalendar;
import p3d.model.time.OwnWeek;
import p3d.output.view.PlainText;
import p3d.output.view.PlanView;

/** The people as resources, each with a calendar and the share of it that can be booked. */
final class Staff {
  /** MPXJ would cut here too, but fails where that splits an emoji. */
  private static final int LONGEST_CALENDAR_NAME = 51;

  /** MS Project allows none of these in a resource's name, so MPXJ replaces them. */
  private static final Pattern BARRED = Pattern.compile("[,\\[\\]]");

  private final Map<String, Resource> resources = new HashMap<>();
  private final PlanView view;
  private final WorkCalendar clock;

  Staff(ProjectFile file, PlanView view, Calendars calendars) {
    this.view = view;
    clock = view.figures().calendar();
    for (String name : view.people()) {
      Resource resource = file.addResource();
      resource.setName(PlainText.of(name, ProjectXml.LONGEST_NAME));
      if (BARRED.matcher(name).find()) {
        // Lets an import restore the name.
        resource.setText(1, resource.getName());
      }
      resource.setCalendar(calendars.addFor(name));
      resource.getCalendar().setName(PlainText.of(name, LONGEST_CALENDAR_NAME));
      Person person = view.person(name);
      if (person != null) {
        resource.setNotes(PlainText.of(view.rolesOf(name)));
        addAvailability(resource.getAvailability(), person, calendars.lastWeek());
        if (!person.groups().isEmpty()) {
          resource.setGroup(
              PlainText.of(String.join("; ", person.groups()), ProjectXml.LONGEST_NAME));
        }
        if (person.periods().stream().anyMatch(terms -> terms.rate() != null)) {
          resource.setCostRateTable(0, rates(person.periods()));
        }
      }
      resources.put(name, resource);
    }
  }

  Resource named(String name) {
    return Objects.requireNonNull(resources.get(name));
  }

  /** Returns the share of their own work days that someone's weekly hours fill. */
  double usualShare(Person person) {
    double hours = new OwnWeek(person, view.result().portfolio().settings()).hours();
    return Math.min(1, person.weeklyHours() / (Math.floor(hours * 4) / 4));
  }

  /** MS Project wants no gaps, so each rate holds until the next begins. */
  private static CostRateTable rates(List<Person> periods) {
    CostRateTable table = new CostRateTable();
    LocalDateTime since = LocalDateTimeHelper.START_DATE_NA;
    for (int at = 0; at < periods.size(); at++) {
      Double rate = periods.get(at).rate();
      Person next = at + 1 < periods.size() ? periods.get(at + 1) : null;
      if (next == null || !Objects.equals(rate, next.rate())) {
        LocalDateTime end =
            next == null
                ? LocalDateTimeHelper.END_DATE_NA
                : Objects.requireNonNull(next.from()).atStartOfDay().minusMinutes(1);
        table.add(
            new CostRateTableEntry(
                since,
                end,
                0,
                new Rate(Objects.requireNonNullElse(rate, 0.0), TimeUnit.HOURS),
                Rate.ZERO));
        since = end.plusMinutes(1);
      }
    }
    return table;
  }

  private void addAvailability(List<Availability> periods, Person person, int weeks) {
    LocalDateTime since = LocalDateTimeHelper.START_DATE_NA;
    double share = usualShare(person.on(view.monday(1)));
    for (int week = 1; week <= weeks + 1; week++) {
      double usual = usualShare(person.on(view.monday(week)));
      double next = week > weeks ? usual : shareIn(person, week, usual);
      if (next != share) {
        LocalDateTime monday = view.monday(week).atStartOfDay();
        periods.add(new Availability(since, monday.minusMinutes(1), 100 * share));
        since = monday;
        share = next;
      }
    }
    periods.add(new Availability(since, LocalDateTimeHelper.END_DATE_NA, 100 * share));
  }

  /** Days away are in the calendar, so only reserved hours lower the share. */
  private double shareIn(Person person, int week, double usual) {
    int present = 0;
    for (DayOfWeek day : clock.workDays()) {
      LocalDate date = view.monday(week).with(day);
      present += clock.leaves(person, date) - clock.arrives(person, date);
    }
    int capacity = clock.capacitySteps(person, week);
    boolean reserved = capacity < Math.floor(usual * present + Need.TOLERANCE);
    return reserved ? (double) capacity / present : usual;
  }
}
