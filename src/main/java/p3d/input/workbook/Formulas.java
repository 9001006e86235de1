package p3d.input.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Book;
import p3d.input.table.Cell;
import p3d.input.table.Table;
import p3d.model.text.Words;

/**
 * Works out formulas that were saved with no result, as scripts write them, and notes which. That
 * takes the whole workbook in memory, so it happens only on demand and for a small enough file.
 */
final class Formulas implements AutoCloseable {
  private static final long MOST_BYTES = 10 << 20;
  private static final int SHOWN_CELLS = 5;
  private static final String MEND = "open the workbook in a spreadsheet and save it";
  private static final Cell UNKNOWN = Cell.broken("the formula has no saved result; " + MEND);

  private final Book book;
  private final Loader loader;
  private final List<String> workedOut = new ArrayList<>();
  private final List<String> doubted = new ArrayList<>();
  private boolean mayLoad;
  private @Nullable Workbook workbook;
  private @Nullable FormulaEvaluator evaluator;

  @FunctionalInterface
  interface Loader {
    Workbook load() throws IOException;
  }

  /** A formula's cell. Rows count from 1 and positions from 0. */
  record Place(String sheet, int row, int position, NumberFormat format) {
    String address() {
      return Cell.address(position, row);
    }
  }

  Formulas(Book book, double unpackedBytes, Loader loader) {
    this.book = book;
    this.loader = loader;
    this.mayLoad = unpackedBytes <= MOST_BYTES;
  }

  /** Returns the result of a formula that has none saved, or a broken cell. */
  @Nullable Cell workOut(Place place) {
    Cell result = evaluate(place);
    if (!UNKNOWN.equals(result)) {
      workedOut.add(place.address());
    }
    return result;
  }

  /** Returns the result of a formula whose saved one is a placeholder, or failing that the same. */
  @Nullable Cell replace(Place place, Cell placeholder) {
    Cell result = workOut(place);
    if (UNKNOWN.equals(result)) {
      doubted.add(place.address());
      return placeholder;
    }
    return result;
  }

  /** Returns a saved result that could be a placeholder, and notes it if POI gets another. */
  @Nullable Cell confirm(Place place, @Nullable Cell saved) {
    Cell result = evaluate(place);
    if (!UNKNOWN.equals(result) && !Objects.equals(result, saved)) {
      doubted.add(place.address());
    }
    return saved;
  }

  /** Gives the notes of the sheet that was just read. */
  void report(Table table) {
    note(
        table::note,
        workedOut,
        "has no saved result, so p3d worked it out",
        "have no saved result, so p3d worked them out");
    note(
        table::warn,
        doubted,
        "is saved as 0 or blank, and is read so, but may never have been worked out",
        "are saved as 0 or blank, and are read so, but may never have been worked out");
  }

  private static void note(
      Consumer<String> listener, List<String> cells, String ofOne, String ofMany) {
    if (!cells.isEmpty()) {
      String list = Words.list(cells, SHOWN_CELLS);
      String fact =
          cells.size() == 1
              ? "the formula in " + list + " " + ofOne
              : "the formulas in " + list + " " + ofMany;
      listener.accept(fact + "; to be sure, " + MEND);
      cells.clear();
    }
  }

  private @Nullable Cell evaluate(Place place) {
    boolean from1904 = book.conventions().countsFrom1904();
    try {
      if (mayLoad) {
        mayLoad = false;
        workbook = loader.load();
        if (from1904) {
          Calendar1904.adapt(workbook);
        }
        evaluator = workbook.getCreationHelper().createFormulaEvaluator();
      }
      if (workbook == null || evaluator == null) {
        return UNKNOWN;
      }
      CellValue value =
          evaluator.evaluate(
              workbook.getSheet(place.sheet()).getRow(place.row() - 1).getCell(place.position()));
      return switch (value.getCellType()) {
        case NUMERIC -> place.format().cell(value.getNumberValue(), from1904);
        case STRING -> Cell.ofText(value.getStringValue());
        case BOOLEAN -> truth(value.getBooleanValue());
        case ERROR -> error(value.getErrorValue());
        default -> null;
      };
    } catch (IOException | RuntimeException | StackOverflowError beyondTheEvaluator) {
      return UNKNOWN;
    }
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
