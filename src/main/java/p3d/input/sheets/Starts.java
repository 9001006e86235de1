package p3d.input.sheets;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.table.Table;
import p3d.model.Limits;
import p3d.model.WorkCalendar;

/** The projects' start dates, which set the plan's start and must lie within its reach. */
final class Starts {
  private final Map<Row, LocalDate> dates = new LinkedHashMap<>();
  private final Column column;

  Starts(Table projects, Column column) {
    this.column = column;
    for (Row row : projects.rows()) {
      row.require(column);
      LocalDate date = row.date(column);
      if (date != null) {
        dates.put(row, date);
      }
    }
  }

  /** Returns null for a date that was reported as bad. */
  @Nullable LocalDate of(Row project) {
    return dates.get(project);
  }

  LocalDate earliest() {
    return dates.isEmpty() ? LocalDate.EPOCH : Collections.min(dates.values());
  }

  void checkReach(LocalDate planStart, boolean planStartIsSet) {
    LocalDate beyond = WorkCalendar.mondayOf(planStart).plusWeeks(Limits.WEEKS);
    for (Map.Entry<Row, LocalDate> start : dates.entrySet()) {
      if (!start.getValue().isBefore(beyond)) {
        String origin = planStartIsSet ? "Plan start, " : "the earliest start, ";
        start
            .getKey()
            .refuse(
                column,
                "lies beyond the limit of "
                    + Limits.WEEKS
                    + " weeks from "
                    + origin
                    + planStart
                    + "; check the year of both");
      }
    }
  }
}
