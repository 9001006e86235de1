package p3d.output.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import p3d.output.SampleResults;

class FileBatchTest {
  private static final Content NEW = out -> out.write("new".getBytes(StandardCharsets.UTF_8));

  @TempDir Path folder;

  @Test
  void fullDiskLeavesEveryEarlierFileWhole() throws IOException {
    Path first = Files.writeString(folder.resolve("first"), "old");
    Path second = Files.writeString(folder.resolve("second"), "old");
    Content tooMuch =
        out -> {
          out.write(new byte[200_000]);
          throw new IOException("No space left on device");
        };
    try (FileBatch batch = new FileBatch()) {
      batch.add(first, NEW);
      assertThatThrownBy(() -> batch.add(second, tooMuch))
          .hasMessage("Cannot write " + second + ": No space left on device");
    }
    assertThat(first).hasContent("old");
    assertThat(second).hasContent("old");
    assertThat(SampleResults.namesIn(folder)).containsExactly("first", "second");
  }

  @Test
  void nothingChangesBeforeTheCommit() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    try (FileBatch batch = new FileBatch();
        FileBatch otherRun = new FileBatch()) {
      batch.add(file, NEW);
      assertThat(file).hasContent("old");
      otherRun.prepare(folder);
      batch.commit();
    }
    assertThat(file).hasContent("new");
  }

  @Test
  void clearsWhatAKilledRunLeftBehind() throws IOException {
    Files.createFile(folder.resolve(".p3d-999999999-1a.tmp"));
    Path ofAReusedId = folder.resolve(".p3d-" + ProcessHandle.current().pid() + "-2b.tmp");
    Files.setLastModifiedTime(Files.createFile(ofAReusedId), FileTime.fromMillis(0));
    Files.createFile(folder.resolve(".p3d-notes.tmp"));
    try (FileBatch batch = new FileBatch()) {
      batch.prepare(folder);
    }
    assertThat(SampleResults.namesIn(folder)).containsExactly(".p3d-notes.tmp");
  }
}
