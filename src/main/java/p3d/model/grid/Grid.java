package p3d.model.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import p3d.model.History;
import p3d.model.Leave;
import p3d.model.Level;
import p3d.model.Limits;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.Slot;
import p3d.model.WorkCalendar;

/** A portfolio, indexed and put on the clock. */
public final class Grid {
  private final Portfolio portfolio;
  private final WorkCalendar calendar;
  private final int weekSteps;
  private final int now;
  private final List<Worker> workers = new ArrayList<>();
  private final Map<String, Worker> workersByName = new HashMap<>();
  private final List<Worker> managers;
  private final Map<String, Trade> trades = new LinkedHashMap<>();
  private final List<Venture> ventures = new ArrayList<>();
  private final int jobCount;
  private final int fixedWeeks;

  public Grid(Portfolio portfolio) {
    this.portfolio = portfolio;
    calendar = new WorkCalendar(portfolio);
    weekSteps = calendar.weekSteps();
    History history = portfolio.history();
    List<Slot> fixed = history == null ? List.of() : history.fixed();
    now = history == null ? 0 : clamp(calendar.clockAt(history.asOf()));
    fixedWeeks = fixed.stream().mapToInt(slot -> calendar.weekOf(slot.date())).max().orElse(0);
    addWorkers(fixed);
    managers = workers.stream().filter(Worker::manages).toList();
    Map<String, List<Slot>> fixedByProject =
        fixed.stream().collect(Collectors.groupingBy(Slot::project));
    Map<String, List<Slot>> formerByProject =
        history == null
            ? Map.of()
            : history.formerFuture().stream().collect(Collectors.groupingBy(Slot::project));
    int jobs = 0;
    for (Project project : portfolio.projects()) {
      Venture venture =
          new VentureBuilder(
                  this,
                  project,
                  fixedByProject.getOrDefault(project.name(), List.of()),
                  formerByProject.getOrDefault(project.name(), List.of()))
              .build(ventures.size(), jobs);
      ventures.add(venture);
      jobs += venture.jobs().size();
    }
    jobCount = jobs;
  }

  private void addWorkers(List<Slot> fixed) {
    Map<String, List<Slot>> begun =
        fixed.stream()
            .filter(slot -> calendar.weekOf(slot.date()) - 1 == now / weekSteps)
            .collect(Collectors.groupingBy(Slot::person));
    Set<String> unlikeOthers = new HashSet<>(begun.keySet());
    portfolio.leave().stream()
        .map(Leave::person)
        .filter(Objects::nonNull)
        .forEach(unlikeOthers::add);
    Map<List<?>, Availability> shared = new HashMap<>();
    for (Person person : portfolio.people()) {
      List<?> likeness =
          unlikeOthers.contains(person.name())
              ? List.of(person.name())
              : Arrays.<@Nullable Object>asList(
                  person.weeklyHours(), person.from(), person.until());
      Availability availability =
          shared.computeIfAbsent(
              likeness,
              key ->
                  new Availability(
                      calendar,
                      settings(),
                      person,
                      now,
                      begun.getOrDefault(person.name(), List.of())));
      Worker worker =
          new Worker(workers.size(), person, availability, person.holds(settings().managerRole()));
      workers.add(worker);
      workersByName.put(person.name(), worker);
    }
  }

  Trade trade(String role) {
    return trades.computeIfAbsent(role, name -> new Trade(trades.size(), name, workers));
  }

  int clamp(long clock) {
    return (int) Math.max(0, Math.min(clock, lastClock()));
  }

  public Portfolio portfolio() {
    return portfolio;
  }

  public Settings settings() {
    return portfolio.settings();
  }

  public WorkCalendar calendar() {
    return calendar;
  }

  public int weekSteps() {
    return weekSteps;
  }

  /** Returns the clock from which work can be planned. */
  public int now() {
    return now;
  }

  /** Returns the clock at the end of the last week that p3d can plan. */
  public int lastClock() {
    return Limits.WEEKS * weekSteps;
  }

  /** Returns how many weeks have begun by a clock: the finish week of work that ends then. */
  public int weeksUntil(int clock) {
    return (clock + weekSteps - 1) / weekSteps;
  }

  /** Returns the begun weeks by which a project that ends at a clock is late. */
  public int weeksLate(Venture venture, int end) {
    return end <= venture.due() || end == 0 ? 0 : weeksUntil(end - venture.due());
  }

  /** Returns false for a level that is zero in every plan. */
  public boolean hasDataFor(Level level) {
    return switch (level) {
      case VALUE_LEFT_OUT -> ventures.stream().anyMatch(Venture::optional);
      case LATENESS -> ventures.stream().anyMatch(venture -> venture.due() != Venture.NEVER);
      case CHANGES -> portfolio.history() != null;
      default -> true;
    };
  }

  /** Returns the last week with fixed work, or 0. */
  public int fixedWeeks() {
    return fixedWeeks;
  }

  public List<Worker> workers() {
    return workers;
  }

  public Worker worker(int index) {
    return workers.get(index);
  }

  public @Nullable Worker worker(String name) {
    return workersByName.get(name);
  }

  /** Returns the holders of the manager role. */
  public List<Worker> managers() {
    return managers;
  }

  /** Returns the roles that have work. */
  public List<Trade> trades() {
    return List.copyOf(trades.values());
  }

  public List<Venture> ventures() {
    return ventures;
  }

  public int jobCount() {
    return jobCount;
  }
}
