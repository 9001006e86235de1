package p3d.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MovesTest {
  @TempDir Path dir;
  private final List<Integer> pauses = new ArrayList<>();

  @Test
  void triesAgainUntilTheScannerLetsGo() throws IOException {
    Path from = Files.writeString(dir.resolve("new"), "new");
    Path to = Files.writeString(dir.resolve("plan.json"), "old");

    Moves.retry(
        () -> {
          switch (pauses.size()) {
            case 0 -> throw new FileSystemException("new", null, "used by another process");
            case 1, 2 -> throw new AccessDeniedException("plan.json");
            default -> Moves.replace(from, to);
          }
        },
        to,
        pauses::add);

    assertThat(to).hasContent("new");
    assertThat(pauses).containsExactly(10, 20, 40);
  }

  @Test
  void givesUpAfterFiveSecondsWithTheSystemsCause() {
    IOException held = new AccessDeniedException("plan.json");

    assertThatThrownBy(() -> Moves.retry(failing(held), dir.resolve("plan.json"), pauses::add))
        .isSameAs(held);
    assertThat(pauses.stream().mapToInt(Integer::intValue).sum()).isBetween(5_000, 5_250);
  }

  @Test
  void doesNotWaitForWhatCannotPass() {
    IOException missing = new NoSuchFileException("new");
    IOException folderInTheWay = new AccessDeniedException("plan.json");

    assertThatThrownBy(() -> Moves.retry(failing(missing), dir.resolve("x"), pauses::add))
        .isSameAs(missing);
    assertThatThrownBy(() -> Moves.retry(failing(folderInTheWay), dir, pauses::add))
        .isSameAs(folderInTheWay);
    assertThat(pauses).isEmpty();
  }

  @Test
  void aRenameReplacesNothing() throws IOException {
    Path from = Files.writeString(dir.resolve("new"), "new");
    Path to = Files.writeString(dir.resolve("firm.xlsx"), "old");

    assertThatThrownBy(() -> Moves.rename(from, to)).isInstanceOf(FileAlreadyExistsException.class);
    assertThat(to).hasContent("old");
  }

  @Test
  void aPauseKeepsAnInterrupt() {
    Thread.currentThread().interrupt();

    Moves.pause(1);

    assertThat(Thread.interrupted()).isTrue();
  }

  private static Moves.Attempt failing(IOException failure) {
    return () -> {
      throw failure;
    };
  }
}
