package p3d.output.ics;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import net.fortuna.ical4j.data.CalendarOutputter;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.ComponentList;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.PropertyList;
import net.fortuna.ical4j.model.component.CalendarComponent;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.DtEnd;
import net.fortuna.ical4j.model.property.DtStamp;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.Name;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.Sequence;
import net.fortuna.ical4j.model.property.Summary;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.XProperty;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import p3d.model.History;
import p3d.model.Portfolio;
import p3d.model.Slot;
import p3d.output.view.PlainText;
import p3d.output.view.PlanView;
import p3d.output.view.WorkingDay;

/** Each person's slots as events in floating time, which is the same hour in every time zone. */
public final class PersonCalendars {
  private final Map<String, List<Slot>> slotsByPerson;
  private final WorkingDay day;
  private final DtStamp stamp = new DtStamp(Instant.now());
  private final Sequence revision;

  private record TaskDay(String project, String task, LocalDate date) {}

  public PersonCalendars(PlanView view) {
    Portfolio portfolio = view.result().portfolio();
    slotsByPerson = view.timetable().stream().collect(Collectors.groupingBy(Slot::person));
    day = new WorkingDay(portfolio.settings());
    // Calendar programs take an event's update only if its number rises, as the as-of day does.
    History history = portfolio.history();
    long days =
        history == null ? 0 : ChronoUnit.DAYS.between(history.weekOne(), history.asOf()) + 1;
    revision = new Sequence((int) Math.max(0, days));
  }

  public void write(String person, OutputStream out) throws IOException {
    Map<TaskDay, Integer> stretches = new HashMap<>();
    List<CalendarComponent> events = new ArrayList<>();
    for (Slot slot : slotsByPerson.getOrDefault(person, List.of())) {
      TaskDay taskDay = new TaskDay(slot.project(), slot.task(), slot.date());
      events.add(event(slot, stretches.merge(taskDay, 1, Integer::sum)));
    }
    String name = PlainText.of(person) + " (p3d)";
    List<Property> properties =
        List.of(
            ImmutableVersion.VERSION_2_0,
            new ProdId("-//p3d//plan//EN"),
            new Name(name),
            new XProperty("X-WR-CALNAME", name));
    Calendar calendar = new Calendar(new PropertyList(properties), new ComponentList<>(events));
    // Not validating, as that refuses the empty calendar of someone with no work.
    new CalendarOutputter(false).output(calendar, out);
  }

  private VEvent event(Slot slot, int stretch) {
    return new VEvent(
        new PropertyList(
            List.of(
                new Uid(uid(slot, stretch)),
                stamp,
                revision,
                new DtStart<>(day.startOf(slot)),
                new DtEnd<>(day.endOf(slot)),
                new Summary(PlainText.of(slot.project() + ": " + slot.task())),
                new Description(PlainText.of("Role: " + slot.role())))));
  }

  /** The hours are no part of the id, so work that moves within its day updates its event. */
  private static String uid(Slot slot, int stretch) {
    String key =
        String.join("\0", slot.person(), slot.project(), slot.task(), slot.date() + "/" + stretch);
    return UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)) + "@p3d";
  }
}
