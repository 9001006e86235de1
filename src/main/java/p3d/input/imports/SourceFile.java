package p3d.input.imports;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.jspecify.annotations.Nullable;
import org.mpxj.mpp.MPPReader;
import p3d.input.InputException;
import p3d.input.csv.CsvFolder;
import p3d.input.csv.Decoding;
import p3d.input.table.InputFiles;
import p3d.input.text.BadValue;

/**
 * A file's content and kind.
 *
 * @param text empty for .mpp
 * @param kind null if it is none that can be imported
 */
record SourceFile(Path path, String text, @Nullable Kind kind) {
  private static final Pattern ROOT = Pattern.compile("<(?:\\w+:)?([A-Za-z][\\w.-]*)([^>]*)");
  private static final int SAMPLE = 20_000;

  enum Kind {
    MPP,
    PROJECT_XML,
    GANTT,
    JIRA_CSV,
    PROJECT_CSV
  }

  static SourceFile open(Path path, Notes notes) throws InputException {
    try {
      InputFiles.checkSize(path);
      byte[] bytes = Files.readAllBytes(path);
      if (bytes.length == 0) {
        throw new InputException(path + " is empty");
      }
      if (begins(bytes, "PK\003\004")) {
        return new SourceFile(path, "", null);
      }
      if (begins(bytes, "\320\317\021\340")) {
        return new SourceFile(path, "", isMpp(path) ? Kind.MPP : null);
      }
      Place place = Place.of(String.valueOf(path.getFileName()));
      String text =
          Decoding.text(bytes, remark -> notes.guessed(place, "The file " + remark + "."));
      String start = text.substring(0, Math.min(SAMPLE, text.length()));
      return new SourceFile(
          path,
          text,
          start.stripLeading().startsWith("<") ? xmlKind(start) : CsvTable.kindOf(text));
    } catch (IOException failure) {
      throw InputFiles.unreadable(path, failure);
    } catch (BadValue notText) {
      if (!CsvFolder.isCsvName(path.toString())) {
        return new SourceFile(path, "", null);
      }
      throw new InputException(path + " " + notText.getMessage());
    }
  }

  String name() {
    return String.valueOf(path.getFileName());
  }

  private static boolean begins(byte[] bytes, String mark) {
    return new String(bytes, 0, Math.min(bytes.length, mark.length()), StandardCharsets.ISO_8859_1)
        .equals(mark);
  }

  /** An .xls is the same kind of container, so only the format's name tells them apart. */
  private static boolean isMpp(Path path) throws InputException {
    try (POIFSFileSystem container = new POIFSFileSystem(path.toFile(), true)) {
      String format = MPPReader.getFileFormat(container);
      return format != null && format.startsWith("MSProject.");
    } catch (IOException | RuntimeException damage) {
      throw new InputException(path + " is cut short or damaged; save it again");
    }
  }

  private static @Nullable Kind xmlKind(String start) {
    Matcher root = ROOT.matcher(start.replaceAll("(?s)<!--.*?-->", ""));
    if (!root.find()) {
      return null;
    }
    if (root.group(1).equals("Project")) {
      boolean known =
          root.group(2).contains("schemas.microsoft.com/project") || start.contains("<Tasks>");
      return known ? Kind.PROJECT_XML : null;
    }
    boolean known = root.group(2).contains("view-date") || start.contains("<tasks");
    boolean isPlanner = root.group(2).contains(OtherFormats.PLANNER);
    return root.group(1).equals("project") && known && !isPlanner ? Kind.GANTT : null;
  }
}
