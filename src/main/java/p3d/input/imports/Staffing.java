package p3d.input.imports;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.text.Names;
import p3d.input.text.WorkDays;
import p3d.model.Limits;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Settings;
import p3d.model.Task;
import p3d.model.text.Words;
import p3d.model.time.OwnWeek;

/** Turns workers into people, and the shares of a task into its rows. */
final class Staffing {
  private final Map<String, Worker> workers;
  private final Map<Worker, List<Person>> people = new LinkedHashMap<>();
  private final Roles roles;
  private final Settings settings;
  private final Notes notes;

  Staffing(List<Source> sources, List<Item> projects, Settings settings, Notes notes)
      throws InputException {
    this.settings = settings;
    this.notes = notes;
    workers = Roster.of(sources, notes);
    if (workers.values().stream().mapToDouble(Staffing::heads).sum() > Limits.PEOPLE) {
      throw Assembly.tooMany(Limits.PEOPLE, "person");
    }
    roles = new Roles(workers, projects, settings.managerRole(), notes);
    Map<String, Integer> taken = new HashMap<>();
    workers.keySet().forEach(key -> taken.put(key, 1));
    workers.values().forEach(worker -> people.put(worker, peopleOf(worker, taken)));
  }

  static String key(String name) {
    return Names.key(Naming.tidy(name, "Unnamed"));
  }

  /** Returns the people whom each worker stands for: several, for a pool. */
  Map<Worker, List<Person>> people() {
    return people;
  }

  private static double heads(Worker worker) {
    return worker.units == null || worker.units < 1.5 ? 1 : Math.ceil(worker.units);
  }

  private List<Person> peopleOf(Worker worker, Map<String, Integer> taken) {
    double units = Objects.requireNonNullElse(worker.units, 1.0);
    if (units == 0) {
      notes.guessed(
          worker.place,
          "They are never available in the file, and count as full-time so that their work can be planned.");
      units = 1;
    }
    int heads = (int) heads(worker);
    if (heads == 1) {
      return List.of(person(worker, worker.name, units));
    }
    notes.guessed(
        worker.place,
        "A resource of "
            + Words.number(100 * units)
            + "% becomes "
            + Words.count(heads, "person")
            + " who share its role.");
    List<Person> pool = new ArrayList<>();
    for (int head = 0; head < heads; head++) {
      pool.add(
          person(
              worker,
              Naming.unique(worker.name + " " + (head + 1), taken),
              Math.min(1, units - head)));
    }
    return pool;
  }

  private Person person(Worker worker, String name, double units) {
    Set<DayOfWeek> days = EnumSet.copyOf(settings.workDays());
    WorkingTime time = worker.time;
    if (time != null && !Collections.disjoint(days, time.week().keySet())) {
      days.retainAll(time.week().keySet());
    }
    double week =
        time == null
            ? new OwnWeek(Person.builder(name, Map.of()).build(), settings).hours()
            : time.weekHours();
    double stated = units * week;
    // Units come in whole percents, so 25 hours of 40 arrive as 25.2.
    double rounded =
        units < 1 && Math.abs(stated - Math.rint(stated)) <= week / 199
            ? Math.rint(stated)
            : Math.rint(stated * 4) / 4;
    Map<DayOfWeek, Double> shortDays =
        time == null ? Map.of() : Changes.differing(time.week(), days, settings);
    double hours =
        Math.min(
            new OwnWeek(
                    Person.builder(name, Map.of()).workDays(days).shortDays(shortDays).build(),
                    settings)
                .hours(),
            Math.max(2, rounded));
    if (Math.abs(hours - stated) > 0.005 || (time != null && !days.equals(time.week().keySet()))) {
      notes.changed(
          worker.place,
          "Their %s hours a week count as %s, on %s, to fit the firm's week."
              .formatted(Words.number(stated), Words.number(hours), WorkDays.spell(days)));
    }
    Map<String, Double> factors = new LinkedHashMap<>();
    roles.heldBy(worker).forEach(role -> factors.put(role, 1.0));
    boolean inOrder =
        worker.from == null || worker.until == null || !worker.until.isBefore(worker.from);
    if (!inOrder) {
      notes.leftOut(
          worker.place, "Their last day, " + worker.until + ", which lies before their first.");
    }
    return Changes.over(
        worker,
        settings,
        Person.builder(name, factors)
            .weeklyHours(hours)
            .shortDays(shortDays)
            .workDays(days.equals(settings.workDays()) ? null : days)
            .from(worker.from)
            .until(inOrder ? worker.until : null)
            .groups(groups(worker))
            .rate(worker.rate)
            .build());
  }

  private List<String> groups(Worker worker) {
    List<String> groups = new ArrayList<>();
    for (String group : worker.groups) {
      if (workers.containsKey(key(group))) {
        notes.leftOut(worker.place, "Their group '" + group + "', which is also a person's name.");
      } else {
        groups.add(Naming.tidy(group, "Group"));
      }
    }
    return groups;
  }

  /** Returns the project's manager, if that is someone who holds the role. */
  @Nullable String manager(Item project) {
    if (project.manager == null) {
      return null;
    }
    Worker worker = workers.get(key(project.manager));
    Person person = worker == null ? null : peopleOf(worker).get(0);
    if (person == null || !person.holds(settings.managerRole())) {
      notes.leftOut(
          project.place,
          "Its manager, "
              + project.manager
              + ", who does not hold the role "
              + settings.managerRole()
              + ".");
      return null;
    }
    return person.name();
  }

  /** Returns a builder with the task's rows, team limit and load. */
  Task.Builder task(Item task) {
    Map<String, List<Item.Share>> byRole = new LinkedHashMap<>();
    task.shares.forEach(
        share ->
            byRole.computeIfAbsent(roles.of(worker(share)), role -> new ArrayList<>()).add(share));
    List<Need> needs = new ArrayList<>();
    byRole.forEach((role, shares) -> needs.add(need(task, role, shares)));
    boolean together = task.together && needs.stream().map(Need::hours).distinct().count() == 1;
    if (task.together && !together) {
      notes.changed(task.place, "It is no meeting any more, because its people's hours differ.");
    }
    return Task.builder(task.name, needs)
        .maxPeople(seats(task))
        .maxLoad(task.lasts > 0 && task.maxLoad == null ? null : load(task))
        .together(together);
  }

  private Need need(Item task, String role, List<Item.Share> shares) {
    double hours =
        Math.max(0.01, Effort.round(shares.stream().mapToDouble(Item.Share::hours).sum()));
    boolean isOver = shares.stream().allMatch(share -> share.left() < 0.005);
    double left =
        isOver
            ? 0
            : Math.max(0.01, Effort.round(shares.stream().mapToDouble(Item.Share::left).sum()));
    List<String> named = new ArrayList<>();
    for (Item.Share share : shares) {
      Worker worker = worker(share);
      if (worker != null && !isPool(worker) && (isOver || share.left() > 0)) {
        named.add(worker.name);
      }
    }
    if (named.size() > 1 && !isOver) {
      notes.changed(
          task.place,
          "p3d chooses how "
              + Words.list(named, 10)
              + " split their "
              + Words.number(left)
              + " h as "
              + role
              + ".");
    }
    // A row with no figure would count as worked wherever an earlier plan has it in the past.
    Need.Builder need = Need.builder(role, hours).people(named);
    return (isOver ? need.done(1.0) : left == hours ? need.done(0.0) : need.remaining(left))
        .build();
  }

  /** Keeps the team as large as in the source, where the usual limit would not. */
  private @Nullable Integer seats(Item task) {
    double seats = 0;
    boolean chosen = false;
    for (Item.Share share : task.shares) {
      Worker worker = worker(share);
      if (worker == null && task.duration == 0) {
        return null;
      }
      chosen |= worker == null || isPool(worker);
      double wanted =
          worker == null ? share.hours() / task.duration : isPool(worker) ? share.units() : 1;
      seats += Math.max(1, Math.ceil(wanted - 0.01));
    }
    return chosen || seats > settings.maxPeoplePerTask()
        ? (int) Math.min(Limits.PEOPLE, seats)
        : null;
  }

  /** A task has one Max load, so the busiest of its people sets it. */
  private @Nullable Double load(Item task) {
    TreeSet<Double> loads = new TreeSet<>();
    double fewestHours = settings.weekHours();
    for (Item.Share share : task.shares) {
      Worker worker = worker(share);
      double capacity =
          worker == null || worker.units == null || worker.units == 0
              ? 1
              : Math.min(1, worker.units);
      double load = task.maxLoad != null ? task.maxLoad : share.units() / capacity;
      loads.add(load > 0 ? Math.min(1, Effort.round(load)) : 1);
      for (Person person : worker == null ? List.<Person>of() : peopleOf(worker)) {
        fewestHours = Math.min(fewestHours, person.weeklyHours());
      }
    }
    if (loads.isEmpty() || task.left() == 0 || loads.first() == 1) {
      return null;
    }
    double load = Math.min(1, Math.max(loads.last(), Math.ceil(100 / fewestHours) / 100));
    if (loads.first() != load) {
      notes.changed(
          task.place,
          "All its people may give it "
              + Words.number(100 * load)
              + "% of their week: a task has one Max load, of at least an hour.");
    }
    return load == 1 ? null : load;
  }

  private @Nullable Worker worker(Item.Share share) {
    return share.person() == null ? null : Objects.requireNonNull(workers.get(key(share.person())));
  }

  private List<Person> peopleOf(Worker worker) {
    return Objects.requireNonNull(people.get(worker));
  }

  private boolean isPool(Worker worker) {
    return peopleOf(worker).size() > 1;
  }
}
