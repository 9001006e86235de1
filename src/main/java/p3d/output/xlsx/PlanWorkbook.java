package p3d.output.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import p3d.model.ThesisIds;
import p3d.output.money.Money;
import p3d.output.view.PlanTable;
import p3d.output.view.PlanView;
import p3d.output.view.PowerBiTables;
import p3d.output.view.Table;
import p3d.output.view.TimeAway;

/** The sheets of {@code plan.xlsx}, in their order. */
public final class PlanWorkbook {
  /** Higher levels take far longer on a long timetable, and save little. */
  private static final int COMPRESSION_LEVEL = 2;

  private PlanWorkbook() {}

  public static void write(PlanView view, List<String> notes, OutputStream out) throws IOException {
    write(view, notes, List.of(), out);
  }

  /**
   * Writes the workbook of a plan that may break deadlines.
   *
   * @param broken a sentence for each deadline that was moved to get this plan
   */
  public static void write(PlanView view, List<String> notes, List<String> broken, OutputStream out)
      throws IOException {
    Workbook workbook = new Workbook(out, "p3d", null);
    workbook.setCompressionLevel(COMPRESSION_LEVEL);
    SummarySheet.write(workbook, view, notes, broken);
    TableSheet.write(workbook, PlanTable.PROJECTS.of(view));
    TableSheet.write(workbook, PlanTable.TASKS.of(view));
    TableSheet.write(workbook, PlanTable.BOOKINGS.of(view));
    LoadSheet.write(workbook, view);
    GanttSheet.write(workbook, view);
    TableSheet.write(workbook, PlanTable.TIMETABLE.of(view));
    Money money = view.money();
    if (money != null) {
      MonthSheet.write(workbook, view, money);
    }
    for (Table<?> table :
        Stream.concat(
                Stream.of(PlanTable.values())
                    .filter(PlanTable::isOptional)
                    .map(each -> each.of(view)),
                Stream.of(TimeAway.table(view)))
            .toList()) {
      if (!table.rows().isEmpty()) {
        TableSheet.write(workbook, table);
      }
    }
    ThesisIds ids = view.result().portfolio().thesisIds();
    if (ids != null) {
      for (Table<?> table : PowerBiTables.of(view, ids)) {
        TableSheet.write(workbook, table);
      }
    }
    if (!notes.isEmpty()) {
      NotesSheet.write(workbook, notes);
    }
    workbook.finish();
  }
}
