package p3d.placement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import p3d.graph.Costs;
import p3d.graph.FormerPlan;
import p3d.graph.NeedNode;
import p3d.graph.Placement;
import p3d.graph.ProjectNode;
import p3d.graph.Schedule;
import p3d.graph.TaskGraph;
import p3d.graph.TaskNode;
import p3d.model.Level;
import p3d.model.Task;

/**
 * Spreads each task whose Duration is its project over that project's weeks. To the rules and the
 * engines it is an ordinary task. This pass moves it within free hours, and never past the
 * project's finish, so no level down to promptness gets worse.
 */
public final class Throughout {
  private final TaskGraph graph;
  private final WorkingSchedule schedule;
  private final Placement.Builder builder;

  /** Some of one need's work, and who is to do it. */
  private record Part(int need, int person, double work) {}

  private Throughout(Schedule start) {
    graph = start.graph();
    schedule = WorkingSchedule.of(graph, start.placements());
    builder = new Placement.Builder(graph.weekSteps());
  }

  public static Schedule spread(Schedule start) {
    TaskGraph graph = start.graph();
    List<ProjectNode> projects =
        graph.projects().stream()
            .filter(
                project ->
                    start.isPlanned(project)
                        && project.input().tasks().stream().anyMatch(Task::throughout))
            .toList();
    if (projects.isEmpty()) {
      return start;
    }
    Throughout pass = new Throughout(start);
    FormerPlan former = graph.portfolio().history() == null ? null : new FormerPlan(graph);
    // In the second round the first tasks get the hours that the later ones have left.
    for (int round = 0; round < 2; round++) {
      projects.forEach(project -> pass.spread(project, start.finish(project), former));
    }
    Placement[] placements = pass.schedule.placements();
    graph.tasks().stream()
        .filter(task -> task.isMilestone() && placements[task.index()].isPlaced())
        .forEach(
            task ->
                placements[task.index()] =
                    Placement.at(Math.min(task.ready(placements), graph.lastClock())));
    return new Schedule(graph, placements);
  }

  private void spread(ProjectNode project, int finish, @Nullable FormerPlan former) {
    Set<String> names =
        project.input().tasks().stream()
            .filter(Task::throughout)
            .map(Task::name)
            .collect(Collectors.toSet());
    List<TaskNode> others =
        project.tasks().stream().filter(task -> !names.contains(task.name())).toList();
    int first =
        project.fixedEnd() > 0
            ? graph.now()
            : others.stream()
                .mapToInt(task -> schedule.placement(task.index()).start())
                .min()
                .orElse(0);
    int last =
        others.stream().mapToInt(task -> schedule.placement(task.index()).end()).max().orElse(0);
    // What a re-plan has left as it was stays so, while its project ends in the same week.
    boolean same =
        former != null
            && graph.weeksUntil(last)
                == graph.weeksUntil(
                    others.stream().mapToInt(task -> former.placement(task).end()).max().orElse(0));
    for (TaskNode task : project.tasks()) {
      if (last > 0
          && names.contains(task.name())
          && !(same
              && schedule
                  .placement(task.index())
                  .equals(Objects.requireNonNull(former).placement(task)))) {
        spread(
            task,
            Math.max(
                first - first % graph.weekSteps(),
                Math.max(schedule.ready(task), Math.min(first, project.wantedStart()))),
            Math.min(last, task.deadline()),
            Math.min(finish, task.deadline()));
      }
    }
  }

  /** Tries the project's weeks, then all up to its finish, then ever more of those before them. */
  private void spread(TaskNode task, int first, int last, int finish) {
    Placement was = schedule.placement(task.index());
    schedule.remove(task);
    Placement found = within(task, was, first, last);
    for (int from = first;
        !found.isPlaced() && from > Math.min(first, was.start()) - graph.weekSteps();
        from -= graph.weekSteps()) {
      found = within(task, was, Math.max(from, Math.min(first, was.start())), finish);
    }
    schedule.put(task, found.isPlaced() ? found : was);
  }

  private Placement within(TaskNode task, Placement was, int from, int to) {
    for (boolean alone : List.of(true, false)) {
      builder.clear();
      boolean fits =
          from < to && parts(task, was, alone).stream().allMatch(part -> add(task, part, from, to));
      Placement placement = fits ? builder.build(was) : Placement.NONE;
      if (fits && isHarmless(task, was, placement)) {
        return placement;
      }
    }
    return Placement.NONE;
  }

  /**
   * Keeps each member's work or, if alone, gives it all to whoever has the most, where no pin
   * forbids that.
   */
  private static List<Part> parts(TaskNode task, Placement was, boolean alone) {
    List<Part> parts = new ArrayList<>();
    for (int position = 0; position < task.needs().size(); position++) {
      NeedNode need = task.needs().get(position);
      Map<Integer, Double> work = new TreeMap<>();
      for (int at = 0; at < was.size(); at++) {
        if (was.need(at) == position) {
          work.merge(
              was.person(at),
              was.steps(at) * need.role().rate(was.person(at), was.week(at)),
              Double::sum);
        }
      }
      if (alone && need.required().isEmpty()) {
        work.keySet()
            .retainAll(
                Set.of(Collections.max(work.entrySet(), Map.Entry.comparingByValue()).getKey()));
      }
      double scale =
          need.safeWork() / work.values().stream().mapToDouble(each -> each).sum() * (1 + 1e-13);
      for (Map.Entry<Integer, Double> member : work.entrySet()) {
        parts.add(new Part(position, member.getKey(), member.getValue() * scale));
      }
    }
    return parts;
  }

  private boolean isHarmless(TaskNode task, Placement was, Placement now) {
    Level level = graph.projectOf(task).stakes().externalLevel();
    return now.end() >= schedule.leastEnd(task)
        && task.managerIn(now) == task.managerIn(was)
        && Costs.external(level, graph, task, now) <= Costs.external(level, graph, task, was)
        && graph.successors(task.index()).stream()
            .allMatch(
                link ->
                    graph.task(link.after()).equals(graph.projectOf(task).finish())
                        || !schedule.placement(link.after()).isPlaced()
                        || link.isKept(now, schedule.placement(link.after())));
  }

  /** Books as many weeks as the minimum booking allows, evenly apart, and fills them alike. */
  private boolean add(TaskNode task, Part part, int from, int to) {
    NeedNode need = task.needs().get(part.need());
    List<Week> open =
        IntStream.range(from / graph.weekSteps(), graph.weeksUntil(to))
            .mapToObj(week -> new Week(task, part, week, from, to))
            .filter(week -> week.most >= week.least)
            .toList();
    int fewest = open.stream().mapToInt(week -> week.least).max().orElse(1);
    for (int count =
            Math.max(
                1,
                Math.min(
                    open.size(),
                    (int) ((part.work() / need.role().rate(part.person()) + 1e-3) / fewest)));
        count <= open.size();
        count++) {
      double stride = count == 1 ? 0 : (open.size() - 1.0) / (count - 1);
      List<Week> chosen =
          IntStream.range(0, count)
              .mapToObj(at -> open.get((int) Math.round(at * stride)))
              .toList();
      if (fill(chosen, part.work())) {
        chosen.forEach(
            week ->
                schedule.occupancy.addTo(
                    builder, part.person(), part.need(), week.index, week.first, week.steps));
        return true;
      }
    }
    return false;
  }

  private static boolean fill(List<Week> weeks, double work) {
    weeks.forEach(week -> week.steps = week.least);
    double missing = work - weeks.stream().mapToDouble(week -> week.steps * week.rate).sum();
    while (missing > 0) {
      Week emptiest =
          weeks.stream()
              .filter(week -> week.steps < week.most)
              .min(Comparator.comparingInt(week -> week.steps))
              .orElse(null);
      if (emptiest == null) {
        return false;
      }
      emptiest.steps++;
      missing -= emptiest.rate;
    }
    return true;
  }

  /** What someone could give a need in one week, between two clocks. */
  private final class Week {
    final int index;
    final int first;
    final int least;
    final int most;
    final double rate;
    int steps;

    Week(TaskNode task, Part part, int index, int from, int to) {
      this.index = index;
      NeedNode need = task.needs().get(part.need());
      Occupancy occupancy = schedule.occupancy;
      int begun = task.past().begun(part.person(), index);
      occupancy.reach(index);
      first = Math.max(0, from - index * graph.weekSteps());
      least = occupancy.fewest(need, part.person(), index, begun);
      int free =
          (int)
              IntStream.range(first, Math.min(graph.weekSteps(), to - index * graph.weekSteps()))
                  .filter(step -> occupancy.isFree(part.person(), index, step, step + 1))
                  .count();
      most = Math.min(free, occupancy.usable(need, part.person(), index, first, begun));
      rate = need.role().rate(part.person(), index);
    }
  }
}
