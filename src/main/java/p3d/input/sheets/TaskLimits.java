package p3d.input.sheets;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.text.YesNo;
import p3d.model.Limits;
import p3d.model.Need;
import p3d.model.Task;
import p3d.model.WorkCalendar;

/** Reads the cells that limit when and how a task is worked. */
final class TaskLimits {
  /** Below this, a plain number above 1 is as likely a multiple of the week as a percentage. */
  private static final double LEAST_PLAIN_PERCENT = 5;

  private final LocalDate planStart;
  private final LocalDate beyond;

  TaskLimits(LocalDate planStart) {
    this.planStart = planStart;
    this.beyond = WorkCalendar.mondayOf(planStart).plusWeeks(Limits.WEEKS);
  }

  /** Takes the first day of the task's project. */
  void addTo(Task.Builder task, TaskCells cells, List<Need> needs, LocalDate firstDay) {
    LocalDate start = start(cells, firstDay);
    Double maxLoad = cells.agreed(Column.MAX_LOAD, TaskLimits::load);
    boolean together = together(cells, needs);
    task.maxPeople(cells.agreed(Column.MAX_PEOPLE, row -> row.count(Column.MAX_PEOPLE)))
        .start(start)
        .deadline(deadline(cells, start))
        .maxLoad(maxLoad)
        .together(together);
    if ((together || maxLoad != null) && needs.stream().allMatch(TaskLimits::isNoWork)) {
      Column idle = together ? Column.TOGETHER : Column.MAX_LOAD;
      cells.firstWith(idle).noteFew(idle, "has no effect, because the task has no hours");
    }
  }

  private static boolean isNoWork(Need need) {
    return need.hours() == 0 && (need.remaining() == null || need.remaining() == 0);
  }

  private @Nullable LocalDate start(TaskCells cells, LocalDate firstDay) {
    LocalDate start = cells.agreed(Column.START, row -> row.date(Column.START));
    if (start != null && !start.isBefore(beyond)) {
      cells.refuse(
          Column.START,
          "lies beyond the limit of "
              + Limits.WEEKS
              + " weeks from "
              + planStart
              + "; check the year");
      return null;
    }
    if (start != null && start.isBefore(firstDay)) {
      cells
          .firstWith(Column.START)
          .noteFew(
              Column.START, "has no effect, because the project cannot start before " + firstDay);
    }
    return start;
  }

  private static @Nullable LocalDate deadline(TaskCells cells, @Nullable LocalDate start) {
    LocalDate deadline = cells.agreed(Column.DEADLINE, row -> row.date(Column.DEADLINE));
    if (deadline != null && start != null && deadline.isBefore(start)) {
      cells.refuse(
          Column.DEADLINE, "lies before the task's Start, " + start + "; move one of them");
      return null;
    }
    return deadline;
  }

  private static @Nullable Double load(Row row) {
    Double load = row.fraction(Column.MAX_LOAD);
    if (load == null) {
      return null;
    }
    if (load == 0) {
      row.refuse(
          Column.MAX_LOAD, "allows no work; write a share such as 50%, or leave the cell empty");
      return null;
    }
    if (!row.isPercent(Column.MAX_LOAD)
        && !load.equals(row.share(Column.MAX_LOAD))
        && 100 * load < LEAST_PLAIN_PERCENT) {
      row.refuse(Column.MAX_LOAD, "is more than a whole week; write a share such as 50%");
      return null;
    }
    return load;
  }

  private static boolean together(TaskCells cells, List<Need> needs) {
    Boolean together =
        cells.agreed(Column.TOGETHER, row -> row.parsed(Column.TOGETHER, YesNo::parse));
    if (!Boolean.TRUE.equals(together) || needs.isEmpty()) {
      return false;
    }
    if (needs.stream().mapToDouble(Need::hours).distinct().count() > 1) {
      cells.refuse(
          Column.TOGETHER,
          "makes a meeting, but the task's rows differ in Hours; give each row the meeting's length");
      return false;
    }
    Rounding.noteMeeting(cells.firstWith(Column.HOURS), needs.get(0).hours());
    return true;
  }
}
