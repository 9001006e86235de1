package p3d.timefold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import p3d.draft.Occupancy;
import p3d.model.Limits;
import p3d.model.grid.Assignment;
import p3d.model.grid.Grid;
import p3d.model.grid.Staffing;
import p3d.model.grid.Stint;
import p3d.model.grid.Venture;

/**
 * Mirrors the working solution for the moves: who is busy when, with what, and which projects are
 * in trouble. Its upkeep costs only as much as the projects that a move touched.
 */
final class Board {
  private final Round round;
  private final Grid grid;
  private final List<PlannedProject> projects;
  private final Assignment[] mirrored;
  private final Occupancy occupancy;

  /** By person and week, the projects worked on; null where there are none yet. */
  private final int[][][] owners;

  private final List<Integer> troubled = new ArrayList<>();
  private final int[] troubledAt;
  private final Best best;
  private final List<Reassign> offered = new ArrayList<>();

  Board(PlannedPortfolio solution) {
    round = solution.round();
    grid = round.grid();
    projects = solution.getProjects();
    mirrored = solution.assignments().toArray(new Assignment[0]);
    occupancy = new Occupancy(grid);
    owners = new int[grid.workers().size()][Limits.WEEKS][];
    troubledAt = new int[mirrored.length];
    best = new Best(round);
    for (Assignment assignment : mirrored) {
      occupancy.add(assignment);
      index(assignment, true);
    }
    best.consider(mirrored);
  }

  Occupancy occupancy() {
    return occupancy;
  }

  Assignment assignment(int project) {
    return mirrored[project];
  }

  PlannedProject entity(int project) {
    return projects.get(project);
  }

  /** Notes a move that the solver may take as its next step. */
  void offer(Reassign move) {
    offered.add(move);
  }

  /** Catches up with the step that the solver took. */
  void catchUp() {
    List<Integer> changed = new ArrayList<>();
    for (Reassign move : offered) {
      if (move.confirmIfTaken()) {
        for (PlannedProject entity : move.getPlanningEntities()) {
          int project = entity.getId();
          occupancy.remove(mirrored[project]);
          index(mirrored[project], false);
          mirrored[project] = entity.getAssignment();
          changed.add(project);
        }
      }
    }
    offered.clear();
    for (int project : changed) {
      occupancy.add(mirrored[project]);
      index(mirrored[project], true);
    }
    if (!changed.isEmpty()) {
      best.consider(mirrored);
    }
  }

  /** Returns a project that is late, left out or past the target, or -1. */
  int anyTroubled(RandomGenerator random) {
    return troubled.isEmpty() ? -1 : troubled.get(random.nextInt(troubled.size()));
  }

  /** Returns a project that a person works on in a week, or -1. */
  int anyOwner(int person, int week, RandomGenerator random) {
    int[] those = week < 0 || week >= Limits.WEEKS ? null : owners[person][week];
    return those == null || those.length == 0 ? -1 : those[random.nextInt(those.length)];
  }

  private void index(Assignment assignment, boolean present) {
    int project = assignment.venture().index();
    for (Staffing staffing : assignment.staffings()) {
      for (Stint stint : staffing.stints()) {
        int[] those = owners[stint.person()][stint.week()];
        owners[stint.person()][stint.week()] =
            present ? with(those, project) : without(Objects.requireNonNull(those), project);
      }
    }
    best.count(assignment, present ? 1 : -1);
    Venture venture = assignment.venture();
    if (!assignment.planned()
        || (!venture.jobs().isEmpty()
            && assignment.end()
                > Math.min(round.targetClock(), Math.min(venture.due(), venture.deadline())))) {
      mark(project, present);
    }
  }

  private void mark(int project, boolean inTrouble) {
    if (inTrouble) {
      troubledAt[project] = troubled.size();
      troubled.add(project);
      return;
    }
    int last = troubled.remove(troubled.size() - 1);
    if (last != project) {
      troubled.set(troubledAt[project], last);
      troubledAt[last] = troubledAt[project];
    }
  }

  private static int[] with(int @Nullable [] those, int project) {
    int[] more = those == null ? new int[1] : Arrays.copyOf(those, those.length + 1);
    more[more.length - 1] = project;
    return more;
  }

  private static int[] without(int[] those, int project) {
    int[] fewer = Arrays.copyOf(those, those.length - 1);
    for (int at = 0; at < fewer.length; at++) {
      if (fewer[at] == project) {
        fewer[at] = those[fewer.length];
        break;
      }
    }
    return fewer;
  }
}
