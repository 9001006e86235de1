package p3d.planner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import p3d.Portfolios;
import p3d.check.PlanChecker;
import p3d.check.Violation;
import p3d.model.History;
import p3d.model.Level;
import p3d.model.Person;
import p3d.model.Plan;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Rule;
import p3d.model.Slot;
import p3d.model.Task;
import p3d.model.WorkCalendar;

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
  private final List<Choice> all = new ArrayList<>();
  private final List<Plan> plans = new ArrayList<>();
  private final List<Cost> costs = new ArrayList<>();
  private int checks;
  private int nodes;

  private record Choice(Project project, Task task, List<Placements.Way> ways) {}

  /** A plan's cost on the levels that "optimal" can speak of. */
  record Cost(double valueLeftOut, double lateness, int makespan, double flow) {
    static Cost of(Portfolio portfolio, Plan plan) {
      PlanFigures figures = new PlanFigures(portfolio, plan);
      return new Cost(figures.valueLeftOut(), figures.lateness(), figures.weeks(), figures.flow());
    }

    /** Orders by the levels down to makespan. */
    static Comparator<Cost> order(List<Level> levels) {
      Comparator<Cost> order = Comparator.comparingInt(cost -> 0);
      for (Level level : levels.subList(0, levels.indexOf(Level.MAKESPAN) + 1)) {
        order =
            order.thenComparingDouble(
                cost ->
                    switch (level) {
                      case VALUE_LEFT_OUT -> cost.valueLeftOut;
                      case LATENESS -> cost.lateness;
                      case MAKESPAN -> cost.makespan;
                      default -> cost.flow;
                    });
      }
      return order;
    }

    boolean isNowhereAbove(Cost other) {
      return valueLeftOut <= other.valueLeftOut
          && lateness <= other.lateness
          && makespan <= other.makespan
          && flow <= other.flow;
    }
  }

  Exhaustive(Portfolio portfolio) {
    this.portfolio = portfolio;
    placements = new Placements(portfolio);
    calendar = new WorkCalendar(portfolio);
    History history = portfolio.history();
    fixed = history == null ? List.of() : history.fixed();
    for (Project project : portfolio.projects()) {
      project
          .tasksInOrder()
          .forEach(task -> all.add(new Choice(project, task, waysOnItsOwn(project, task))));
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
        new Walk(leftOut, latestFirst).from(0, 0);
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
                PlanChecker.check(portfolio, plan(List.of(), placements.slots(project, task, way)))
                    .stream()
                    .allMatch(
                        violation ->
                            violation.rule() == Rule.EFFORT
                                || violation.rule() == Rule.ORDER
                                || !isAbout(violation, project)))
        .toList();
  }

  private boolean isAbout(Violation violation, Project project) {
    return portfolio.projects().stream()
        .noneMatch(other -> !other.equals(project) && violation.message().contains(other.name()));
  }

  private Plan plan(List<String> leftOut, List<Slot> fresh) {
    List<Slot> slots = new ArrayList<>(fresh);
    slots.addAll(fixed);
    Map<String, String> managers = new HashMap<>();
    List<String> holders =
        portfolio.people().stream()
            .filter(person -> person.holds(Portfolios.MANAGER))
            .map(Person::name)
            .toList();
    History history = portfolio.history();
    for (Project project : portfolio.projects()) {
      Stream<String> seated =
          slots.stream()
              .filter(slot -> slot.project().equals(project.name()))
              .filter(
                  slot ->
                      history == null
                          || !slot.date().isBefore(history.asOf())
                          || !history.released().contains(slot.person()))
              .map(Slot::person);
      Stream.concat(Stream.concat(seated, Stream.ofNullable(project.manager())), holders.stream())
          .filter(holders::contains)
          .findFirst()
          .ifPresent(manager -> managers.put(project.name(), manager));
    }
    return new Plan(calendar.monday(1), managers, leftOut, slots);
  }

  /** A depth-first walk over the tasks of the projects that are planned. */
  private final class Walk {
    private final List<String> leftOut;
    private final boolean latestFirst;
    private final List<Choice> choices;
    private final Placements.Way[] chosen;
    private final int[][] earlier;
    private final int[] lags;
    private boolean done;

    Walk(List<String> leftOut, boolean latestFirst) {
      this.leftOut = leftOut;
      this.latestFirst = latestFirst;
      choices = all.stream().filter(choice -> !leftOut.contains(choice.project().name())).toList();
      chosen = new Placements.Way[choices.size()];
      earlier = choices.stream().map(this::earlierTasks).toArray(int[][]::new);
      lags =
          choices.stream()
              .mapToInt(choice -> calendar.stepsCovering(choice.task().lagHours()))
              .toArray();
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
      for (int before : earlier[depth]) {
        if (way.bits() != 0
            && chosen[before].bits() != 0
            && (way.start() < chosen[before].end() + lags[depth]
                || way.end() < chosen[before].end())) {
          return false;
        }
      }
      return true;
    }

    private int[] earlierTasks(Choice choice) {
      return IntStream.range(0, choices.size())
          .filter(
              at ->
                  choices.get(at).project().equals(choice.project())
                      && choice.task().after().contains(choices.get(at).task().name()))
          .toArray();
    }

    /** More work never lowers a cost, so a known plan that is nowhere worse ends this branch. */
    private boolean isBeaten(int depth) {
      if (costs.isEmpty()) {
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
      Cost least = Cost.of(portfolio, new Plan(calendar.monday(1), Map.of(), leftOut, slots));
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
