package p3d.reasons;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import p3d.bounds.EarliestTimes;
import p3d.explain.Trials;
import p3d.graph.Placements;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.text.Words;
import p3d.placement.Estimates;
import p3d.tuning.SearchSettings;

/** Explains the projects of one plan. The same plan always gets the same words. */
public final class Reasons {
  /** A list explains no more projects than this. */
  public static final int MOST_PROJECTS = 200;

  /** The tasks that the trials of one list may place, after which it begins no more. */
  private static final long EFFORT = 400_000;

  /** One trial and its control take up to this many passes, and are not begun beyond the effort. */
  private static final int PASSES_A_TRIAL = 20;

  private static final double SECONDS_A_PLACEMENT = 3e-6;

  /** Beyond so many tasks, a short search changes too little to be worth its seconds. */
  private static final int MOST_TASKS_TO_SEARCH = 1500;

  private final TaskGraph graph;
  private final Schedule plan;
  private final Trials trials;
  private final Searches searches;
  private final WaitChain waits;
  private final Prospects prospects;
  private final Bids bids;

  private Reasons(Schedule plan, boolean searching) {
    this.plan = plan;
    graph = plan.graph();
    EarliestTimes earliest = new EarliestTimes(graph);
    trials = new Trials(Estimates.of(earliest, SearchSettings.DEFAULT), plan);
    waits = new WaitChain(earliest, plan);
    searches = new Searches(plan, searching && graph.tasksWithWork() <= MOST_TASKS_TO_SEARCH);
    prospects = new Prospects(earliest, plan, trials, searches);
    bids = new Bids(earliest, plan, trials, searches);
  }

  /**
   * Takes a plan that has passed the checker. There are no reasons if it books hours that the
   * portfolio has no work for, or that lie between its steps.
   */
  public static Optional<Reasons> of(Portfolio portfolio, Plan plan) {
    return Placements.schedule(new TaskGraph(portfolio.keeping(plan)), plan)
        .map(read -> new Reasons(read, false));
  }

  /** Returns reasons that follow each trial up with a search, and so take seconds a project. */
  public Reasons searching() {
    return new Reasons(plan, true);
  }

  /** Returns about the most time that one list takes, for a run to keep back. */
  public static double secondsFor(Portfolio portfolio, Predicate<Project> listed) {
    long projects = portfolio.projects().stream().filter(listed).count();
    long tasks = portfolio.projects().stream().mapToLong(each -> each.tasks().size()).sum();
    return projects == 0
        ? 0
        : SECONDS_A_PLACEMENT
            * (Math.min(EFFORT, PASSES_A_TRIAL * tasks * projects) + 2 * PASSES_A_TRIAL * tasks);
  }

  /** Says all that there is to say about a project of the portfolio, whatever the effort. */
  public Reason about(String name) {
    ProjectNode project =
        graph.projects().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    Reason reason = about(project);
    Stream<Statement> slack =
        searches.unchanged().stream()
            .map(
                better ->
                    Statement.tried(
                        "A short search betters this plan even with nothing changed: "
                            + Effect.ofSearch(plan, better, project, Set.of()).gain()
                            + " What a search finds above is told from that better plan."));
    return new Reason(
        name, reason.standing(), Stream.concat(reason.statements().stream(), slack).toList(), true);
  }

  private Reason about(ProjectNode project) {
    if (!plan.isPlanned(project)) {
      return ofBid(project, true);
    }
    Reason timing = ofTiming(project, true);
    if (!project.input().optional()) {
      return timing;
    }
    Reason bid = ofBid(project, true);
    return new Reason(
        project.name(),
        timing.standing() + " As a bid it " + bid.standing(),
        Stream.concat(timing.statements().stream(), bid.statements().stream()).toList(),
        true);
  }

  /** Returns the reasons of the late projects, the latest first. */
  public List<Reason> late() {
    return list(
        graph.projects().stream()
            .filter(each -> graph.weeksLate(each, plan.end(each)) > 0)
            .sorted(Comparator.comparingInt(each -> -graph.weeksLate(each, plan.end(each)))),
        this::ofTiming);
  }

  /** Returns the price of each bid, or what blocks it, the most valuable first. */
  public List<Reason> bids(int most) {
    return list(
        graph.projects().stream()
            .filter(each -> each.input().optional())
            .sorted(Comparator.comparingLong(each -> -each.value()))
            .limit(most),
        this::ofBid);
  }

  private List<Reason> list(
      Stream<ProjectNode> projects, BiFunction<ProjectNode, Boolean, Reason> explain) {
    long limit = effort() + EFFORT - (long) PASSES_A_TRIAL * graph.tasks().size();
    List<Reason> reasons = new ArrayList<>();
    for (ProjectNode project : projects.limit(MOST_PROJECTS).toList()) {
      reasons.add(explain.apply(project, effort() < limit));
    }
    return reasons;
  }

  private long effort() {
    return trials.effort() + bids.effort();
  }

  private Reason ofTiming(ProjectNode project, boolean withTrials) {
    List<Statement> statements = new ArrayList<>();
    boolean settled = project.tasks().isEmpty() || prospects.isSoonest(project);
    if (!project.tasks().isEmpty()) {
      statements.addAll(waits.of(project));
      statements.add(prospects.bound(project));
    }
    if (!settled && withTrials) {
      statements.addAll(prospects.tried(project));
    }
    return new Reason(project.name(), standing(project), statements, settled || withTrials);
  }

  private String standing(ProjectNode project) {
    int end = plan.end(project);
    if (project.tasks().isEmpty() && end <= 0) {
      return "has no work left to plan.";
    }
    LocalDate due = project.input().due();
    int weeks = graph.weeksLate(project, end);
    boolean finished = project.tasks().isEmpty() && end <= graph.now();
    return (finished ? "is finished. It ended on " : "ends on ")
        + Words.day(graph.dayOfEnd(project, end))
        + (due == null
            ? ", and has no due date."
            : ", " + Phrases.late(weeks) + " (due " + Words.day(due) + ").");
  }

  private Reason ofBid(ProjectNode bid, boolean withTrials) {
    boolean taken = plan.isPlanned(bid);
    long lateCost = bid.lateCost() * graph.weeksLate(bid, plan.end(bid));
    String standing =
        (taken ? "is taken, and wins " : "is left out, and would win ")
            + Phrases.amount(bid.value())
            + (lateCost > 0 ? ", less a late cost of " + Phrases.amount(lateCost) + "." : ".");
    List<Statement> statements =
        !withTrials ? List.of() : taken ? bids.price(bid) : bids.blockers(bid);
    return new Reason(bid.name(), standing, statements, withTrials);
  }
}
