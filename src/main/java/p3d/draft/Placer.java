package p3d.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import p3d.bounds.Scarcity;
import p3d.model.grid.Assignment;
import p3d.model.grid.Demand;
import p3d.model.grid.Grid;
import p3d.model.grid.Job;
import p3d.model.grid.Link;
import p3d.model.grid.Staffing;
import p3d.model.grid.Stint;
import p3d.model.grid.Venture;
import p3d.model.grid.Worker;

/**
 * Places a project's jobs into the free hours. What it places keeps every rule but the deadline.
 */
public final class Placer {
  private final Grid grid;
  private final Occupancy occupancy;
  private final Scarcity scarcity;

  public Placer(Grid grid, Occupancy occupancy, Scarcity scarcity) {
    this.grid = grid;
    this.occupancy = occupancy;
    this.scarcity = scarcity;
  }

  /**
   * Places a whole project, trying other styles and managers if it must. Leaves it out if all fail.
   */
  public Assignment placeSomehow(Venture venture, Style style) {
    Assignment placed =
        place(venture, Assignment.NOBODY, new Staffing[venture.jobs().size()], job -> style);
    for (Style other : List.of(Style.FASTEST, Style.of(1, false, false))) {
      for (int at = -1; at < Math.min(venture.managers().size(), 8) && placed == null; at++) {
        placed =
            place(
                venture,
                at < 0 ? Assignment.NOBODY : venture.managers().get(at).index(),
                new Staffing[venture.jobs().size()],
                job -> other);
      }
    }
    return placed == null ? Assignment.leftOut(venture) : placed;
  }

  /**
   * Places the jobs that have no staffing, and those that then no longer follow them, and books
   * them.
   *
   * @param wanted the manager, or {@link Assignment#NOBODY} for the first who gets work
   * @param staffings by position, the jobs that stay and are booked already; filled in as jobs are
   *     placed
   * @return null, with none of the project booked, if a job finds no team
   */
  public @Nullable Assignment place(
      Venture venture, int wanted, @Nullable Staffing[] staffings, Function<Job, Style> styles) {
    int manager = venture.managers().size() == 1 ? venture.managers().get(0).index() : wanted;
    for (Staffing kept : staffings) {
      manager = kept == null ? manager : managerOf(kept, manager);
    }
    boolean possible = !venture.managers().isEmpty() || grid.managers().isEmpty();
    List<Staffing> placed = new ArrayList<>(staffings.length);
    for (int position = 0; position < staffings.length && possible; position++) {
      Job job = venture.jobs().get(position);
      Staffing staffing = staffings[position];
      if (staffing != null && !followsAll(job, staffing, placed)) {
        occupancy.book(job, staffing, false);
        staffing = null;
      }
      if (staffing == null) {
        staffing = staff(job, manager, placed, styles.apply(job));
        staffings[position] = staffing;
        if (staffing == null) {
          possible = false;
          break;
        }
        occupancy.book(job, staffing, true);
        manager = managerOf(staffing, manager);
      }
      placed.add(staffing);
    }
    if (possible) {
      return Assignment.of(
          venture, manager == Assignment.NOBODY ? venture.idleManager() : manager, placed);
    }
    for (Job job : venture.jobs()) {
      Staffing booked = staffings[job.position()];
      if (booked != null) {
        occupancy.book(job, booked, false);
      }
    }
    return null;
  }

  private static boolean followsAll(Job job, Staffing staffing, List<Staffing> placed) {
    for (Link link : job.links()) {
      if (!staffing.follows(placed.get(link.before()), link)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Staffing staff(Job job, int manager, List<Staffing> placed, Style style) {
    int ready = Math.max(job.release(), style.notBefore());
    int leastEnd = 0;
    for (Link link : job.links()) {
      Staffing before = placed.get(link.before());
      ready = Math.max(ready, link.ready(before.start(), before.end()));
      leastEnd = Math.max(leastEnd, before.end());
    }
    Staffing staffing = staffFrom(job, manager, ready + style.delay(), style);
    // An overlapping job may not end first, so it starts later until it does not.
    for (int later = ready + style.delay(); staffing != null && staffing.end() < leastEnd; ) {
      later =
          Math.min(
              leastEnd,
              Math.max(later, staffing.start()) + Math.max(1, (leastEnd - staffing.end()) / 2));
      staffing = staffFrom(job, manager, later, style);
    }
    return staffing;
  }

  private @Nullable Staffing staffFrom(Job job, int projectManager, int ready, Style style) {
    List<Stint> stints = new ArrayList<>();
    int manager = projectManager;
    int seatsLeft = job.seats();
    for (int position = 0; position < job.demands().size(); position++) {
      Demand demand = job.demands().get(position);
      int seats = seatsFor(job, position, seatsLeft);
      Predicate<Worker> may =
          mayJoin(job, position, manager, stints.isEmpty() ? null : Staffing.of(stints));
      boolean choosy =
          demand.required().isEmpty()
              && demand.candidates().stream()
                  .anyMatch(worker -> suits(job, demand, worker, style) && may.test(worker));
      Predicate<Worker> allowed =
          choosy ? worker -> suits(job, demand, worker, style) && may.test(worker) : may;
      if (!new TeamSearch(grid, occupancy, job, demand, style, ready, seats, allowed)
          .book(position, stints)) {
        return null;
      }
      if (position + 1 < job.demands().size()) {
        manager = managerOf(Staffing.of(stints), manager);
        seatsLeft =
            job.seats()
                - (int)
                    stints.stream()
                        .map(Stint::person)
                        .distinct()
                        .filter(person -> !job.past().veterans().contains(person))
                        .count();
      }
    }
    return Staffing.of(stints);
  }

  /**
   * Shares the free seats by work, and keeps back those that the later demands cannot do without.
   */
  private static int seatsFor(Job job, int position, int seatsLeft) {
    Demand demand = job.demands().get(position);
    int spare = seatsLeft - job.fewestSeats(demand);
    double work = demand.work();
    for (Demand later : job.demands().subList(position + 1, job.demands().size())) {
      spare -= job.fewestSeats(later);
      work += later.work();
    }
    return Math.min(
        seatsLeft,
        job.fewestSeats(demand) + (int) Math.round(Math.max(0, spare) * demand.work() / work));
  }

  private static Predicate<Worker> mayJoin(
      Job job, int position, int manager, @Nullable Staffing soFar) {
    Predicate<Worker> oneManager =
        worker -> !worker.manages() || manager == Assignment.NOBODY || worker.index() == manager;
    if (job.demands().size() == 1) {
      return oneManager;
    }
    List<Demand> later = job.demands().subList(position + 1, job.demands().size());
    return oneManager.and(
        worker ->
            (soFar == null || !soFar.has(worker.index()))
                && later.stream().noneMatch(demand -> demand.required().contains(worker)));
  }

  private boolean suits(Job job, Demand demand, Worker worker, Style style) {
    Set<Integer> formerTeam = job.past().formerTeam();
    if (style.loyal() && !formerTeam.isEmpty()) {
      return formerTeam.contains(worker.index());
    }
    return worker.index() != style.avoid()
        && !(style.spareScarce() && scarcity.keepsFrom(demand.trade(), worker.index()));
  }

  private int managerOf(Staffing staffing, int otherwise) {
    for (Stint stint : staffing.stints()) {
      if (grid.worker(stint.person()).manages()) {
        return stint.person();
      }
    }
    return otherwise;
  }
}
