package p3d.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.graph.Costs;
import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Level;
import p3d.placement.Estimates;
import p3d.placement.Preferences;
import p3d.placement.Ripple;
import p3d.placement.WorkingSchedule;

/**
 * Tries one change to a plan, with a few passes of the placer and no chance in them. Each result
 * keeps every rule but the deadlines, and proves nothing about what a search could do.
 */
public final class Trials {
  private static final List<Level> LEVELS =
      Level.USUAL.stream()
          .filter(level -> level != Level.CHANGES && level != Level.TIDINESS)
          .toList();

  private static final List<Rearrangement.Thrift> THRIFTS =
      List.of(
          new Rearrangement.Thrift(0, 0),
          new Rearrangement.Thrift(0, 5),
          new Rearrangement.Thrift(0.7, 5));

  private static final int SPARING_PASSES = 8;

  /** Beyond so many nodes, making way takes only the first pass and the last. */
  private static final int MOST_NODES_TO_VARY = 2000;

  private final Estimates estimates;
  private final TaskGraph graph;
  private final Schedule plan;
  private @Nullable Schedule base;
  private @Nullable Schedule control;
  private long effort;

  public Trials(Estimates estimates, Schedule plan) {
    this.estimates = estimates;
    this.plan = plan;
    graph = estimates.graph();
  }

  /** Returns the nodes copied and the tasks placed so far. */
  public long effort() {
    return effort;
  }

  /** Trials start from the plan closed up, so that its own slack is not put down to the change. */
  private Schedule base() {
    if (base == null) {
      base = closedUp(plan);
    }
    return base;
  }

  /** Returns what to compare a trial with: the result of the same passes with nothing changed. */
  public Schedule control() {
    if (control == null) {
      control = closedUp(base());
    }
    return control;
  }

  /** Leaves out a bid and all that follows it, and moves the others up. */
  public Schedule without(ProjectNode bid) {
    Placement[] placements = base().placements();
    graph
        .withFollowers(bid)
        .forEach(each -> each.nodes().forEach(task -> placements[task.index()] = Placement.NONE));
    return closedUp(new Schedule(graph, placements));
  }

  /** Adds a project that is left out to the plan's free hours, if it finds any. */
  public Optional<Schedule> added(ProjectNode bid) {
    return soonest(WorkingSchedule.of(graph, plan.placements()), bid);
  }

  /** Places a project, and those that it follows, with no other work. */
  public Optional<Schedule> alone(ProjectNode project) {
    return soonest(new WorkingSchedule(graph), project);
  }

  /**
   * Has all other work make way for a result of {@link #alone}. The first pass spares no project,
   * each next one also those that suffered most, and the last one all.
   */
  public Schedule first(Schedule alone) {
    boolean vary = graph.tasks().size() <= MOST_NODES_TO_VARY;
    int count = vary ? SPARING_PASSES : 2;
    List<Schedule> tried = new ArrayList<>();
    for (Rearrangement.Thrift thrift : vary ? THRIFTS : THRIFTS.subList(0, 1)) {
      BitSet spared = new BitSet();
      BitSet ahead = new BitSet();
      for (int pass = 1; pass <= count; pass++) {
        spared.set(0, pass == count ? graph.projects().size() : 0);
        Rearrangement passes = new Rearrangement(estimates, base(), alone.placements());
        Schedule result = passes.makeWay(spared, ahead, thrift);
        effort += passes.effort();
        tried.add(result);
        spareMore(result, spared, ahead);
      }
    }
    return closedUp(Collections.min(tried, Schedule.order(LEVELS)));
  }

  /** What misses a deadline is spared, and then goes ahead. Else the worst slip is spared. */
  private void spareMore(Schedule result, BitSet spared, BitSet ahead) {
    List<ProjectNode> missed =
        graph.projects().stream()
            .filter(each -> !ahead.get(each.index()) && overrun(each, result::placement) > 0)
            .toList();
    for (ProjectNode project : missed) {
      boolean again = spared.get(project.index());
      for (ProjectNode each : graph.withFollowed(project)) {
        spared.set(each.index());
        ahead.set(each.index(), again || ahead.get(each.index()));
      }
    }
    if (missed.isEmpty()) {
      graph.projects().stream()
          .filter(each -> !spared.get(each.index()))
          .max(Comparator.comparingLong(each -> slip(each, result)))
          .ifPresent(each -> spared.set(each.index()));
    }
  }

  private long slip(ProjectNode project, Schedule result) {
    return (project.priority() + project.lateCost())
        * (graph.weeksLate(project, result.end(project))
            - graph.weeksLate(project, base().end(project)));
  }

  private Schedule closedUp(Schedule schedule) {
    Rearrangement passes = new Rearrangement(estimates, schedule, schedule.placements());
    Schedule closed = passes.closeUp();
    effort += passes.effort();
    return closed;
  }

  /** Tries a few managers and sizes of team. A tie goes to the manager that the project has. */
  private Optional<Schedule> soonest(WorkingSchedule schedule, ProjectNode project) {
    Ripple ripple = new Ripple(schedule, estimates);
    List<Integer> managers =
        Stream.concat(
                Stream.of(plan.manager(project), PersonNode.NOBODY),
                project.managers().stream()
                    .limit(estimates.settings().placer().tries())
                    .map(PersonNode::index))
            .distinct()
            .toList();
    Preferences preferences = new Preferences();
    Placement[] best = null;
    long least = Long.MAX_VALUE;
    for (int teamSize : new int[] {Integer.MAX_VALUE, 1}) {
      for (int manager : managers) {
        preferences.teamSize = teamSize;
        ripple.takeUp(project, 0);
        ripple.place(
            task -> {
              effort++;
              preferences.manager = task.project() == project.index() ? manager : PersonNode.NOBODY;
              return preferences;
            },
            false);
        long cost =
            overrun(project, task -> schedule.placement(task.index())) * graph.lastClock()
                + end(schedule, project);
        if (schedule.isPlanned(project) && cost < least) {
          least = cost;
          best = schedule.placements();
        }
        schedule.undo();
      }
    }
    effort += graph.tasks().size();
    return best == null ? Optional.empty() : Optional.of(new Schedule(graph, best));
  }

  private static long overrun(ProjectNode project, Function<TaskNode, Placement> placement) {
    return project.nodes().stream()
        .mapToLong(task -> Costs.overrun(task, placement.apply(task)))
        .sum();
  }

  private static int end(WorkingSchedule schedule, ProjectNode project) {
    return project.end(schedule.placement(project.end().index()));
  }
}
