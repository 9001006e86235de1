package p3d.output.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.output.SampleResults.day;
import static p3d.output.SampleResults.replan;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import p3d.Portfolios;
import p3d.model.Portfolio;
import p3d.model.ThesisIds;
import p3d.output.Consultancy;
import p3d.output.SampleResults;
import p3d.output.view.Column;
import p3d.output.view.PlanView;
import p3d.output.view.Table;
import p3d.planner.PlanResult;

/** Reads the workbook back with another library than the one that writes it. */
class PlanWorkbookTest {
  private static XSSFWorkbook workbook(PlanResult result) throws IOException {
    return workbook(result, List.of());
  }

  private static XSSFWorkbook workbook(PlanResult result, List<String> notes) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PlanWorkbook.write(new PlanView(result), notes, bytes);
    return new XSSFWorkbook(new ByteArrayInputStream(bytes.toByteArray()));
  }

  /** Returns each row's cells that are not blank, as text, numbers and dates. */
  private static List<List<Object>> rows(XSSFSheet sheet) {
    List<List<Object>> rows = new ArrayList<>();
    for (Row row : sheet) {
      List<Object> values = new ArrayList<>();
      for (Cell cell : row) {
        if (cell.getCellType() == CellType.STRING) {
          values.add(cell.getStringCellValue());
        } else if (cell.getCellType() != CellType.BLANK) {
          assertThat(cell.getCellType()).isEqualTo(CellType.NUMERIC);
          boolean isDate = DateUtil.isCellDateFormatted(cell);
          values.add(
              isDate ? cell.getLocalDateTimeCellValue().toLocalDate() : cell.getNumericCellValue());
        }
      }
      rows.add(values);
    }
    return rows;
  }

  private static List<Object> row(Object... values) {
    return List.of(values);
  }

  private static String fill(XSSFSheet sheet, int row, int column) {
    return sheet
        .getRow(row)
        .getCell(column)
        .getCellStyle()
        .getFillForegroundColorColor()
        .getARGBHex();
  }

  @Test
  void summaryGivesTheAnswerAndWhatNeedsADecision() throws IOException {
    assertThat(rows(workbook(replan()).getSheetAt(0)))
        .containsSubsequence(
            row("Finish", day(16)),
            row("Verdict", replan().verdict()),
            row("Bottleneck", "Engineer: 31.5 h of work."),
            row("Value left out", 12.5),
            row("People per task", 1.25),
            row("Interruptions", 1.0),
            row("Idle hours", 193.0),
            row("As of", day(2)),
            row("Late projects"),
            row("Portal", day(8), day(15), 1.0),
            row("Extra", 12.5, 400.0),
            row("Portal", day(2), day(0)),
            row("Audit", day(16), "new"),
            row("Portal", day(2), day(14), "8 work days later"),
            row("Portal", "Zed", "Ana"),
            row("Bo", 1.0, "2027-W01", "2027-W01"));
  }

  @Test
  void summaryGivesTheFirstNotesAndTheirSheetAllOfThemAsText() throws IOException {
    List<String> notes = new ArrayList<>(SampleResults.AWKWARD_NAMES);
    IntStream.range(notes.size(), 3000).forEach(row -> notes.add("Row " + row));

    XSSFWorkbook workbook = workbook(replan(), notes);

    assertThat(rows(workbook.getSheet("Summary")))
        .contains(row("Note", "=SUM(A1:A9)"), row("More notes", "The sheet Notes lists all 3,000."))
        .hasSizeLessThan(100);
    assertThat(rows(workbook.getSheet("Notes")).stream().skip(1).map(row -> row.get(0)).toList())
        .isEqualTo(notes);
  }

  @Test
  void sheetsHaveRealValuesFrozenHeadersFiltersAndPrintTitles() throws IOException {
    XSSFWorkbook workbook = workbook(replan());
    assertThat(workbook)
        .map(sheet -> sheet.getSheetName())
        .containsExactly(
            "Summary",
            "Projects",
            "Tasks",
            "Bookings",
            "Load",
            "Gantt",
            "Timetable",
            "Forecast",
            "Away");
    for (int index = 1; index < workbook.getNumberOfSheets(); index++) {
      XSSFSheet sheet = workbook.getSheetAt(index);
      assertThat(sheet.getPaneInformation().isFreezePane()).isTrue();
      assertThat(sheet.getCTWorksheet().getAutoFilter().getRef())
          .endsWith("" + (sheet.getLastRowNum() + 1));
      assertThat(sheet.getRepeatingRows()).isNotNull();
      assertThat(sheet.getFitToPage()).isTrue();
    }
    assertThat(rows(workbook.getSheet("Tasks")))
        .contains(row("Portal", "Design", "Project manager", "Ana", 2.0, 8.0, day(0), day(0)));
    assertThat(rows(workbook.getSheet("Timetable")))
        .hasSize(11)
        .contains(row(day(1), "2026-W52", "Ana", "Old", "Study", "Project manager", 0.0, 8.0, 8.0));
  }

  @Test
  void loadIsColouredByPersonAndIsoWeek() throws IOException {
    XSSFSheet load = workbook(replan()).getSheet("Load");
    assertThat(rows(load).get(2)).endsWith("2026-W52", "2026-W53", "2027-W01");
    assertThat(rows(load).get(5)).containsExactly("Cy", "Engineer", 8.0, 16.0, 50.0, "off", 8.0);
    assertThat(fill(load, 5, 7)).endsWith(Palette.STRONG);
    assertThat(fill(load, 4, 7)).endsWith(Palette.PALE);
  }

  @Test
  void ganttShowsWorkPausesAndLateWeeks() throws IOException {
    XSSFSheet gantt = workbook(replan()).getSheet("Gantt");
    assertThat(rows(gantt))
        .containsSubsequence(
            row("Portal", "Ana", day(0), day(15), 24.0, 15.5),
            row("Portal", "Build", "Bo; Cy", day(1), day(14), 8.0, 15.5),
            row("Old", day(1), day(1), 8.0));
    assertThat(fill(gantt, 3, 5)).endsWith(Palette.INK);
    assertThat(fill(gantt, 3, 6)).endsWith(Palette.PALE);
    assertThat(fill(gantt, 3, 7)).endsWith(Palette.LATE);
  }

  @Test
  void thesisLayoutGainsThePowerBiSheets() throws IOException {
    PlanResult plain = SampleResults.named(List.of("X"));
    Portfolio base = plain.portfolio();
    ThesisIds ids = new ThesisIds(Map.of("X", 7), Map.of("X", 8), Map.of("X", 9));
    Portfolio portfolio = base.toBuilder().thesisIds(ids).build();
    XSSFWorkbook workbook = workbook(SampleResults.of(portfolio, plain.plan().timetable()));
    assertThat(rows(workbook.getSheet("Trabajadores")))
        .containsExactly(
            row("id_trabajador", "Semana", "Horas", "Horas Lab"), row(7.0, 1.0, 8.0, 40.0));
    assertThat(rows(workbook.getSheet("ProyPrint")))
        .containsExactly(
            row("id_proy", "Titulo", "id_tarea", "Nombre", "FechaComienzo", "FechaFin"),
            row(8.0, "X", 9.0, "X", day(0), day(0)));
    assertThat(rows(workbook.getSheet("Desglose")))
        .containsExactly(
            row("Semnana", "id_proy", "id_tarea", "id_trabajador", "Horas"),
            row(1.0, 8.0, 9.0, 7.0, 8.0));
  }

  @Test
  void namesStayTextWithinExcelsLimits() throws IOException {
    List<String> names = new ArrayList<>(SampleResults.AWKWARD_NAMES);
    names.addAll(List.of("bell\u0007\uFFFFend", "x".repeat(40_000)));
    assertThat(rows(workbook(SampleResults.named(names)).getSheet("Tasks")))
        .map(row -> row.get(1))
        .containsSequence(SampleResults.AWKWARD_NAMES)
        .endsWith("bell  end", "x".repeat(32_766) + "…");
  }

  @Test
  void longTableGoesOnInFurtherSheets() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    List<Integer> numbers = IntStream.rangeClosed(1, 1502).boxed().toList();
    Table<Integer> table = new Table<>("Long", numbers, List.of(Column.number("N", n -> n)));
    try (Workbook written = new Workbook(bytes, "test", null)) {
      TableSheet.write(written, table, 1500);
    }
    XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes.toByteArray()));
    assertThat(rows(workbook.getSheet("Long"))).hasSize(1501).doesNotHaveDuplicates();
    assertThat(rows(workbook.getSheet("Long 2")))
        .containsExactly(row("N"), row(1501.0), row(1502.0));
  }

  @Test
  void costIsGivenByProjectAndMonthWithWhatItLeavesOut() throws IOException {
    XSSFWorkbook workbook = workbook(Consultancy.result());
    String caveat = "Not counted: 36 h by Cy, who has no Rate.";
    assertThat(rows(workbook.getSheet("Cost")))
        .containsExactly(
            row("Booked hours x each person's Rate, by month. " + caveat),
            row("All projects", 5760.0, 36.0, 4720.0, 1040.0),
            row("Project", "Total cost", "Hours without a rate", "2027-01", "2027-02"),
            row("Alpha", 3920.0, 8.0, 3920.0),
            row("Beta", 1200.0, 28.0, 800.0, 400.0),
            row("Gamma", 640.0, 0.0, 640.0));
    assertThat(rows(workbook.getSheet("Summary")))
        .containsSubsequence(
            row("Late cost", 50.0),
            row("Value lost (left out + late cost)", 50.0),
            row("Cost", 5760.0),
            row(caveat),
            row("Alpha", Portfolios.day(2, 5), Portfolios.day(3, 3), 1.0, 50.0));
    assertThat(rows(workbook.getSheet("Projects")).get(0))
        .containsSequence("Late cost", "Cost", "End");
    assertThat(rows(workbook.getSheet("Projects")).get(1))
        .containsSequence(50.0, 3920.0, Portfolios.day(3, 3));
  }

  @Test
  void loadShowsOwnWeeksGroupsAndTimeAway() throws IOException {
    XSSFWorkbook workbook = workbook(Consultancy.result());
    XSSFSheet load = workbook.getSheet("Load");
    assertThat(rows(load).get(3))
        .startsWith("Ana", "Project manager", 16.0, 180.0, 9.0, "Mon Tue Wed Thu Fri", "Madrid");
    assertThat(rows(load).get(4)).startsWith("Bo", "Dev", 52.0, 160.0, 33.0, "Mon Tue Wed Thu");
    assertThat(List.of(7, 8, 11))
        .map(column -> load.getRow(3).getCell(column).getCellStyle().getBorderBottom())
        .containsExactly(BorderStyle.MEDIUM_DASHED, BorderStyle.THICK, BorderStyle.NONE);
    assertThat(fill(load, 3, 7)).endsWith(Palette.PALE);
    assertThat(rows(workbook.getSheet("Away")))
        .endsWith(
            row("Ana", Portfolios.day(1, 3), Portfolios.day(1, 3), "Away in the morning", 0.5),
            row("Ana", Portfolios.day(2, 5), Portfolios.day(3, 1), "Away", 2.0),
            row("Cy", Portfolios.day(2, 5), Portfolios.day(3, 1), "Away", 2.0),
            row("Cy", Portfolios.day(3, 2), Portfolios.day(3, 2), "Away in the afternoon", 0.5));
  }

  @Test
  void ganttGivesLinksDatesMilestonesAndMeetings() throws IOException {
    XSSFSheet gantt = workbook(Consultancy.result()).getSheet("Gantt");
    List<List<Object>> rows = rows(gantt);
    assertThat(rows.get(2)).containsSequence("After", "Start", "Deadline", "Terms", "2027-W01");
    LocalDate live = Portfolios.day(3, 3);
    assertThat(rows)
        .contains(row("Alpha", "Live", live, live, "Interface +8h", Portfolios.day(4, 1), "◆"));
    assertThat(rows.get(5)).contains("Workshop", "Meeting");
    assertThat(rows.get(7)).contains("Docs", "Interface SS +8h");
    assertThat(rows.get(10)).contains("Adapter", "Alpha > Interface", Portfolios.day(3, 4));
    assertThat(rows.get(12)).contains("Gamma", "Beta");
    assertThat(gantt.getRow(8).getCell(12).getCellStyle().getBorderRight())
        .isEqualTo(BorderStyle.THICK);
    assertThat(gantt.getRow(10).getCell(11).getCellStyle().getBorderLeft())
        .isEqualTo(BorderStyle.THICK);
  }
}
