package p3d.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import p3d.input.json.PlanParser;
import p3d.model.Limits;
import p3d.model.SavedPlan;

/** Reads a {@code plan.json}. */
public final class PlanReader {
  private static final int HEAD_BYTES = 100;
  private static final Pattern OWN_MARK = Pattern.compile("\"writtenBy\"\\s*:\\s*\"p3d\"");

  private PlanReader() {}

  /**
   * Reads a saved plan. Whether it keeps the rules is the checker's question.
   *
   * @param path the file, or the folder that holds it as {@code plan.json}
   * @throws InputException with the place and the cause in one line
   */
  public static SavedPlan read(Path path) throws InputException {
    Path file = Files.isDirectory(path) ? path.resolve("plan.json") : path;
    try {
      // The timetable of a portfolio within the limits can be far larger than the portfolio.
      if (Files.size(file) > Limits.FILE_BYTES && !isWrittenByP3d(file)) {
        throw new InputException(
            file + ": larger than " + (Limits.FILE_BYTES >> 20) + " MB, and not written by p3d");
      }
      try (InputStream in = Files.newInputStream(file)) {
        return PlanParser.parse(in, file.toString());
      }
    } catch (NoSuchFileException e) {
      throw new InputException(file + ": no such file");
    } catch (AccessDeniedException e) {
      throw new InputException(file + ": no permission to read it");
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + e.getMessage());
    }
  }

  private static boolean isWrittenByP3d(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return OWN_MARK.matcher(new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8)).find();
    }
  }
}
