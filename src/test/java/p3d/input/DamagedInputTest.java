package p3d.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import p3d.model.WorkCalendar;

/** However an input is damaged, the reader gives a portfolio or an input error. */
class DamagedInputTest {
  private static final List<String> VALUES =
      List.of(
          "",
          "-",
          ";",
          ":",
          "0",
          "-1",
          "1e99",
          "0.0001",
          "200%",
          "%",
          "9999-12-31",
          "1950-01-01",
          "03/04/05",
          "#REF!",
          "Build",
          "Scope",
          "Portal",
          "Shop",
          "Dev 2",
          "Lead 1",
          "Developer",
          "Developer:0",
          "AI",
          "Day hours",
          "Sat",
          "\"");

  @TempDir Path folder;

  private static boolean isRead(Path input) {
    try {
      new WorkCalendar(PortfolioReader.read(input));
      return true;
    } catch (InputException refusal) {
      assertThat(refusal.faults()).isNotEmpty().allMatch(fault -> fault.lines().count() == 1);
      return false;
    }
  }

  @Test
  void anyValueInAnyCell() throws IOException {
    Random random = new Random(1);
    Set<Boolean> outcomes = new HashSet<>();
    Path fixture = FormatVersionOneTest.FIXTURES.resolve("version-1");
    for (int round = 0; round < Integer.getInteger("rounds", 300); round++) {
      for (String name : List.of("people", "projects", "tasks", "types", "leave", "settings")) {
        List<String> lines = new ArrayList<>(Files.readAllLines(fixture.resolve(name + ".csv")));
        while (random.nextInt(4) == 0) {
          int row = random.nextInt(lines.size());
          String[] cells = lines.get(row).split(",", -1);
          cells[random.nextInt(cells.length)] = VALUES.get(random.nextInt(VALUES.size()));
          lines.set(row, String.join(",", cells));
        }
        Files.write(folder.resolve(name + ".csv"), lines);
      }
      outcomes.add(isRead(folder));
    }
    assertThat(outcomes).containsExactlyInAnyOrder(true, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"version-1.xlsx", "version-1.xls"})
  void anyBytesChanged(String name) throws IOException {
    Random random = new Random(2);
    Set<Boolean> outcomes = new HashSet<>();
    for (int round = 0; round < Integer.getInteger("rounds", 40); round++) {
      byte[] bytes = Files.readAllBytes(FormatVersionOneTest.FIXTURES.resolve(name));
      for (int change = 0; change < 5; change++) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      outcomes.add(isRead(Files.write(folder.resolve(name), bytes)));
    }
    assertThat(outcomes).containsExactlyInAnyOrder(true, false);
  }
}
