package p3d.web.workbook;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import p3d.input.imports.Importer;

/** Tells workbooks and other planners' files by their names. */
public final class InputKinds {
  private static final Set<String> WORKBOOKS = Set.of("xlsx", "xlsm", "xls");
  private static final Set<String> SCHEDULES = Set.of("mpp", "xml", "gan", "planner", "rcp");

  private InputKinds() {}

  public static boolean isWorkbook(Path file) {
    return WORKBOOKS.contains(extension(String.valueOf(file.getFileName())))
        && !Files.isDirectory(file);
  }

  /** Also by name, so that the importer says what is wrong with a damaged one. */
  public static boolean isForeign(Path file) {
    return Files.isRegularFile(file)
        && (SCHEDULES.contains(extension(String.valueOf(file.getFileName())))
            || Importer.recognises(file));
  }

  /** Returns the name of a folder, or of a workbook without its extension. */
  public static String nameOf(Path input) {
    String name = String.valueOf(input.getFileName());
    return isWorkbook(input) ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  static String extension(String name) {
    String last = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return name.contains(".") && last.matches("[a-z]{1,4}") ? last : "";
  }
}
