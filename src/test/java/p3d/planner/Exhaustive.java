package p3d.planner;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import p3d.check.PlanChecker;
import p3d.check.Violation;
import p3d.graph.StandingWork;
import p3d.graph.TaskGraph;
import p3d.model.Dependency;
import p3d.model.History;
import p3d.model.Ledger;
import p3d.model.Level;
import p3d.model.Person;
import p3d.model.Plan;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.ProjectFigures;
import p3d.model.Rule;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.WorkCalendar;
import p3d.model.links.LinkOrder;
import p3d.model.time.Standing;

/**
 * Tries every timetable of a tiny portfolio's first weeks, and lets the checker say which are
 * valid.
 */
final class Exhaustive {
  private static final int MOST_CHECKS = 2000;
  private static final int MOST_NODES = 1_500_000;

  private final Portfolio portfolio;
  private final Placements placements;
  private final WorkCalendar calendar;
  private final List<Slot> fixed;
  private final List<Slot> standing;
  private final List<Choice> all = new ArrayList<>();
  private final List<Plan> plans = new ArrayList<>();
  private final List<Cost> costs = new ArrayList<>();
  private int checks;
  private int nodes;

  private record Choice(Project project, Task task, List<Placements.Way> ways) {}

  /** A link to an earlier choice, with its lag in steps. */
  private record Link(int before, boolean fromStart, int lag) {}

  /** A plan's cost on the levels that "optimal" can speak of. */
  record Cost(Map<Level, Double> levels) {
    static Cost of(Portfolio portfolio, Plan plan) {
      PlanFigures figures = new PlanFigures(portfolio, plan);
      Map<String, Person> people =
          portfolio.people().stream().collect(Collectors.toMap(Person::name, person -> person));
      Map<Level, Double> levels =
          new EnumMap<>(
              Map.of(Level.MAKESPAN, (double) figures.weeks(), Level.FLOW, figures.flow()));
      for (ProjectFigures each : figures.projects()) {
        Project project = each.project();
        boolean maybe = project.chance() < 1;
        double hired =
            plan.projectWork().stream()
                .filter(
                    slot ->
                        slot.project().equals(project.name()) && people.containsKey(slot.person()))
                .mapToDouble(
                    slot ->
                        people.get(slot.person()).external()
                            ? slot.hours() * people.get(slot.person()).rate()
                            : 0)
                .sum();
        levels.merge(
            maybe ? Level.TENTATIVE_VALUE : Level.VALUE_LEFT_OUT,
            each.leftOut() ? project.value() : each.lateCost(),
            Double::sum);
        levels.merge(
            maybe ? Level.TENTATIVE_LATENESS : Level.LATENESS,
            project.priority() * each.weeksLate(),
            Double::sum);
        levels.merge(
            maybe ? Level.TENTATIVE_EXTERNAL_COST : Level.EXTERNAL_COST, hired, Double::sum);
        double earns =
            project.price() == null ? project.value() : project.price() * project.chance();
        levels.merge(
            Level.MARGIN,
            (each.leftOut() ? earns : 0) + project.chance() * (each.lateCost() + hired),
            Double::sum);
      }
      return new Cost(levels);
    }

    double on(Level level) {
      return levels.getOrDefault(level, 0.0);
    }

    double valueLost() {
      return on(Level.VALUE_LEFT_OUT);
    }

    double lateness() {
      return on(Level.LATENESS);
    }

    int makespan() {
      return (int) on(Level.MAKESPAN);
    }

    double flow() {
      return on(Level.FLOW);
    }

    /** Orders by the levels down to makespan. */
    static Comparator<Cost> order(List<Level> levels) {
      return levels.subList(0, levels.indexOf(Level.MAKESPAN) + 1).stream()
          .map(level -> Comparator.comparingDouble((Cost cost) -> cost.on(level)))
          .reduce(Comparator::thenComparing)
          .orElseThrow();
    }

    boolean isNowhereAbove(Cost other) {
      return levels.keySet().stream().allMatch(level -> on(level) <= other.on(level));
    }
  }

  Exhaustive(Portfolio portfolio) {
    this.portfolio = portfolio;
    // Proofs hold for the engines' choice of standing work.
    StandingWork chosen = new TaskGraph(portfolio).standing();
    standing =
        portfolio.projects().stream()
            .flatMap(project -> chosen.slotsOf(project.name()).stream())
            .toList();
    placements = new Placements(portfolio, standing);
    calendar = new WorkCalendar(portfolio);
    History history = portfolio.history();
    fixed = history == null ? List.of() : history.fixed();
    for (LinkOrder.Step step : LinkOrder.of(portfolio.projects())) {
      Project project = portfolio.projects().get(step.project());
      Task task = step.task();
      if (task != null && !task.isStanding()) {
        all.add(new Choice(project, task, waysOnItsOwn(project, task)));
      }
    }
    List<String> optional =
        portfolio.projects().stream().filter(Project::optional).map(Project::name).toList();
    // The latest ways go first once, so that some of the plans found press against the ends of
    // their windows.
    for (boolean latestFirst : new boolean[] {true, false}) {
      for (int subset = 0; subset < 1 << optional.size(); subset++) {
        int bits = subset;
        List<String> leftOut =
            optional.stream().filter(name -> (bits >> optional.indexOf(name) & 1) == 1).toList();
        if (portfolio.projects().stream()
            .filter(project -> !leftOut.contains(project.name()))
            .flatMap(project -> LinkOrder.followed(project).stream())
            .noneMatch(leftOut::contains)) {
          new Walk(leftOut, latestFirst).from(0, 0);
        }
      }
      if (latestFirst) {
        checks = 0;
        nodes = 0;
      }
    }
  }

  /** Returns valid plans, among them the best for each objective. */
  List<Plan> plans() {
    return plans;
  }

  /** Returns whether no plan that ends by a week was passed over. */
  boolean covers(int weeks) {
    return placements.complete && !isSpent() && weeks <= placements.lastWeek;
  }

  private boolean isSpent() {
    return checks > MOST_CHECKS || nodes > MOST_NODES;
  }

  private List<Placements.Way> waysOnItsOwn(Project project, Task task) {
    return placements.of(project, task).stream()
        .filter(
            way ->
                way.bits() == 0
                    || PlanChecker.check(
                            portfolio, plan(List.of(), placements.slots(project, task, way)))
                        .stream()
                        .noneMatch(violation -> isAbout(violation, project, task)))
        .toList();
  }

  /** Returns whether a task's way is at fault, and not the lack of all other work. */
  private boolean isAbout(Violation violation, Project project, Task task) {
    Rule rule = violation.rule();
    if (rule == Rule.EFFORT || rule == Rule.ORDER || violation.message().contains("Duration of")) {
      return false;
    }
    if ((rule == Rule.TOGETHER || rule == Rule.DEADLINE) && violation.message().contains(" / ")) {
      return violation.message().startsWith(project.name() + " / " + task.name() + " ");
    }
    return portfolio.projects().stream()
        .noneMatch(other -> !other.equals(project) && violation.message().contains(other.name()));
  }

  private Plan plan(List<String> leftOut, List<Slot> fresh) {
    List<Slot> slots = new ArrayList<>(fresh);
    slots.addAll(fixed);
    slots.addAll(standing);
    Map<String, String> managers = new HashMap<>();
    List<String> holders =
        portfolio.people().stream()
            .filter(person -> person.holds(portfolio.settings().managerRole()))
            .map(Person::name)
            .toList();
    History history = portfolio.history();
    for (Project project : portfolio.projects()) {
      Stream<String> seated =
          slots.stream()
              .filter(slot -> slot.project().equals(project.name()))
              .filter(slot -> !slot.task().equals("Care"))
              .filter(
                  slot ->
                      history == null
                          || !slot.date().isBefore(history.asOf())
                          || holdsSeat(history, slot))
              .filter(
                  slot ->
                      !portfolio.settings().managersMayHelp()
                          || slot.role().contains(portfolio.settings().managerRole()))
              .map(Slot::person);
      Stream.concat(Stream.concat(seated, Stream.ofNullable(project.manager())), holders.stream())
          .filter(holders::contains)
          .findFirst()
          .ifPresent(manager -> managers.put(project.name(), manager));
    }
    return new Plan(calendar.monday(1), managers, leftOut, slots, Standing.tasksOf(portfolio));
  }

  private static boolean holdsSeat(History history, Slot slot) {
    Ledger ledger = history.ledger();
    return !history.released().contains(slot.person())
        && (ledger == null
            || !ledger.standIns().contains(new Ledger.StandIn(slot.person(), slot.need())));
  }

  /** A depth-first walk over the tasks of the projects that are planned. */
  private final class Walk {
    private final List<String> leftOut;
    private final boolean latestFirst;
    private final List<Choice> choices;
    private final Placements.Way[] chosen;
    private final Link[][] links;
    private final boolean[] begun;

    // Neither the first step nor the end of a chosen task lies sooner, be it a milestone.
    private final int[] starts;
    private final int[] ends;
    private boolean done;

    Walk(List<String> leftOut, boolean latestFirst) {
      this.leftOut = leftOut;
      this.latestFirst = latestFirst;
      choices = all.stream().filter(choice -> !leftOut.contains(choice.project().name())).toList();
      chosen = new Placements.Way[choices.size()];
      links = choices.stream().map(this::linksOf).toArray(Link[][]::new);
      begun = new boolean[choices.size()];
      for (int at = 0; at < begun.length; at++) {
        Choice choice = choices.get(at);
        begun[at] =
            fixed.stream()
                .anyMatch(
                    slot ->
                        slot.project().equals(choice.project().name())
                            && slot.task().equals(choice.task().name()));
      }
      starts = new int[choices.size()];
      ends = new int[choices.size()];
      done = choices.stream().anyMatch(choice -> choice.ways().isEmpty());
    }

    void from(int depth, long taken) {
      if (depth == choices.size()) {
        check();
        return;
      }
      List<Placements.Way> ways = choices.get(depth).ways();
      int[] tested = {-1, costs.size()};
      for (int at = 0; at < ways.size() && !done && !isSpent(); at++) {
        Placements.Way way = ways.get(latestFirst ? ways.size() - 1 - at : at);
        chosen[depth] = way;
        nodes++;
        if ((way.bits() & taken) == 0 && follows(depth)) {
          if (!latestFirst
              && (tested[0] != way.end() || tested[1] != costs.size())
              && isBeaten(depth)) {
            return;
          }
          tested = new int[] {way.end(), costs.size()};
          from(depth + 1, taken | way.bits());
        }
      }
    }

    /** Spares the checker the plainest breaches of order. */
    private boolean follows(int depth) {
      Placements.Way way = chosen[depth];
      if (way.bits() == 0) {
        return placesMilestone(depth);
      }
      for (Link link : links[depth]) {
        int before = link.before();
        int lag = chosen[before].bits() == 0 ? Math.max(0, link.lag()) : link.lag();
        if (link.fromStart()
            ? way.start() < starts[before] + lag
            : way.start() < ends[before] + lag || way.end() < ends[before]) {
          return false;
        }
      }
      starts[depth] = begun[depth] ? -placements.offset() : way.start();
      ends[depth] = way.end();
      return true;
    }

    private boolean placesMilestone(int depth) {
      Task task = choices.get(depth).task();
      LocalDate start = task.start();
      int end = (start == null ? 0 : Math.max(0, calendar.clockAt(start))) - placements.offset();
      for (Link link : links[depth]) {
        int from = link.fromStart() ? starts[link.before()] : ends[link.before()];
        end = Math.max(end, from + Math.max(0, link.lag()));
      }
      starts[depth] = begun[depth] ? -placements.offset() : end;
      ends[depth] = end;
      LocalDate deadline = task.deadline();
      return deadline == null
          || portfolio.history() != null
          || end <= calendar.clockAt(deadline.plusDays(1));
    }

    private Link[] linksOf(Choice choice) {
      List<Link> found = new ArrayList<>();
      for (int at = 0; at < choices.size(); at++) {
        Choice other = choices.get(at);
        if (choice.project().after().contains(other.project().name())) {
          found.add(new Link(at, false, 0));
        }
        for (Dependency link : choice.task().dependencies()) {
          if (!link.toEnd()
              && Placements.names(choice.project(), link, other.project(), other.task())) {
            int lag = calendar.stepsCovering(Placements.lagHours(choice.task(), link));
            found.add(new Link(at, link.fromStart(), lag));
          }
        }
      }
      return found.toArray(Link[]::new);
    }

    /** More work never lowers a cost, so a known plan that is nowhere worse ends this branch. */
    private boolean isBeaten(int depth) {
      // A Duration counts from a task's start, which is not known here.
      if (costs.isEmpty()
          || all.stream()
              .anyMatch(
                  choice ->
                      choice.task().duration() != null
                          && choice.ways().stream().anyMatch(way -> way.bits() != 0))) {
        return false;
      }
      List<Slot> slots = new ArrayList<>(fixed);
      for (int at = 0; at <= depth; at++) {
        Choice choice = choices.get(at);
        if (chosen[at].bits() != 0) {
          slots.add(
              new Slot(
                  "",
                  choice.project().name(),
                  choice.task().name(),
                  "",
                  placements.lastDay(chosen[at]),
                  0,
                  1));
        }
      }
      nodes += 100;
      Cost least =
          Cost.of(
              portfolio,
              new Plan(calendar.monday(1), Map.of(), leftOut, slots, Standing.tasksOf(portfolio)));
      return costs.stream().anyMatch(cost -> cost.isNowhereAbove(least));
    }

    private void check() {
      List<Slot> slots = new ArrayList<>();
      for (int at = 0; at < chosen.length; at++) {
        slots.addAll(
            placements.slots(choices.get(at).project(), choices.get(at).task(), chosen[at]));
      }
      Plan plan = plan(leftOut, slots);
      checks += latestFirst ? 20 : 1;
      if (PlanChecker.check(portfolio, plan).isEmpty()) {
        plans.add(plan);
        costs.add(Cost.of(portfolio, plan));
        done = latestFirst;
      }
    }
  }
}
