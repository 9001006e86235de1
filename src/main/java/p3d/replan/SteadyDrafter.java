package p3d.replan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import p3d.construction.Drafter;
import p3d.construction.Repair;
import p3d.graph.Costs;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Level;
import p3d.past.News;
import p3d.placement.Estimates;
import p3d.placement.Placer;
import p3d.placement.Preferences;
import p3d.placement.Ripple;
import p3d.placement.WorkingSchedule;

/** Drafts a steady re-plan: a few repairs, with projects moved up into freed hours. */
public final class SteadyDrafter {
  /** The tasks of a project from which to try moving the rest up. */
  private static final int STARTS_TRIED = 6;

  private final Estimates estimates;
  private final TaskGraph graph;
  private final SteadyCosts costs;
  private final Drafter drafter;
  private final Repair repair;

  public SteadyDrafter(Estimates estimates, SteadyCosts costs, News news, List<Level> levels) {
    this.estimates = estimates;
    this.costs = costs;
    graph = estimates.graph();
    drafter = new Drafter(estimates, levels);
    repair = new Repair(estimates, costs.former(), news.any());
  }

  /** Returns the repair that takes no hour from any task. It may miss deadlines. */
  public Schedule inGaps() {
    return completed(repair.by(Repair.Way.GAPS_ONLY));
  }

  /**
   * Returns the repair in the gaps and the other ways to repair. They may miss deadlines.
   *
   * @param hurry once true, no further way is tried
   */
  public List<Schedule> repairs(Schedule inGaps, BooleanSupplier hurry) {
    List<Schedule> repairs = new ArrayList<>(List.of(inGaps));
    List<Repair.Way> ways = repair.ways();
    for (int way = 1; way < ways.size() && !hurry.getAsBoolean(); way++) {
      repairs.add(completed(repair.by(ways.get(way))));
    }
    return repairs;
  }

  /** Drops each bid that misses a deadline, with the projects that wait for it, if all are bids. */
  public Schedule withoutOverrunningBids(Schedule schedule) {
    Placement[] placements = schedule.placements();
    for (ProjectNode project : graph.projects()) {
      if (project.optional()
          && project.nodes().stream()
              .anyMatch(task -> Costs.overrun(task, placements[task.index()]) > 0)
          && graph.withFollowers(project).stream().allMatch(ProjectNode::optional)) {
        graph.withFollowers(project).stream()
            .flatMap(dropped -> dropped.nodes().stream())
            .forEach(task -> placements[task.index()] = Placement.NONE);
      }
    }
    return new Schedule(graph, placements);
  }

  /**
   * Adds the missing projects. A bid stays as it was taken or left, unless the news concerns it.
   */
  private Schedule completed(WorkingSchedule repaired) {
    return drafter.addMissing(
        repaired, false, project -> costs.former().has(project) || costs.mayGain(project));
  }

  /** Moves the projects that may gain up into free hours, where that pays. */
  public Schedule movedUp(Schedule start, BooleanSupplier hurry) {
    WorkingSchedule schedule = WorkingSchedule.of(graph, start.placements());
    Ripple ripple = new Ripple(schedule, estimates);
    Placement[] placements = start.placements();

    Preferences preferences = new Preferences();
    for (ProjectNode project :
        graph.projects().stream()
            .filter(each -> costs.mayGain(each) && start.isPlanned(each))
            .sorted(Comparator.comparingInt(start::end))
            .toList()) {
      for (int first = 0;
          first < Math.min(STARTS_TRIED, project.tasks().size()) && !hurry.getAsBoolean();
          first++) {
        int manager = schedule.manager(project.index());
        int from = project.tasks().get(first).index();
        project.nodes().stream()
            .filter(task -> task.index() >= from)
            .forEach(task -> ripple.remove(task, 0));
        ripple.place(
            task -> {
              preferences.reset();
              preferences.loyal = true;
              preferences.manager =
                  task.project() == project.index()
                      ? manager
                      : task.managerIn(schedule.committed(task.index()));
              return preferences;
            },
            false);
        keepIfCheaper(schedule, placements);
      }
    }
    return schedule.toSchedule();
  }

  /**
   * Has each task that has grown give back what it does not need. Padding moves no hour, so the
   * prices favour it, but it is costed and billed.
   */
  Schedule withoutPadding(Schedule found) {
    WorkingSchedule schedule = WorkingSchedule.of(graph, found.placements());
    Placer placer = new Placer(schedule, estimates);
    Preferences preferences = new Preferences();
    for (TaskNode task : graph.tasks()) {
      Placement padded = found.placement(task);
      Placement was = costs.former().placement(task);
      if (was.isPlaced() && padded.steps() > was.steps()) {
        preferences.reset().base = padded;
        preferences.manager = schedule.manager(task.project());
        schedule.remove(task);
        Placement now =
            placer.place(task, preferences) ? schedule.placement(task.index()) : Placement.NONE;
        if (now.steps() < padded.steps()
            && now.start() == padded.start()
            && now.end() == padded.end()
            && now.people().equals(padded.people())) {
          schedule.commit();
        } else {
          schedule.undo();
        }
      }
    }
    return schedule.toSchedule();
  }

  /** Commits or undoes a schedule's changes. */
  private void keepIfCheaper(WorkingSchedule schedule, Placement[] committed) {
    List<TaskNode> touched =
        IntStream.range(0, schedule.touches())
            .map(schedule::touched)
            .mapToObj(graph::task)
            .toList();
    List<ProjectNode> projects = touched.stream().map(graph::projectOf).distinct().toList();
    long before = projects.stream().mapToLong(project -> costs.of(project, committed)).sum();
    boolean harmless = true;
    for (TaskNode task : touched) {
      Placement now = schedule.placement(task.index());
      harmless &=
          now.isPlaced()
              && Costs.overrun(task, now) <= Costs.overrun(task, committed[task.index()]);
      committed[task.index()] = now;
    }
    if (harmless
        && projects.stream().mapToLong(project -> costs.of(project, committed)).sum() < before) {
      schedule.commit();
    } else {
      schedule.undo();
      touched.forEach(task -> committed[task.index()] = schedule.placement(task.index()));
    }
  }
}
