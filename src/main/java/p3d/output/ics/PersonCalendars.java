package p3d.output.ics;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.fortuna.ical4j.model.ComponentList;
import net.fortuna.ical4j.model.Property;
import net.fortuna.ical4j.model.PropertyList;
import net.fortuna.ical4j.model.component.Standard;
import net.fortuna.ical4j.model.component.VTimeZone;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.DtEnd;
import net.fortuna.ical4j.model.property.DtStamp;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.Name;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.Sequence;
import net.fortuna.ical4j.model.property.Summary;
import net.fortuna.ical4j.model.property.TzId;
import net.fortuna.ical4j.model.property.TzOffsetFrom;
import net.fortuna.ical4j.model.property.TzOffsetTo;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.XProperty;
import net.fortuna.ical4j.model.property.immutable.ImmutableStatus;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import org.jspecify.annotations.Nullable;
import p3d.model.History;
import p3d.model.Portfolio;
import p3d.model.Slot;
import p3d.output.ics.Revisions.Revision;
import p3d.output.view.BrokenDeadlines;
import p3d.output.view.PlainText;
import p3d.output.view.PlanView;
import p3d.output.view.WorkingDay;
import p3d.planner.MissedDeadline;

/** Each person's slots as events: in UTC where the settings give a zone, else in floating time. */
public final class PersonCalendars {
  private final Map<String, List<Slot>> slotsByPerson;
  private final Function<String, List<Path>> earlierFiles;
  private final PlanView view;
  private final Meetings meetings;
  private final List<MissedDeadline> missed;
  private final WorkingDay day;
  private final @Nullable ZoneId zone;
  private final Revision unknown;

  private record TaskDay(String project, String task, LocalDate date) {}

  /** Prepares calendars that follow no earlier ones. */
  public PersonCalendars(PlanView view) {
    this(view, person -> List.of());
  }

  /**
   * Prepares calendars that update earlier ones.
   *
   * @param earlierFiles where a person's earlier calendars may be
   */
  public PersonCalendars(PlanView view, Function<String, List<Path>> earlierFiles) {
    Portfolio portfolio = view.result().portfolio();
    this.view = view;
    this.earlierFiles = earlierFiles;
    slotsByPerson = view.timetable().stream().collect(Collectors.groupingBy(Slot::person));
    meetings = new Meetings(view);
    missed = view.result().missedDeadlines();
    day = WorkingDay.allowingNights(portfolio.settings());
    zone = portfolio.settings().timeZone();
    // With no earlier calendar to go by, the as-of day gives a number that rises between re-plans.
    History history = portfolio.history();
    long days =
        history == null ? 0 : ChronoUnit.DAYS.between(history.weekOne(), history.asOf()) + 1;
    unknown = new Revision((int) Math.max(0, days), new DtStamp(Instant.now()).getValue());
  }

  public void write(String person, OutputStream out) throws IOException {
    Revisions revisions = new Revisions(earlierFiles.apply(person), unknown);
    Map<TaskDay, Integer> stretches = new HashMap<>();
    StringBuilder events = new StringBuilder();
    List<Slot> slots = slotsByPerson.getOrDefault(person, List.of());
    int next = 0;
    while (next < slots.size()) {
      Slot first = slots.get(next++);
      while (next < slots.size() && meetings.goesOn(slots.get(next - 1), slots.get(next))) {
        next++;
      }
      TaskDay taskDay = new TaskDay(first.project(), first.task(), first.date());
      String uid = uid(first, stretches.merge(taskDay, 1, Integer::sum));
      events.append(event(first, slots.get(next - 1), uid, revisions));
    }
    String name = PlainText.of(view.marked(person)) + " (p3d)";
    String head =
        lines(
            ImmutableVersion.VERSION_2_0,
            new ProdId("-//p3d//plan//EN"),
            new Name(name),
            new XProperty("X-WR-CALNAME", name),
            new XProperty(
                EarlierCalendar.FIRST_SEQUENCE, Integer.toString(revisions.firstSequence())));
    ContentLines.fold(
        component("VCALENDAR", head + (events.isEmpty() ? placeholder() : events)), out);
  }

  /** Only a meeting's event may have a last slot other than its first. */
  private String event(Slot first, Slot last, String uid, Revisions revisions) {
    boolean tentative = view.tentative().contains(first.project());
    String about = "Role: " + view.roles().of(first);
    if (meetings.include(first)) {
      List<String> others = meetings.othersAt(first, last);
      about +=
          others.isEmpty() ? ". Meeting." : ". Meeting with " + String.join(", ", others) + ".";
    }
    about +=
        missed.stream()
            .filter(each -> BrokenDeadlines.binds(each, first))
            .map(each -> " (" + each.sentence() + ")")
            .collect(Collectors.joining());
    String details =
        lines(
                new DtStart<>(time(first.date(), first.from())),
                new DtEnd<>(time(last.date(), last.to())),
                new Summary(
                    PlainText.of(
                        view.marked(
                            (tentative ? "Tentative: " : "")
                                + first.project()
                                + ": "
                                + first.task()))),
                new Description(PlainText.of(about)))
            + (tentative || !view.mark().isEmpty() ? lines(ImmutableStatus.VEVENT_TENTATIVE) : "");
    Revision revision = revisions.of(uid, details);
    Property stamp = new XProperty(Property.DTSTAMP, revision.stamp());
    return component(
        "VEVENT", lines(new Uid(uid), stamp, new Sequence(revision.sequence())) + details);
  }

  /** Hours count from the day's start, so work keeps its length when the clocks change. */
  private Temporal time(LocalDate date, double hours) {
    LocalDateTime floating = day.at(date, hours);
    if (zone == null) {
      return floating;
    }
    LocalDateTime start = day.at(date, 0);
    return start.atZone(zone).toInstant().plus(Duration.between(start, floating));
  }

  /** A calendar needs one component, and a time zone is the kind that programs do not show. */
  private static VTimeZone placeholder() {
    List<Property> always =
        List.of(
            new DtStart<>(LocalDate.EPOCH.atStartOfDay()),
            new TzOffsetFrom(ZoneOffset.UTC),
            new TzOffsetTo(ZoneOffset.UTC));
    return new VTimeZone(
        new PropertyList(List.of(new TzId("UTC"))),
        new ComponentList<>(List.of(new Standard(new PropertyList(always)))));
  }

  private static String lines(Property... properties) {
    return Stream.of(properties).map(Property::toString).collect(Collectors.joining());
  }

  private static String component(String name, String lines) {
    return "BEGIN:" + name + "\r\n" + lines + "END:" + name + "\r\n";
  }

  /** The hours are no part of the id, so work that moves within its day updates its event. */
  private static String uid(Slot slot, int stretch) {
    String key =
        String.join("\0", slot.person(), slot.project(), slot.task(), slot.date() + "/" + stretch);
    return UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)) + "@p3d";
  }
}
