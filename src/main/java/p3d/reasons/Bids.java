package p3d.reasons;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import p3d.bounds.Conflict;
import p3d.bounds.Conflicts;
import p3d.bounds.Deadline;
import p3d.bounds.EarliestTimes;
import p3d.bounds.WorkloadBound;
import p3d.explain.Trials;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Project;
import p3d.model.text.Words;

/** The price of a bid that is taken, and what blocks one that is not. */
final class Bids {
  /** Seeking a conflict takes about as long as placing so many tasks, for each node or person. */
  private static final int CONFLICT_EFFORT = 10;

  private static final String PLAN_END = " A bid's deadline is the Plan end, if not sooner.";

  private final EarliestTimes earliest;
  private final TaskGraph graph;
  private final Schedule plan;
  private final Trials trials;
  private final Searches searches;
  private long effort;

  Bids(EarliestTimes earliest, Schedule plan, Trials trials, Searches searches) {
    this.searches = searches;
    this.earliest = earliest;
    this.plan = plan;
    this.trials = trials;
    graph = earliest.graph();
  }

  /** Returns the effort spent beside that of the trials. */
  long effort() {
    return effort;
  }

  List<Statement> price(ProjectNode bid) {
    List<ProjectNode> followers =
        graph.withFollowers(bid).stream()
            .filter(each -> !each.equals(bid) && plan.isPlanned(each))
            .toList();
    if (bid.tasks().isEmpty()) {
      return List.of(Statement.fact("It has no work left, so it holds nobody up."));
    }
    if (!bid.optional()) {
      return List.of(
          Statement.fact(
              "It cannot be left out, since it comes before "
                  + Phrases.names(followers.stream().filter(each -> !each.optional()).toList())
                  + " (After)."));
    }
    Schedule trial = trials.without(bid);
    Effect effect =
        searches
            .without(bid, trial)
            .orElseGet(() -> Effect.ofTrial(plan, trials.control(), trial, bid));
    return List.of(
        Statement.tried(
            "In "
                + effect.means()
                + (followers.isEmpty()
                    ? " without it, "
                    : " without it and what follows it ("
                        + Phrases.names(followers)
                        + ", worth "
                        + Phrases.amount(followers.stream().mapToLong(ProjectNode::value).sum())
                        + "), ")
                + effect.relief()));
  }

  List<Statement> blockers(ProjectNode bid) {
    List<Statement> statements = new ArrayList<>();
    List<ProjectNode> awaited =
        graph.withFollowed(bid).stream()
            .filter(each -> !each.equals(bid) && !plan.isPlanned(each))
            .toList();
    if (!awaited.isEmpty()) {
      statements.add(
          Statement.fact("It follows " + Phrases.names(awaited) + " (After), also left out."));
    }
    Optional<String> conflict = conflict(bid::equals);
    if (conflict.isPresent()) {
      statements.add(Statement.proven("No plan can take it. " + conflict.get()));
      return statements;
    }
    worthless(bid).ifPresent(statements::add);
    List<ProjectNode> taken =
        graph.projects().stream().filter(each -> each.optional() && plan.isPlanned(each)).toList();
    Optional<String> crowded =
        taken.isEmpty()
            ? Optional.empty()
            : conflict(each -> each.equals(bid) || plan.isPlanned(each));
    crowded.ifPresent(
        reason ->
            statements.add(
                Statement.proven(
                    "No plan can take it as well as " + Phrases.names(taken) + ". " + reason)));
    statements.addAll(tried(bid));
    return statements;
  }

  private Optional<Statement> worthless(ProjectNode bid) {
    int weeks = graph.weeksLate(bid, earliest.end(bid));
    if (bid.value() == 0) {
      return Optional.of(Statement.fact("With a Value of 0, taking it wins nothing."));
    }
    return bid.lateCost() * weeks < bid.value()
        ? Optional.empty()
        : Optional.of(
            Statement.proven(
                "Even with the firm to itself, it is at least "
                    + Phrases.late(weeks)
                    + ", and that late cost of "
                    + Phrases.amount(bid.lateCost() * weeks)
                    + " eats up its value."));
  }

  /** Returns why there is no plan once some bids are required, if that needs no solver to see. */
  private Optional<String> conflict(Predicate<ProjectNode> required) {
    effort += (long) CONFLICT_EFFORT * (graph.tasks().size() + graph.people().size());
    List<Project> projects =
        graph.projects().stream()
            .map(
                each ->
                    each.optional() && required.test(each) ? required(each, graph) : each.input())
            .toList();
    EarliestTimes times =
        new EarliestTimes(new TaskGraph(graph.portfolio().withProjects(projects)));
    return Conflicts.find(times, new WorkloadBound(times)).stream()
        .findFirst()
        .map(conflict -> conflict.reason() + (isOfPlanEnd(conflict) ? PLAN_END : ""));
  }

  /** The Plan end binds only bids, so one that becomes required keeps it as its deadline. */
  private static Project required(ProjectNode bid, TaskGraph graph) {
    Project input = bid.input();
    return input.toBuilder().optional(false).deadline(input.lastDay(graph.settings())).build();
  }

  private boolean isOfPlanEnd(Conflict conflict) {
    return conflict.deadlines().stream()
        .anyMatch(
            deadline ->
                graph.projects().stream()
                    .noneMatch(each -> Deadline.of(each.input()).contains(deadline)));
  }

  private List<Statement> tried(ProjectNode bid) {
    Schedule added = trials.added(bid).orElse(null);
    TaskNode missed = added == null ? null : firstMissed(bid, added).orElse(null);
    List<Statement> statements = new ArrayList<>();
    if (added == null) {
      statements.add(Statement.tried("No team was found for it in the free hours."));
    } else if (missed == null) {
      statements.add(Statement.tried(fits(bid, added)));
    } else {
      statements.add(Statement.tried("In the free hours " + misses(bid, added, missed)));
    }
    if (added == null || missed != null || added.end(bid) > bid.due()) {
      searches
          .taking(bid)
          .map(found -> taken(bid, found))
          .or(() -> trials.alone(bid).map(alone -> first(bid, alone)))
          .ifPresent(statements::add);
    }
    return statements;
  }

  private Optional<TaskNode> firstMissed(ProjectNode bid, Schedule schedule) {
    return graph.withFollowed(bid).stream()
        .flatMap(each -> Effect.firstOverrun(each, schedule).stream())
        .findFirst();
  }

  /** What the others would pay is of no interest if the bid misses its deadline even so. */
  private Statement first(ProjectNode bid, Schedule alone) {
    return firstMissed(bid, alone)
        .map(
            missed ->
                Statement.tried(
                    "In a quick trial with the firm to itself, " + misses(bid, alone, missed)))
        .orElseGet(() -> new Prospects(earliest, plan, trials, searches).first(bid, alone));
  }

  private Statement taken(ProjectNode bid, Effect found) {
    return Statement.tried(
        "In a short search that had to take it, it would end on "
            + Phrases.finish(graph, bid, found.trial().end(bid))
            + ". "
            + found.harm());
  }

  private String fits(ProjectNode bid, Schedule added) {
    long lateCost = bid.lateCost() * graph.weeksLate(bid, added.end(bid));
    return "It fits the free hours, and would end on "
        + Phrases.finish(graph, bid, added.end(bid))
        + (lateCost > 0 ? ", at a late cost of " + Phrases.amount(lateCost) : "")
        + (added.weeks() > plan.weeks()
            ? ". The plan would be "
                + Words.count(added.weeks() - plan.weeks(), "week")
                + " longer."
            : ".");
  }

  private String misses(ProjectNode bid, Schedule added, TaskNode missed) {
    ProjectNode owner = graph.projectOf(missed);
    String what =
        !owner.isClosedBy(missed)
            ? owner.name() + " / " + missed.name()
            : owner.equals(bid) ? "it" : owner.name();
    return what
        + " would end on "
        + Phrases.lastDay(graph, added.placement(missed).end())
        + ", but must by "
        + Phrases.lastDay(graph, missed.deadline())
        + "."
        + new WaitChain(earliest, added).longest(bid, missed).map(wait -> " " + wait).orElse("");
  }
}
