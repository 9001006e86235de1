package p3d.output.csv;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import p3d.output.view.Column;
import p3d.output.view.PlainText;
import p3d.output.view.Table;

/** Writes a table as RFC 4180 CSV in UTF-8, with ISO dates and decimal points. */
public final class CsvFile {
  /** Without it, Excel and Power BI take the text for a Windows code page. */
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]");

  private final Map<String, String> plainTexts = new HashMap<>();

  private CsvFile() {}

  public static <R> void write(Table<R> table, OutputStream out) throws IOException {
    CsvFile file = new CsvFile();
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    writer.write(BYTE_ORDER_MARK);
    try (CSVPrinter printer = new CSVPrinter(writer, CSVFormat.RFC4180)) {
      printer.printRecord(table.columns().stream().map(Column::header).toList());
      for (R row : table.rows()) {
        for (Column<R> column : table.columns()) {
          printer.print(file.spell(column.cell().apply(row)));
        }
        printer.println();
      }
    }
  }

  private String spell(@Nullable Object cell) {
    if (cell instanceof String text) {
      return plainTexts.computeIfAbsent(text, CsvFile::asText);
    }
    if (cell instanceof Double number) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    return cell == null ? "" : cell.toString();
  }

  /** An apostrophe keeps a spreadsheet from running the text as a formula. */
  private static String asText(String text) {
    String plain = PlainText.of(text);
    return FORMULA.matcher(plain).lookingAt() ? "'" + plain : plain;
  }
}
