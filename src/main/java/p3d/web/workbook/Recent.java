package p3d.web.workbook;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import p3d.output.disk.FileBatch;

/** The inputs that were opened before and are still there, the latest first. */
public final class Recent {
  private final Path file;

  public Recent(UploadFolder uploads) {
    file = uploads.path().resolve("recent.txt");
  }

  public List<String> paths() {
    return lines().stream().filter(line -> new File(line).exists()).toList();
  }

  /** Also those on a drive that is not connected just now. */
  private List<String> lines() {
    try {
      return Files.readAllLines(file);
    } catch (IOException e) {
      return List.of();
    }
  }

  public synchronized void remember(Path input) {
    write(Stream.concat(Stream.of(input.toString()), lines().stream()).distinct().toList());
  }

  public synchronized void forget(String path) {
    write(lines().stream().filter(line -> !line.equals(path)).toList());
  }

  private void write(List<String> lines) {
    try (FileBatch batch = new FileBatch()) {
      batch.prepare(file.resolveSibling(""));
      batch.add(file, out -> out.write(String.join("\n", lines).getBytes(StandardCharsets.UTF_8)));
      batch.commit();
    } catch (IOException e) {
      // The list only saves typing, so the workbook opens without it.
    }
  }
}
