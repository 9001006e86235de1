package p3d.timefold;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import p3d.draft.Drafter;
import p3d.draft.Placer;
import p3d.draft.Style;
import p3d.model.grid.Assignment;
import p3d.model.grid.Job;
import p3d.model.grid.Staffing;
import p3d.model.grid.Venture;

/** Takes jobs off the board, places them again, and puts the board back as it was. */
final class Lift {
  private final Board board;
  private final List<Assignment> before = new ArrayList<>();
  private final List<@Nullable Staffing[]> kept = new ArrayList<>();
  private final List<Assignment> after = new ArrayList<>();

  Lift(Board board) {
    this.board = board;
  }

  int size() {
    return before.size();
  }

  /** Returns a lifted project as it was. */
  Assignment get(int at) {
    return before.get(at);
  }

  boolean has(int project) {
    for (Assignment assignment : before) {
      if (assignment.venture().index() == project) {
        return true;
      }
    }
    return false;
  }

  /** Lifts the jobs of a project that pass a test, by position; all, if it is left out. */
  void add(int project, IntPredicate lifted) {
    Assignment assignment = board.assignment(project);
    List<Job> jobs = assignment.venture().jobs();
    @Nullable Staffing[] staying = new Staffing[jobs.size()];
    for (int position = 0; position < assignment.staffings().size(); position++) {
      Staffing staffing = assignment.staffings().get(position);
      if (lifted.test(position)) {
        board.occupancy().book(jobs.get(position), staffing, false);
      } else {
        staying[position] = staffing;
      }
    }
    before.add(assignment);
    kept.add(staying);
  }

  /** Places one lifted project. One that finds no place, or is optional and late, is left out. */
  void place(int at, Placer placer, int manager, Function<Job, Style> styles) {
    Venture venture = before.get(at).venture();
    @Nullable Staffing[] staying = kept.get(at);
    Assignment placed = placer.place(venture, manager, staying, styles);
    after.add(
        placed == null
            ? Assignment.leftOut(venture)
            : Drafter.dropIfLate(placed, board.occupancy()));
  }

  /** Leaves out one lifted project. */
  void drop(int at) {
    Venture venture = before.get(at).venture();
    for (Job job : venture.jobs()) {
      Staffing staffing = kept.get(at)[job.position()];
      if (staffing != null) {
        board.occupancy().book(job, staffing, false);
      }
    }
    after.add(Assignment.leftOut(venture));
  }

  /** Returns the move, once every lifted project is placed or dropped. */
  Reassign finish(String kind, Runnable onTaken) {
    after.forEach(board.occupancy()::remove);
    before.forEach(board.occupancy()::add);
    List<PlannedProject> projects = new ArrayList<>(after.size());
    List<Assignment> changed = new ArrayList<>(after.size());
    for (Assignment assignment : after) {
      int project = assignment.venture().index();
      if (!assignment.equals(board.assignment(project))) {

        projects.add(board.entity(project));
        changed.add(assignment);
      }
    }
    Reassign move = new Reassign(kind, projects, changed, onTaken);
    board.offer(move);
    return move;
  }
}
