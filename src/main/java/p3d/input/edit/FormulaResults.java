package p3d.input.edit;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import p3d.input.table.Book;

/**
 * Keeps the stored results of formulas true while cells change. p3d and LibreOffice read those, and
 * do not work them out again.
 */
final class FormulaResults {
  private final Workbook workbook;
  private final FormulaEvaluator evaluator;
  private final List<Result> before = new ArrayList<>();

  private record Result(Cell cell, String text) {}

  FormulaResults(Workbook workbook) {
    this.workbook = workbook;
    evaluator = workbook.getCreationHelper().createFormulaEvaluator();
    for (Sheet sheet : workbook) {
      for (Row row : sheet) {
        for (Cell cell : row) {
          if (cell.getCellType() == CellType.FORMULA) {
            before.add(new Result(cell, resultOf(cell)));
          }
        }
      }
    }
  }

  /**
   * Stores the results that have changed. The others stay as the spreadsheet gave them, since POI
   * knows fewer functions.
   */
  void update() {
    evaluator.clearAllCachedResultValues();
    for (Result old : before) {
      String now = old.cell().getCellType() == CellType.FORMULA ? resultOf(old.cell()) : "";
      if (!now.isEmpty() && !now.equals(old.text())) {
        evaluator.evaluateFormulaCell(old.cell());
      }
    }
    if (!before.isEmpty()) {
      workbook.setForceFormulaRecalculation(true);
    }
  }

  /** Returns no text for what is left to the spreadsheet. */
  private String resultOf(Cell cell) {
    try {
      return cell.getSheet().getSheetName().equals(Book.CHOICES_SHEET)
          ? ""
          : evaluator.evaluate(cell).formatAsString();
    } catch (RuntimeException | StackOverflowError unknown) {
      return "";
    }
  }
}
