package p3d.past;

import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import p3d.model.Actual;
import p3d.model.Leave;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.SavedPlan;
import p3d.model.Settings;
import p3d.model.Task;

/**
 * Digests of what a plan was made from, by which a re-plan tells what has changed. They leave out
 * rates. Their text is part of the stored format: a change to it makes every project look changed
 * once, so a new field is appended only where it is set.
 */
public final class Fingerprints {
  private static final String SETTINGS = "settings";
  private static final String PROGRESS = "progress";
  private static final String PROJECT = "project:";
  private static final String PERSON = "person:";
  private static final String LEAVE = "leave:";

  private Fingerprints() {}

  /**
   * Compares a re-plan's input with that of the earlier plan. Without digests it can only tell what
   * is new or gone.
   */
  public static News since(SavedPlan earlier, Portfolio portfolio, LocalDate asOf) {
    Map<String, String> before = earlier.fingerprints();
    Map<String, String> now = of(portfolio);
    Predicate<String> differs =
        key -> !before.isEmpty() && !Objects.equals(before.get(key), now.get(key));
    Set<String> projects =
        portfolio.projects().stream()
            .map(Project::name)
            .filter(
                name ->
                    differs.test(PROJECT + name)
                        || !(earlier.finishWeeks().containsKey(name)
                            || earlier.plan().leftOut().contains(name)))
            .collect(Collectors.toSet());
    boolean moreTime =
        differs.test(SETTINGS)
            || now.keySet().stream().anyMatch(key -> key.startsWith(PERSON) && differs.test(key))
            || before.keySet().stream()
                .anyMatch(
                    key ->
                        key.startsWith(LEAVE)
                            && key.compareTo(LEAVE + asOf) >= 0
                            && differs.test(key)
                            && !isExtended(key, before, now));
    return new News(projects, !now.equals(before), moreTime);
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
    return digests;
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
        settings.padSmallTasks());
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
        project.tasks().stream().map(Fingerprints::text).sorted().toList());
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
            .map(need -> join(need.role(), need.hours(), need.people()))
            .sorted()
            .toList(),
        task.links().stream()
            .map(link -> join(link.project(), link.task(), link.fromStart(), link.lagHours()))
            .toList());
  }

  private static String text(Person person) {
    Set<DayOfWeek> days = person.workDays();
    return join(
        new TreeMap<>(person.factors()),
        person.weeklyHours(),
        person.from(),
        person.until(),
        days == null ? null : new TreeSet<>(days),
        person.groups());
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
