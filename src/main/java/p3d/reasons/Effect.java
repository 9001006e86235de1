package p3d.reasons;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import p3d.graph.Costs;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Level;
import p3d.model.text.Words;

/**
 * What a trial does to the other projects. Every difference is taken against the control, and then
 * told from the plan's own figures, which are those that the reader knows.
 *
 * @param means how the trial was made, in words
 * @param unclear the projects that a second search does not move the same way
 */
record Effect(
    Schedule plan,
    Schedule control,
    Schedule trial,
    ProjectNode subject,
    String means,
    Set<String> unclear) {
  static final List<Level> LEVELS = List.of(Level.VALUE_LEFT_OUT, Level.LATENESS, Level.MAKESPAN);

  static Effect ofTrial(Schedule plan, Schedule control, Schedule trial, ProjectNode subject) {
    return new Effect(plan, control, trial, subject, "a quick trial", Set.of());
  }

  /**
   * A search changes too much for the plan's own figures to hold, so it is told from the best plan
   * without the change.
   */
  static Effect ofSearch(
      Schedule control, Schedule found, ProjectNode subject, Set<String> unclear) {
    return new Effect(control, control, found, subject, "a short search", unclear);
  }

  /** Says who loses by a change that favours the subject. */
  String harm() {
    List<ProjectNode> missed =
        others().filter(each -> firstOverrun(each, trial).isPresent()).toList();
    String broken = missed.isEmpty() ? "" : Phrases.names(missed) + " would miss a deadline. ";
    String worse = broken + swaps() + changes(1);
    long moved = moved(1);
    String otherwise =
        moved == 0
            ? "No other project would end later."
            : Words.count(moved, "other project")
                + " would end later, but no lateness comes of it.";
    return (worse.isEmpty() ? otherwise : worse.strip()) + contrary(-1) + totals() + doubts();
  }

  /** Says who gains once the subject is gone, as the rest of a sentence. */
  String relief() {
    String better = swaps() + changes(-1);
    long moved = moved(-1);
    String otherwise =
        moved == 0
            ? "no other project would end sooner."
            : Words.count(moved, "other project")
                + " would end sooner, but none would be fewer weeks late.";
    return (better.isEmpty() ? otherwise : better.strip()) + contrary(1) + totals() + doubts();
  }

  /** Says what a better plan for the same input gains, as the rest of a sentence. */
  String gain() {
    List<String> parts = new ArrayList<>();
    addTotal(
        parts, "value lost", trial.cost(Level.VALUE_LEFT_OUT) - control.cost(Level.VALUE_LEFT_OUT));
    return totals("", parts);
  }

  /** Names what is left out or taken in the trial alone, but not for following the subject. */
  private String swaps() {
    TaskGraph graph = plan.graph();
    List<ProjectNode> tied =
        trial.isPlanned(subject) ? graph.withFollowed(subject) : graph.withFollowers(subject);
    List<ProjectNode> swapped =
        graph.projects().stream()
            .filter(each -> control.isPlanned(each) != trial.isPlanned(each))
            .filter(each -> !tied.contains(each))
            .toList();
    List<ProjectNode> dropped = swapped.stream().filter(control::isPlanned).toList();
    return withValue(swapped.stream().filter(trial::isPlanned).toList(), "be taken")
        + withValue(
            dropped,
            dropped.stream().allMatch(ProjectNode::optional) ? "be left out" : "find no place");
  }

  private static String withValue(List<ProjectNode> projects, String fate) {
    long value =
        projects.stream().filter(ProjectNode::optional).mapToLong(ProjectNode::value).sum();
    return projects.isEmpty()
        ? ""
        : Phrases.names(projects)
            + (value == 0 ? "" : ", worth " + Phrases.amount(value) + ",")
            + " would "
            + fate
            + ". ";
  }

  /** Names those that go the other way, or the totals would not add up. */
  private String contrary(int sign) {
    List<ProjectNode> changed = changed(sign);
    return changed.isEmpty()
        ? ""
        : " " + Phrases.names(changed) + (sign > 0 ? " would slip." : " would be less late.");
  }

  private String doubts() {
    List<ProjectNode> named =
        Stream.concat(changed(1).stream(), changed(-1).stream())
            .filter(each -> unclear.contains(each.name()))
            .toList();
    return named.isEmpty()
        ? ""
        : " For " + Phrases.names(named) + " that is unclear: another seed does not bear it out.";
  }

  private Stream<ProjectNode> others() {
    return plan.graph().projects().stream()
        .filter(each -> !each.equals(subject) && control.isPlanned(each));
  }

  /** Returns a project's first node that ends after its deadline. */
  static Optional<TaskNode> firstOverrun(ProjectNode project, Schedule schedule) {
    return project.nodes().stream()
        .filter(task -> Costs.overrun(task, schedule.placement(task)) > 0)
        .findFirst();
  }

  private long moved(int sign) {
    TaskGraph graph = plan.graph();
    return others()
        .filter(trial::isPlanned)
        .filter(
            each ->
                sign * (graph.daysUntil(trial.end(each)) - graph.daysUntil(control.end(each))) > 0)
        .count();
  }

  private List<ProjectNode> changed(int sign) {
    return others()
        .filter(each -> trial.isPlanned(each) && sign * change(each) > 0)
        .sorted(Comparator.comparingLong(each -> -sign * (long) change(each) * each.priority()))
        .toList();
  }

  private String changes(int sign) {
    List<ProjectNode> changed = changed(sign);
    int named = changed.size() <= Phrases.MOST_NAMES ? changed.size() : Phrases.MOST_NAMES - 1;
    List<String> parts = new ArrayList<>();
    for (ProjectNode project : changed.subList(0, named)) {
      int now = weeksLate(plan, project);
      int then = now + change(project);
      parts.add(
          project.name()
              + (parts.isEmpty() ? " would be " : " ")
              + Phrases.late(then)
              + " (now "
              + (now > 0 && then > 0 ? Words.number(now) : Phrases.late(now))
              + ")");
    }
    if (named < changed.size()) {
      parts.add((changed.size() - named) + (sign > 0 ? " more would slip" : " more would gain"));
    }
    return parts.isEmpty() ? "" : Phrases.and(parts) + ".";
  }

  private int change(ProjectNode project) {
    return weeksLate(trial, project) - weeksLate(control, project);
  }

  private static int weeksLate(Schedule schedule, ProjectNode project) {
    return schedule.graph().weeksLate(project, schedule.end(project));
  }

  private String totals() {
    List<String> parts = new ArrayList<>();
    long lateCost =
        plan.graph().projects().stream().mapToLong(each -> each.lateCost() * change(each)).sum();
    addTotal(parts, "late costs", lateCost);
    return totals(" In all, ", parts);
  }

  private String totals(String lead, List<String> parts) {
    addTotal(parts, "lateness", trial.cost(Level.LATENESS) - control.cost(Level.LATENESS));
    int weeks = trial.weeks() - control.weeks();
    if (weeks != 0) {
      parts.add(
          "the plan would be "
              + Words.count(Math.abs(weeks), "week")
              + (weeks > 0 ? " longer" : " shorter"));
    }
    return parts.isEmpty() ? "" : lead + Phrases.and(parts) + ".";
  }

  private static void addTotal(List<String> parts, String name, long change) {
    if (change != 0) {
      parts.add(
          name
              + (change > 0 ? " would rise by " : " would fall by ")
              + Phrases.amount(Math.abs(change)));
    }
  }
}
