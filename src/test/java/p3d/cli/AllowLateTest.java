package p3d.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.cli.Run.oneTask;
import static p3d.cli.Run.p3d;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A missed deadline stops nothing, and is marked wherever the plan is shown. */
class AllowLateTest {
  private static final String MISSED =
      "Shop must end by Fri 2027-01-15, but ends on Tue 2027-01-19.";

  @TempDir Path dir;
  private Path input;
  private Path out;

  @BeforeEach
  void fallIll() throws IOException {
    input = oneTask(dir.resolve("in"), "Developer", 80, "2027-01-15");
    out = dir.resolve("out");
    p3d("plan", input, "-o", out, "--format=json").succeeds();
    Files.writeString(input.resolve("leave.csv"), "Person,From,To\nAda,2027-01-07,2027-01-08\n");
  }

  private Run replan(String asOf, String... flags) {
    return p3d(
        Stream.concat(
                Stream.of(
                    "plan",
                    input,
                    "-o",
                    out,
                    "--from",
                    out.resolve("plan.json"),
                    "--as-of",
                    asOf,
                    "--move-limit=200"),
                Stream.of(flags))
            .toArray());
  }

  @Test
  void everyResultIsMarked() throws IOException {
    replan("2027-01-11", "--format=json").exits(Exit.IMPOSSIBLE);

    Run run =
        replan("2027-01-11", "--allow-late", "--format=json,xlsx,html,people,csv,ics,mspdi")
            .succeeds();

    assertThat(run.out()).startsWith("Deadline missed: " + MISSED).contains("2 work days later");
    for (String file : List.of("plan.json", "plan.html", "people/Ada.html", "plan.xml")) {
      assertThat(out.resolve(file)).content().contains(MISSED);
    }
    assertThat(out.resolve("csv/projects.csv")).content().contains("misses deadline");
    assertThat(Files.readString(out.resolve("ics/Ada.ics")).replace("\r\n ", ""))
        .contains("Shop must end by");
    try (Workbook book = WorkbookFactory.create(out.resolve("plan.xlsx").toFile(), null, true)) {
      assertThat(book.getSheet("Summary").getRow(0).getCell(0))
          .hasToString("This plan misses a deadline");
    }
  }

  @Test
  void nextWeekGoesOnFromIt() {
    replan("2027-01-11", "--allow-late", "--format=json").succeeds();

    assertThat(replan("2027-01-18", "--allow-late", "--format=json").succeeds().out())
        .contains(MISSED, "No changes");
    assertThat(p3d("why", input, out.resolve("plan.json"), "Shop").succeeds().out())
        .contains("2027-01-19");
    assertThat(p3d("check", input, out.resolve("plan.json")).exits(Exit.FAULT).out())
        .contains("deadline");
    assertThat(replan("2027-01-25", "--format=json").succeeds().out())
        .contains("Past the Deadline: Shop");
  }

  @Test
  void aFirstPlanMayBeLateToo() {
    assertThat(
            p3d("plan", input, "-o", out, "--format=json", "--allow-late", "--move-limit=200")
                .succeeds()
                .out())
        .startsWith("Deadline missed: " + MISSED);
  }
}
