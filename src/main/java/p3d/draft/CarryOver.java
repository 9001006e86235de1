package p3d.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import p3d.bounds.Scarcity;
import p3d.model.NeedId;
import p3d.model.Slot;
import p3d.model.WorkCalendar;
import p3d.model.grid.Assignment;
import p3d.model.grid.Demand;
import p3d.model.grid.Grid;
import p3d.model.grid.Job;
import p3d.model.grid.Schedule;
import p3d.model.grid.Staffing;
import p3d.model.grid.Stint;
import p3d.model.grid.Venture;
import p3d.model.grid.Worker;

/**
 * Drafts a re-plan: each job stays as the earlier plan had it where it still can, and the rest is
 * placed around it.
 */
final class CarryOver {
  private final Grid grid;
  private final Occupancy occupancy;
  private final Placer placer;
  private final Map<NeedId, List<Slot>> former;

  CarryOver(Grid grid, Scarcity scarcity) {
    this.grid = grid;
    occupancy = new Occupancy(grid);
    placer = new Placer(grid, occupancy, scarcity);
    former =
        Objects.requireNonNull(grid.portfolio().history()).formerFuture().stream()
            .sorted(Slot.BY_TIME)
            .collect(Collectors.groupingBy(Slot::need));
  }

  Schedule schedule() {
    List<@Nullable Staffing[]> carried =
        grid.ventures().stream().<@Nullable Staffing[]>map(this::carry).toList();
    Assignment[] assignments = new Assignment[carried.size()];
    Style loyal = Style.FASTEST.asLoyal();
    for (Venture venture : PriorityRule.MOST_URGENT_FIRST.order(grid)) {
      if (staysOut(venture)) {
        assignments[venture.index()] = Assignment.leftOut(venture);
        continue;
      }
      Assignment placed =
          placer.place(
              venture, stayingManager(venture), carried.get(venture.index()), job -> loyal);
      assignments[venture.index()] =
          Drafter.dropIfLate(
              placed == null ? placer.placeSomehow(venture, Style.FASTEST) : placed, occupancy);
    }
    return new Schedule(grid, Arrays.asList(assignments));
  }

  /** Taking up an optional project of no value could only make the plan longer. */
  private boolean staysOut(Venture venture) {
    return venture.optional()
        && venture.value() == 0
        && venture.jobs().stream().allMatch(job -> job.past().formerTeam().isEmpty());
  }

  private int stayingManager(Venture venture) {
    if (venture.managers().size() == 1) {
      return venture.managers().get(0).index();
    }
    return venture.managers().stream().anyMatch(worker -> worker.index() == venture.formerManager())
        ? venture.formerManager()
        : Assignment.NOBODY;
  }

  private @Nullable Staffing[] carry(Venture venture) {
    @Nullable Staffing[] staffings = new Staffing[venture.jobs().size()];
    for (Job job : venture.jobs()) {
      List<Stint> stints = new ArrayList<>();
      for (int position = 0; position < job.demands().size(); position++) {
        stints.addAll(formerStints(venture, job, position));
      }
      Staffing staffing = Staffing.of(stints);
      if (stillWorks(venture, job, staffing)) {
        occupancy.book(job, staffing, true);
        staffings[job.position()] = staffing;
      }
    }
    return staffings;
  }

  private List<Stint> formerStints(Venture venture, Job job, int position) {
    Demand demand = job.demands().get(position);
    WorkCalendar calendar = grid.calendar();
    Map<List<Integer>, List<Integer>> runs = new LinkedHashMap<>();
    for (Slot slot :
        former.getOrDefault(
            new NeedId(venture.name(), job.task().name(), demand.trade().name()), List.of())) {
      Worker worker = grid.worker(slot.person());
      int start = calendar.clockAt(slot.date(), slot.from());
      int end = calendar.clockAt(slot.date(), slot.to());
      if (worker == null
          || !demand.candidates().contains(worker)
          || start >= end
          || end > grid.lastClock()
          || !calendar.dateAt(end - 1).equals(slot.date())) {
        return List.of();
      }
      List<Integer> clocks =
          runs.computeIfAbsent(
              List.of(worker.index(), start / grid.weekSteps()), key -> new ArrayList<>());
      int lastEnd = clocks.isEmpty() ? -1 : clocks.get(clocks.size() - 1);
      if (start < lastEnd) {
        return List.of();
      } else if (start == lastEnd) {
        clocks.set(clocks.size() - 1, end);
      } else {
        clocks.addAll(List.of(start, end));
      }
    }
    return runs.entrySet().stream()
        .map(
            entry ->
                new Stint(
                    entry.getKey().get(0),
                    position,
                    entry.getKey().get(1),
                    entry.getValue().stream().mapToInt(Integer::intValue).toArray()))
        .toList();
  }

  private boolean stillWorks(Venture venture, Job job, Staffing staffing) {
    for (int position = 0; position < job.demands().size(); position++) {
      Demand demand = job.demands().get(position);
      if (staffing.workDone(job, position) < demand.work()
          || !demand.required().stream().allMatch(worker -> staffing.has(worker.index()))) {
        return false;
      }
    }
    List<Stint> stints = staffing.stints();
    List<Integer> team = stints.stream().map(Stint::person).distinct().toList();
    int manager = stayingManager(venture);
    return staffing.start() >= job.release()
        && stints.stream().allMatch(stint -> occupancy.fits(job, stint))
        && stints.stream().map(stint -> List.of(stint.person(), stint.demand())).distinct().count()
            == team.size()
        && team.stream().filter(person -> !job.past().veterans().contains(person)).count()
            <= job.seats()
        && team.stream().allMatch(person -> person == manager || !grid.worker(person).manages());
  }
}
