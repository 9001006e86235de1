package p3d.input.edit;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import p3d.input.InputException;
import p3d.input.csv.CsvRows;
import p3d.input.csv.CsvText;
import p3d.input.csv.Decoding;
import p3d.input.table.Table;
import p3d.input.text.Numbers;

/** Writes cells into a CSV file. Every other line keeps its bytes. */
final class CsvEditor {
  private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);

  private final TableEdit edit;
  private final CSVFormat format;

  private CsvEditor(TableEdit edit) {
    this.edit = edit;
    format = CsvRows.format(edit.table.dialect() == Table.WORKBOOK ? ',' : edit.table.dialect());
  }

  static void apply(TableEdit edit, Path file) throws IOException, InputException {
    byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
    Charset charset = Decoding.charset(bytes);
    String old = new String(bytes, charset);
    String mark = old.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    String text = new CsvEditor(edit).changed(old.substring(mark.length()));
    if (!charset.newEncoder().canEncode(text)) {
      throw new InputException(
          edit.name()
              + " is saved as "
              + charset
              + ", which lacks a letter of this change. Save it as CSV UTF-8 first.");
    }
    Files.writeString(file, mark + text, charset);
  }

  private String changed(String text) throws IOException {
    String ending = text.contains("\r\n") ? "\r\n" : text.contains("\r") ? "\r" : "\n";
    List<CSVRecord> records;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      records = parser.getRecords();
    }
    Map<Integer, Object> headings = edit.changed.getOrDefault(edit.headerRow(), Map.of());
    int width =
        headings.keySet().stream()
            .mapToInt(position -> position + 1)
            .reduce(edit.table.freePosition(), Math::max);
    StringBuilder out =
        new StringBuilder(records.isEmpty() ? line(List.of(), headings, width) + ending : "");
    for (int at = 0; at < records.size(); at++) {
      Map<Integer, Object> cells = edit.changed.get(at + 1);
      if (cells == null) {
        String own =
            text.substring(
                (int) records.get(at).getCharacterPosition(),
                at + 1 < records.size()
                    ? (int) records.get(at + 1).getCharacterPosition()
                    : text.length());
        out.append(own).append(own.endsWith("\n") || own.endsWith("\r") ? "" : ending);
      } else {
        String line = line(records.get(at).toList(), cells, width);
        out.append(line).append(line.isEmpty() ? "" : ending);
      }
    }
    for (Map<Integer, Object> cells : edit.added) {
      out.append(line(List.of(), cells, width)).append(ending);
    }
    return out.toString();
  }

  /** Returns no text for a row that is left empty. */
  private String line(List<String> old, Map<Integer, Object> cells, int width) {
    List<String> values = new ArrayList<>(old);
    values.addAll(Collections.nCopies(Math.max(0, width - old.size()), ""));
    cells.forEach((position, value) -> values.set(position, spell(value)));
    return values.stream().allMatch(String::isBlank) ? "" : format.format(values.toArray());
  }

  private String spell(Object value) {
    if (value instanceof TableEdit.Share share) {
      return spell(Numbers.tidy(100 * share.value())) + "%";
    }
    return value instanceof Double number
        ? Numbers.unmistakable(number).replace('.', edit.table.decimalMark())
        : CsvText.protect(value.toString());
  }
}
