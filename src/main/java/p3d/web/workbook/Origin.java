package p3d.web.workbook;

import java.io.IOException;
import java.nio.file.Path;
import p3d.web.json.Form;
import p3d.web.json.Json;

/**
 * Where a copy in the upload folder came from. What is not known has no text.
 *
 * @param upload the digest of the files that came
 * @param copy that of the copy as it was made
 * @param source the path of another planner's file, which is watched
 */
public record Origin(String upload, String copy, String source) {
  public static Origin of(Path copy) {
    Form stored = Form.stored(fileOf(copy));
    return new Origin(
        stored.textOr("upload", ""), stored.textOr("copy", ""), stored.textOr("source", ""));
  }

  private static Path fileOf(Path copy) {
    return copy.resolveSibling(".origins").resolve(copy.getFileName() + ".json");
  }

  /** Returns whether someone has changed a copy since it was made. */
  public static boolean isEdited(Path copy) throws IOException {
    String made = of(copy).copy;
    return !made.isEmpty() && !made.equals(Digests.ofPath(copy));
  }

  public void keepFor(Path kept) throws IOException {
    Json.store(fileOf(kept), Json.object("upload", upload, "copy", copy, "source", source));
  }
}
