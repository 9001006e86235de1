package p3d.input.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import p3d.model.Limits;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Project;
import p3d.model.Task;

/**
 * Makes up a firm whose whole shape comes from its seed: its roles, how many of them people hold,
 * its kinds of project, and how tight its dates are.
 */
public final class VariedFirm {
  private static final List<String> TRADES =
      List.of("Developer", "Consultant", "Designer", "Analyst", "Tester", "Architect", "Editor");
  private static final List<Double> WEEKLY_HOURS =
      List.of(40.0, 40.0, 40.0, 38.0, 32.0, 28.0, 20.0);

  /** The manager's part of a project, at its start and again at its end. */
  private static final double MANAGING = 0.04;

  private final Random random;
  private final List<String> roles;
  private final int startWeeks;
  private final List<Project> projects = new ArrayList<>();

  /** A kind of project: layers of tasks, each task with the share of the hours for its roles. */
  private record Kind(String name, List<Task> tasks) {}

  /**
   * @param dueShare the share of projects with a due date
   */
  public VariedFirm(int count, double dueShare, Random random) {
    this.random = random;
    roles = TRADES.subList(0, 2 + random.nextInt(Math.min(TRADES.size() - 1, 1 + count / 3)));
    startWeeks = 12 + random.nextInt(17);
    List<Kind> kinds = IntStream.range(0, 2 + random.nextInt(6)).mapToObj(this::kind).toList();
    double medianHours = between(150, 420);
    double allowance = between(0.8, 1.3);
    for (int index = 0; index < count; index++) {
      Kind kind = kinds.get(random.nextInt(kinds.size()));
      double hours = medianHours * StrictMath.exp(0.55 * random.nextGaussian());
      List<Task> tasks = kind.tasks().stream().map(task -> sized(task, hours)).toList();
      int day = index == 0 ? 0 : Math.max(0, random.nextInt(5 * startWeeks) - 8);
      int due = day + (int) Math.round(allowance * between(0.8, 1.2) * workDays(tasks));
      projects.add(
          Project.of(
                  String.format(Locale.ROOT, "P%05d", index + 1),
                  kind.name(),
                  Department.workDay(day),
                  tasks)
              .toBuilder()
              .priority(1 + random.nextInt(2) * random.nextInt(4))
              .due(random.nextDouble() < dueShare ? Department.workDay(due) : null)
              .build());
    }
  }

  public List<Project> projects() {
    return projects;
  }

  /**
   * Hires for the role that is furthest behind, until each role has someone and the staff is whole.
   *
   * @param size the head count, or 0 for as many as the load asks for
   */
  public List<Person> staff(int size, double load) {
    Map<String, Double> wanted = new LinkedHashMap<>();
    projects.stream()
        .flatMap(Projects::needs)
        .forEach(need -> wanted.merge(need.role(), need.hours() / load / startWeeks, Double::sum));
    Map<String, Double> hired = new HashMap<>();
    double versatile = between(0.05, 0.8);
    double spread = between(0, 0.4);
    double missing = wanted.values().stream().mapToDouble(hours -> hours).sum();
    List<Person> people = new ArrayList<>();
    while (people.size() < Math.max(size, wanted.size())
        || (size == 0 && missing > 0 && people.size() < Limits.PEOPLE)) {
      String role =
          Collections.min(
                  wanted.entrySet(),
                  Comparator.comparingDouble(
                      each -> hired.getOrDefault(each.getKey(), 0.0) / each.getValue()))
              .getKey();
      double factor =
          Math.round(10 * StrictMath.exp(spread * Math.abs(random.nextGaussian()))) / 10.0;
      Map<String, Double> factors = new LinkedHashMap<>(Map.of(role, factor));
      while (factors.size() < Math.min(3, roles.size()) && random.nextDouble() < versatile) {
        factors.putIfAbsent(
            roles.get(random.nextInt(roles.size())), factor + 0.25 * random.nextInt(3));
      }
      double hours = WEEKLY_HOURS.get(random.nextInt(WEEKLY_HOURS.size()));
      people.add(
          new Person(
              String.format(Locale.ROOT, "E%04d", people.size() + 1), factors, hours, null, null));
      hired.merge(role, hours / factor, Double::sum);
      missing -= hours / factor;
    }
    return people;
  }

  private Kind kind(int number) {
    List<Task> tasks = new ArrayList<>(List.of(managing("Scope", List.of())));
    List<String> before = List.of("Scope");
    int layers = 2 + random.nextInt(6);
    int widest = 1 + random.nextInt(3);
    for (int layer = 0; layer < layers; layer++) {
      int width = 1 + random.nextInt(widest);
      List<String> names = new ArrayList<>();
      for (int branch = 0; branch < width; branch++) {
        // Each branch goes on from its own part of the layer before, so none is left loose.
        int from = branch * before.size() / width;
        int to = Math.max(from + 1, (branch + 1) * before.size() / width);
        names.add("Step " + tasks.size());
        tasks.add(step(names.get(branch), before.subList(from, to), 1.0 / (layers * width)));
      }
      before = names;
    }
    tasks.add(managing("Handover", before));
    return new Kind("Kind " + (number + 1), tasks);
  }

  private static Task managing(String name, List<String> after) {
    return new Task(name, List.of(Need.of(Department.MANAGER, MANAGING)), after, 0, null);
  }

  private Task step(String name, List<String> after, double share) {
    List<String> own =
        random
            .ints(1 + random.nextInt(4) / 3, 0, roles.size())
            .distinct()
            .mapToObj(roles::get)
            .toList();
    List<Need> needs =
        own.stream().map(role -> Need.of(role, share * between(0.3, 1.7) / own.size())).toList();
    int wait = random.nextInt(6) == 0 ? 8 * (1 + random.nextInt(5)) : 0;
    return new Task(
        name,
        needs,
        after,
        wait,
        own.size() == 1 && random.nextInt(4) == 0 ? Integer.valueOf(1 + random.nextInt(2)) : null);
  }

  private Task sized(Task task, double hours) {
    return task.toBuilder()
        .needs(
            task.needs().stream()
                .map(
                    need ->
                        Need.of(need.role(), Math.ceil(need.hours() * hours * between(0.75, 1.25))))
                .toList())
        .build();
  }

  /**
   * Returns the days of the longest chain, as a seller would reckon them: two people, and a day to
   * hand over.
   */
  private static double workDays(List<Task> tasks) {
    Map<String, Double> ends = new HashMap<>();
    for (Task task : tasks) {
      double ready =
          task.after().stream().mapToDouble(name -> ends.getOrDefault(name, 0.0)).max().orElse(0);
      double hours = task.needs().stream().mapToDouble(Need::hours).max().orElse(0);
      ends.put(
          task.name(),
          ready
              + 1
              + (task.lagHours() + hours / Objects.requireNonNullElse(task.maxPeople(), 2)) / 8);
    }
    return Collections.max(ends.values());
  }

  private double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }
}
