package p3d.timefold;

import ai.timefold.solver.core.api.score.stream.uni.UniConstraintCollector;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import p3d.model.Limits;
import p3d.model.grid.Assignment;
import p3d.model.grid.Availability;
import p3d.model.grid.Grid;
import p3d.model.grid.Past;
import p3d.model.grid.Stint;

/**
 * Collects all projects' bookings by person and week, and keeps count of the rules that span
 * projects. Grouping a stream of bookings does the same, but takes half of each move's time.
 */
final class WeekLedger {
  /** How far all person-weeks together break each rule. */
  record Faults(
      long stepsOverCapacity, long tasksOverLimit, long overlaps, long weeksWithOneProject) {}

  private static final class Week {
    final int room;
    final int places;
    Stint[] stints = new Stint[4];
    int[] projects = new int[4];
    int size;
    int steps;
    int tasks;

    Week(Availability availability, int week) {
      room = availability.room(week);
      places = availability.taskPlaces(week);
    }
  }

  /** By person and week; filled in on first use. */
  private Week[][] weeks = new Week[0][];

  private long stepsOverCapacity;
  private long tasksOverLimit;
  private long overlaps;
  private long weeksWithOneProject;

  static UniConstraintCollector<PlannedProject, WeekLedger, Faults> collector() {
    return new UniConstraintCollector<>() {
      @Override
      public Supplier<WeekLedger> supplier() {
        return WeekLedger::new;
      }

      @Override
      public BiFunction<WeekLedger, PlannedProject, Runnable> accumulator() {
        return (ledger, project) -> {
          Assignment assignment = project.getAssignment();
          ledger.enter(project.grid(), assignment, 1);
          return () -> ledger.enter(project.grid(), assignment, -1);
        };
      }

      @Override
      public Function<WeekLedger, Faults> finisher() {
        return ledger ->
            new Faults(
                ledger.stepsOverCapacity,
                ledger.tasksOverLimit,
                ledger.overlaps,
                ledger.weeksWithOneProject);
      }
    };
  }

  private void enter(Grid grid, Assignment assignment, int sign) {
    int project = assignment.venture().index();
    for (int position = 0; position < assignment.staffings().size(); position++) {
      Past past = assignment.venture().jobs().get(position).past();
      List<Stint> stints = assignment.staffings().get(position).stints();
      for (int at = 0; at < stints.size(); at++) {
        Stint stint = stints.get(at);
        Week week = week(grid, stint);
        count(week, -1);
        week.steps += sign * stint.steps();
        week.tasks += past.begun(stint.person(), stint.week()) == 0 ? sign : 0;
        if (sign < 0) {
          remove(week, stint, project);
        }
        for (int other = 0; other < week.size; other++) {
          overlaps += stint.overlaps(week.stints[other]) ? sign : 0;
        }
        if (sign > 0) {
          add(week, stint, project);
        }
        count(week, 1);
      }
    }
  }

  private void count(Week week, int sign) {
    stepsOverCapacity += (long) sign * Math.max(0, week.steps - week.room);
    tasksOverLimit += (long) sign * Math.max(0, week.tasks - week.places);
    boolean oneProject = week.size > 0;
    for (int at = 1; at < week.size; at++) {
      oneProject &= week.projects[at] == week.projects[0];
    }
    weeksWithOneProject += oneProject ? sign : 0;
  }

  private Week week(Grid grid, Stint stint) {
    if (weeks.length == 0) {
      weeks = new Week[grid.workers().size()][Limits.WEEKS];
    }
    Week[] own = weeks[stint.person()];
    if (own[stint.week()] == null) {
      own[stint.week()] = new Week(grid.worker(stint.person()).availability(), stint.week());
    }
    return own[stint.week()];
  }

  private static void add(Week week, Stint stint, int project) {
    if (week.size == week.stints.length) {
      week.stints = Arrays.copyOf(week.stints, 2 * week.size);
      week.projects = Arrays.copyOf(week.projects, 2 * week.size);
    }
    week.stints[week.size] = stint;
    week.projects[week.size++] = project;
  }

  private static void remove(Week week, Stint stint, int project) {
    int at = 0;
    while (week.projects[at] != project || !week.stints[at].equals(stint)) {
      at++;
    }
    week.stints[at] = week.stints[--week.size];
    week.projects[at] = week.projects[week.size];
  }
}
