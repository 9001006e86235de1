package p3d.timefold;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import p3d.draft.Placer;
import p3d.model.grid.Assignment;
import p3d.model.grid.Grid;
import p3d.model.grid.Job;
import p3d.model.grid.Stint;
import p3d.model.grid.Worker;

/**
 * Makes the two moves whose cost does not grow with the portfolio. Each lifts some jobs and has the
 * placer put them back.
 */
final class Lifter {
  /** Lifts of more projects are almost never accepted in a tight plan. */
  private static final int USUAL_PROJECTS = 2;

  private static final int MOST_PROJECTS = 4;
  private static final int WEEKS_AROUND = 2;

  /**
   * A small portfolio runs out of ordinary placements, so about this many projects get odd ones.
   */
  private static final int FEW_PROJECTS = 10;

  private final Grid grid;
  private final Board board;
  private final Placer placer;
  private final RandomGenerator random;
  private final Whims whims;

  Lifter(Round round, Board board, RandomGenerator random) {
    this.board = board;
    this.random = random;
    grid = round.grid();
    placer = new Placer(grid, board.occupancy(), round.scarcity());
    whims =
        new Whims(
            grid,
            random,
            random.nextInt(grid.ventures().size()) < FEW_PROJECTS ? Whims.BOLD : Whims.CAUTIOUS);
  }

  /** Lifts a few whole projects that compete for the same people. */
  Reassign liftProjects() {
    Lift lift = new Lift(board);
    lift.add(seed(), position -> true);
    int wanted = howMany();
    for (int tries = 0; tries < 3 * wanted && lift.size() < wanted; tries++) {
      Assignment from = lift.get(random.nextInt(lift.size()));
      int rival = from.venture().jobs().isEmpty() ? -1 : rival(from, anyJob(from)).project();
      if (rival >= 0 && !lift.has(rival)) {
        lift.add(rival, position -> true);
      }
    }
    return placeShuffled(lift, "projects");
  }

  /** Lifts one job and those in its way. Later jobs move only if they must, or by chance. */
  Reassign liftJobs() {
    Lift lift = new Lift(board);
    Assignment first = board.assignment(seed());
    if (first.venture().jobs().isEmpty()) {
      return lift.finish("jobs", () -> {});
    }
    List<Job> lifted = new ArrayList<>(List.of(anyJob(first)));
    liftFrom(lift, first, lifted.get(0));
    int wanted = howMany();
    for (int tries = 0; tries < 3 * wanted && lift.size() < wanted; tries++) {
      int at = random.nextInt(lift.size());
      Rival rival = rival(lift.get(at), lifted.get(at));
      if (rival.project() >= 0 && !lift.has(rival.project())) {
        Assignment other = board.assignment(rival.project());
        lifted.add(jobOf(other, rival));
        liftFrom(lift, other, lifted.get(lifted.size() - 1));
      }
    }
    return placeShuffled(lift, "jobs");
  }

  private void liftFrom(Lift lift, Assignment assignment, Job job) {
    boolean withLater = whims.chance(0.5);
    lift.add(
        assignment.venture().index(),
        position -> position == job.position() || (withLater && position > job.position()));
  }

  private Reassign placeShuffled(Lift lift, String kind) {
    // The first project lifted mostly chooses first, as the others were lifted to make way for it.
    boolean shuffle = whims.chance(0.3);
    int[] order = new int[lift.size()];
    for (int at = 0; at < order.length; at++) {
      int other = shuffle ? random.nextInt(at + 1) : at;
      order[at] = order[other];
      order[other] = at;
    }
    for (int at : order) {
      Assignment before = lift.get(at);
      if (before.venture().optional() && whims.chance(0.1)) {
        lift.drop(at);
      } else {
        lift.place(at, placer, whims.manager(before), job -> whims.style(job, before));
      }
    }
    return lift.finish(kind, () -> {});
  }

  private int howMany() {
    return 1 + random.nextInt(whims.chance(0.15) ? MOST_PROJECTS : USUAL_PROJECTS);
  }

  private int seed() {
    int troubled = whims.chance(0.2) ? board.anyTroubled(random) : -1;
    return troubled >= 0 ? troubled : random.nextInt(grid.ventures().size());
  }

  private Job anyJob(Assignment assignment) {
    List<Job> jobs = assignment.venture().jobs();
    return jobs.get(random.nextInt(jobs.size()));
  }

  /** A project, or -1, and the person-week in which it is in the way. */
  private record Rival(int project, int person, int week) {}

  /** Looks at someone who could do a job, in a week in which it is or could be done. */
  private Rival rival(Assignment assignment, Job job) {
    List<Worker> candidates = job.demands().get(random.nextInt(job.demands().size())).candidates();
    if (candidates.isEmpty()) {
      return new Rival(-1, 0, 0);
    }
    int person = candidates.get(random.nextInt(candidates.size())).index();
    int firstWeek = job.release() / grid.weekSteps();
    int week;
    if (!assignment.planned()) {
      int lastWeek = Math.min(assignment.venture().deadline(), grid.lastClock()) / grid.weekSteps();
      week = firstWeek + random.nextInt(Math.max(1, lastWeek - firstWeek + 1));
    } else {
      List<Stint> stints = assignment.staffings().get(job.position()).stints();
      Stint stint = stints.get(random.nextInt(stints.size()));
      person = whims.chance(0.5) ? stint.person() : person;
      week =
          whims.chance(0.4)
              ? firstWeek
                  + (int) (Math.pow(random.nextDouble(), 2) * (stint.week() - firstWeek + 1))
              : stint.week() + random.nextInt(2 * WEEKS_AROUND + 1) - WEEKS_AROUND;
    }
    return new Rival(board.anyOwner(person, week, random), person, week);
  }

  private Job jobOf(Assignment assignment, Rival rival) {
    for (Job job : assignment.venture().jobs()) {
      for (Stint stint : assignment.staffings().get(job.position()).stints()) {
        if (stint.person() == rival.person() && stint.week() == rival.week()) {
          return job;
        }
      }
    }
    throw new IllegalStateException("The board is out of step with " + assignment.venture().name());
  }
}
