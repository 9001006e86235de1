package p3d.past;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.model.Actual;
import p3d.model.History;
import p3d.model.Ledger;
import p3d.model.NeedId;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.SavedPlan;
import p3d.model.Slot;
import p3d.model.past.Effort;
import p3d.model.past.TaskIndex;
import p3d.model.text.Words;

/** The rows of Actuals that a re-plan counts, matched to its people and needs. */
final class Timesheet {
  /** A Jira issue's name is its own, whichever project a timesheet puts it in. */
  private static final Pattern ISSUE = Pattern.compile("\\p{Lu}[\\p{Lu}\\d_]*-\\d+ ");

  private final TaskIndex tasks;
  private final Remarks remarks;
  private final Map<String, Person> people = new HashMap<>();

  // What the earlier plan had, by names in lower case: the reader can mend no spelling of these.
  private final Map<String, String> formerPeople = new HashMap<>();
  private final Map<List<String>, Set<NeedId>> formerNeeds = new HashMap<>();
  private final Map<String, Set<NeedId>> formerIssues = new HashMap<>();

  // By person, project and task.
  private final Map<List<String>, Set<String>> plannedRoles = new HashMap<>();
  private final Map<List<String>, Set<String>> standInRoles = new HashMap<>();

  /** By the same and a day of the earlier plan's past. A row that is read again keeps its role. */
  private final Map<List<?>, Set<String>> countedRoles = new HashMap<>();

  /**
   * The rows from the timetable's first day on. A week is here even if none of its rows is known.
   */
  final Map<PersonWeek, List<Actual>> weeks = new LinkedHashMap<>();

  /** The same for the rows before that day. */
  final Map<PersonWeek, List<Actual>> opening = new LinkedHashMap<>();

  Timesheet(
      Portfolio portfolio,
      SavedPlan earlier,
      Ledger ledger,
      LocalDate firstDay,
      LocalDate asOf,
      TaskIndex tasks,
      Remarks remarks) {
    this.tasks = tasks;
    this.remarks = remarks;
    if (portfolio.actuals().isEmpty()) {
      return;
    }
    portfolio.people().forEach(person -> people.put(person.name(), person));
    earlier.factors().keySet().forEach(name -> formerPeople.put(key(name), name));
    ledger.opening().forEach(row -> remember(row.person(), Effort.needOf(row)));
    for (Slot slot : earlier.plan().timetable()) {
      remember(slot.person(), slot.need());
      History counted = earlier.history();
      if (counted != null && slot.date().isBefore(counted.asOf())) {
        countedRoles
            .computeIfAbsent(
                List.of(List.of(slot.person(), slot.project(), slot.task()), slot.date()),
                id -> new HashSet<>())
            .add(slot.role());
      }
      boolean standIn = ledger.standIns().contains(new Ledger.StandIn(slot.person(), slot.need()));
      (standIn ? standInRoles : plannedRoles)
          .computeIfAbsent(
              List.of(slot.person(), slot.project(), slot.task()), id -> new LinkedHashSet<>())
          .add(slot.role());
    }
    if (portfolio.actuals().stream()
        .noneMatch(row -> row.date().isBefore(asOf) || row.date().isBefore(firstDay))) {
      remarks.warn(
          "No row of Actuals is used, because none lies before the as-of day, %s. Check their dates and --as-of.",
          asOf.toString());
    }
    for (Actual row : portfolio.actuals()) {
      boolean early = row.date().isBefore(firstDay);
      if (early || row.date().isBefore(asOf)) {
        add(row, early);
      } else {
        remarks.add(
            "Rows of Actuals on or after the as-of day, "
                + asOf
                + ", are passed over: %s. A later --as-of counts them.",
            row.person() + " on " + row.date());
      }
    }
  }

  private void remember(String person, NeedId need) {
    formerPeople.put(key(person), person);
    formerNeeds
        .computeIfAbsent(
            List.of(key(need.project()), key(need.task())), id -> new LinkedHashSet<>())
        .add(need);
    if (ISSUE.matcher(need.task()).lookingAt()) {
      formerIssues.computeIfAbsent(key(need.task()), id -> new LinkedHashSet<>()).add(need);
    }
  }

  private void add(Actual row, boolean early) {
    String person =
        people.containsKey(row.person()) ? row.person() : formerPeople.get(key(row.person()));
    if (person == null) {
      remarks.add(
          "Rows of Actuals are passed over for people whom neither the input nor the earlier plan has: %s.",
          row.person());
      return;
    }
    List<Actual> week =
        (early ? opening : weeks)
            .computeIfAbsent(PersonWeek.of(person, row.date()), key -> new ArrayList<>());
    Actual matched = matched(row, person, early);
    if (matched != null) {
      week.add(matched);
    } else if (row.hours() > 0) {
      remarks.add(
          "Actuals has work that neither the input nor the earlier plan has: %s. Those rows replace their weeks' planned hours, but count for no task.",
          row.project() + " / " + row.task());
    }
  }

  private @Nullable Actual matched(Actual row, String person, boolean early) {
    List<String> today = tasks.roles(row);
    List<NeedId> former =
        List.copyOf(
            formerNeeds.getOrDefault(
                List.of(key(row.project()), key(row.task())),
                today.isEmpty() ? formerIssues.getOrDefault(key(row.task()), Set.of()) : Set.of()));
    if (today.isEmpty() && former.isEmpty()) {
      return null;
    }
    String project = today.isEmpty() ? former.get(0).project() : row.project();
    String task = today.isEmpty() ? former.get(0).task() : row.task();
    List<String> roles =
        Stream.concat(today.stream(), former.stream().map(NeedId::role)).distinct().toList();
    List<String> seat = List.of(person, project, task);
    Set<String> before = countedRoles.getOrDefault(List.of(seat, row.date()), Set.of());
    List<String> had =
        List.copyOf(
            before.size() == 1
                ? before
                : plannedRoles.getOrDefault(seat, standInRoles.getOrDefault(seat, Set.of())));
    boolean named = roles.stream().anyMatch(role -> role.equalsIgnoreCase(row.role()));
    // An early row keeps the role that the first plan, which knew no timetable, gave it.
    List<String> meant =
        named || early || had.isEmpty()
            ? TaskIndex.meant(
                row,
                people.get(person),
                tasks.get(project, task),
                named || today.isEmpty() ? roles : today)
            : had;
    if (meant.size() > 1 && !early && row.hours() > 0) {
      remarks.add(
          "Rows of Actuals name no Role where several fit, and count for the first: %s. Fill in Role.",
          person + " on " + project + " / " + task + " (" + Words.list(meant, meant.size()) + ")");
    }
    return new Actual(person, project, task, row.date(), row.hours(), meant.get(0));
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
