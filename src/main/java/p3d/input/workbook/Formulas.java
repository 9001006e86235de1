package p3d.input.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Cell;

/**
 * Works out formulas that were saved with no result, as scripts write them. That takes the whole
 * workbook in memory, so it happens only on demand and for a file that is small enough.
 */
final class Formulas implements AutoCloseable {
  private static final long MOST_BYTES = 10 << 20;

  private final Path file;
  private final boolean smallEnough;
  private @Nullable Workbook workbook;
  private @Nullable FormulaEvaluator evaluator;

  Formulas(Path file, long unpackedBytes) {
    this.file = file;
    this.smallEnough = unpackedBytes <= MOST_BYTES;
  }

  /** Returns the formula's result, or the other cell when it cannot be worked out. */
  @Nullable Cell result(
      String sheet, int row, int position, Function<Double, Cell> asNumber, Cell otherwise)
      throws IOException {
    if (!smallEnough) {
      return otherwise;
    }
    if (workbook == null || evaluator == null) {
      workbook = WorkbookFactory.create(new ByteArrayInputStream(Files.readAllBytes(file)));
      evaluator = workbook.getCreationHelper().createFormulaEvaluator();
    }
    CellValue value;
    try {
      value = evaluator.evaluate(workbook.getSheet(sheet).getRow(row - 1).getCell(position));
    } catch (RuntimeException | StackOverflowError beyondTheEvaluator) {
      return otherwise;
    }
    return switch (value.getCellType()) {
      case NUMERIC -> asNumber.apply(value.getNumberValue());
      case STRING -> Cell.ofText(value.getStringValue());
      case BOOLEAN -> truth(value.getBooleanValue());
      case ERROR -> error(value.getErrorValue());
      default -> null;
    };
  }

  static Cell truth(boolean value) {
    return new Cell(Cell.Kind.TEXT, value ? "TRUE" : "FALSE", 0);
  }

  static Cell error(int code) {
    boolean circular = (byte) code == FormulaError.CIRCULAR_REF.getCode();
    return circular
        ? Cell.broken("the formula refers to itself")
        : Cell.error(FormulaError.forInt(code).getString());
  }

  @Override
  public void close() throws IOException {
    if (workbook != null) {
      workbook.close();
    }
  }
}
