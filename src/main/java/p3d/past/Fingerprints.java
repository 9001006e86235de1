package p3d.past;

import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import p3d.model.Actual;
import p3d.model.Holidays;
import p3d.model.Leave;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.SavedPlan;
import p3d.model.Settings;
import p3d.model.Task;

/**
 * Digests of what a plan was made from, by which a re-plan tells what has changed. Their text is
 * part of the stored format: a change to it makes every project look changed once, so a new field
 * is appended only where it is set, or goes under a key that older plans lack. A test fails for a
 * field that is in none.
 */
public final class Fingerprints {
  private static final String SETTINGS = "settings";
  private static final String PROGRESS = "progress";
  private static final String SCOPE = "scope";
  private static final String LABELS = "labels";
  private static final String PROJECT = "project:";
  private static final String PERSON = "person:";
  private static final String LEAVE = "leave:";

  private Fingerprints() {}

  /** Returns whether a plan was made from a portfolio with these digests. */
  public static boolean agree(SavedPlan plan, Map<String, String> digests) {
    return comparable(digests, plan.fingerprints()).equals(plan.fingerprints());
  }

  private static Map<String, String> comparable(
      Map<String, String> now, Map<String, String> before) {
    Map<String, String> known = new HashMap<>(now);
    Stream.of(SCOPE, LABELS).filter(key -> !before.containsKey(key)).forEach(known::remove);
    return known;
  }

  /**
   * Compares a re-plan's input with that of the earlier plan. Without digests it can only tell what
   * is new or gone.
   */
  public static News since(SavedPlan earlier, Portfolio portfolio, LocalDate asOf) {
    Map<String, String> before = new HashMap<>(earlier.fingerprints());
    before.remove(LABELS);
    Map<String, String> now = comparable(of(portfolio), before);
    Predicate<String> differs =
        key -> !before.isEmpty() && !Objects.equals(before.get(key), now.get(key));
    Set<String> leftOut = Set.copyOf(earlier.plan().leftOut());
    // A plan that does not tell its Plan end may have had an earlier one.
    boolean mayFit =
        !before.containsKey(SCOPE) && portfolio.settings().planEnd() != null && !leftOut.isEmpty();
    Set<String> projects =
        portfolio.projects().stream()
            .map(Project::name)
            .filter(
                name ->
                    differs.test(PROJECT + name)
                        || (leftOut.contains(name)
                            ? mayFit
                            : !earlier.finishWeeks().containsKey(name)))
            .collect(Collectors.toSet());
    LocalDate horizon = horizon(earlier, portfolio, leftOut);
    boolean moreTime =
        differs.test(SETTINGS)
            || differs.test(SCOPE)
            || portfolio.people().stream()
                .anyMatch(
                    person ->
                        differs.test(PERSON + person.name())
                            && (before.containsKey(PERSON + person.name())
                                || !Objects.requireNonNullElse(person.from(), horizon)
                                    .isAfter(horizon)))
            || before.keySet().stream()
                .anyMatch(
                    key ->
                        key.startsWith(LEAVE)
                            && key.compareTo(LEAVE + asOf) >= 0
                            && differs.test(key)
                            && !isExtended(key, before, now));
    return new News(projects, mayFit || !now.equals(before), moreTime);
  }

  /** Returns the last day on which a hire could be of use to the earlier plan. */
  private static LocalDate horizon(SavedPlan earlier, Portfolio portfolio, Set<String> leftOut) {
    Stream<LocalDate> ofBids =
        portfolio.projects().stream()
            .filter(project -> leftOut.contains(project.name()))
            .map(
                bid ->
                    Objects.requireNonNullElse(bid.lastDay(portfolio.settings()), LocalDate.MAX));
    return Stream.concat(ofBids, earlier.plan().finish().stream())
        .max(Comparator.naturalOrder())
        .orElse(LocalDate.MAX);
  }

  /** Returns whether leave that is gone is still there with a later last day. */
  private static boolean isExtended(
      String leave, Map<String, String> before, Map<String, String> now) {
    return now.entrySet().stream()
        .anyMatch(
            other ->
                other.getKey().startsWith(LEAVE)
                    && other.getKey().compareTo(leave) > 0
                    && other.getValue().equals(before.get(leave)));
  }

  private static String progress(Portfolio portfolio) {
    List<String> parts = new ArrayList<>();
    for (Project project : portfolio.projects()) {
      for (Task task : project.tasks()) {
        for (Need need : task.needs()) {
          if (need.remaining() != null || need.done() != null) {
            parts.add(
                join(project.name(), task.name(), need.role(), need.remaining(), need.done()));
          }
        }
      }
    }
    for (Actual row : portfolio.actuals()) {
      parts.add(join(row.person(), row.project(), row.task(), row.date(), row.hours(), row.role()));
    }
    parts.add(join(portfolio.settings().remainingAsOf()));
    return parts.stream().sorted().toList().toString();
  }

  /**
   * Returns a digest for the settings, for all progress, and for each project, person and leave.
   */
  public static Map<String, String> of(Portfolio portfolio) {
    Map<String, String> digests = new LinkedHashMap<>();
    digests.put(SETTINGS, digest(text(portfolio.settings())));
    portfolio
        .projects()
        .forEach(project -> digests.put(PROJECT + project.name(), digest(text(project))));
    portfolio.people().forEach(person -> digests.put(PERSON + person.name(), digest(text(person))));
    for (Leave leave : portfolio.leave()) {
      String digest =
          digest(join(leave.person(), leave.from(), leave.reservedHours(), leave.halfDay()));
      digests.put(LEAVE + leave.to() + ":" + digest, digest);
    }
    digests.put(PROGRESS, digest(progress(portfolio)));
    Settings settings = portfolio.settings();
    digests.put(
        SCOPE, digest(join(settings.planStart(), settings.planEnd(), settings.preferFallback())));
    digests.put(LABELS, digest(labels(portfolio)));
    return digests;
  }

  /** Returns what changes how a plan is shown, and never the plan. */
  private static String labels(Portfolio portfolio) {
    return join(
        portfolio.settings().dayStarts(),
        portfolio.settings().timeZone(),
        portfolio.people().stream()
            .map(
                person ->
                    join(person.name(), person.rate())
                        + ifSet("bill", person.billRate())
                        + person.terms().stream()
                            .map(terms -> join(terms.rate(), terms.billRate()))
                            .collect(Collectors.joining()))
            .sorted()
            .toList(),
        portfolio.projects().stream()
            .map(
                project ->
                    join(project.name(), project.type())
                        + ifSet("client", project.client())
                        + ifSet("price", project.price())
                        + ifSet("bill", project.billRate()))
            .sorted()
            .toList());
  }

  /** Returns the key of a project's digest. */
  static String project(String name) {
    return PROJECT + name;
  }

  private static String text(Settings settings) {
    return join(
            settings.managerRole(),
            settings.maxPeoplePerTask(),
            settings.maxTasksPerWeek(),
            settings.minBookingHours(),
            settings.dayHours(),
            new TreeSet<>(settings.workDays()),
            settings.managersMayHelp(),
            settings.padSmallTasks())
        + ifSet("short", settings.shortDays())
        + ifSet("holidays", text(settings.holidays()));
  }

  private static String text(Project project) {
    return join(
            project.start(),
            project.earliestStart(),
            project.due(),
            project.deadline(),
            project.priority(),
            project.manager(),
            project.optional(),
            project.value(),
            project.after(),
            project.maxPeople(),
            project.lateCost(),
            project.tasks().stream().map(Fingerprints::text).sorted().toList())
        + ifSet("chance", project.isTentative() ? project.chance() : null)
        + (project.optional()
            ? ifSet("price", project.price()) + ifSet("bill", project.billRate())
            : "");
  }

  private static String text(Task task) {
    return join(
            task.name(),
            task.after(),
            task.lagHours(),
            task.maxPeople(),
            task.start(),
            task.deadline(),
            task.maxLoad(),
            task.together(),
            task.needs().stream()
                .map(
                    need ->
                        join(need.role(), need.hours(), need.people())
                            + ifSet("or", need.alternatives()))
                .sorted()
                .toList(),
            task.links().stream()
                .map(
                    link ->
                        join(link.project(), link.task(), link.fromStart(), link.lagHours())
                            + ifSet("toEnd", link.toEnd()))
                .toList())
        + ifSet("repeat", task.repeat())
        + ifSet("duration", task.duration())
        + ifSet("throughout", task.throughout());
  }

  private static String text(Person person) {
    Set<DayOfWeek> days = person.workDays();
    return join(
            new TreeMap<>(person.factors()),
            person.weeklyHours(),
            person.from(),
            person.until(),
            days == null ? null : new TreeSet<>(days),
            person.groups())
        + ifSet("short", person.shortDays())
        + ifSet("holidays", text(person.holidays()))
        + ifSet("external", person.external() ? join(person.rate()) : null)
        + ifSet("terms", person.terms().stream().map(Fingerprints::text).toList());
  }

  /** The days are left out, since the years that they cover move with the plan's start. */
  private static @Nullable String text(@Nullable Holidays holidays) {
    return holidays == null ? null : holidays.region();
  }

  /**
   * Returns nothing for a field that has its default, so that the digests of stored plans still
   * agree.
   */
  private static String ifSet(String name, @Nullable Object value) {
    return value == null || List.of(false, "", List.of(), Map.of()).contains(value)
        ? ""
        : name + value;
  }

  private static String join(@Nullable Object... parts) {
    return Arrays.toString(parts);
  }

  private static String digest(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(StandardCharsets.UTF_8));
    return Long.toHexString(sum.getValue());
  }
}
