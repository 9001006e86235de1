package p3d.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.cli.Run.p3d;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the plan lacks or may misread is said where the user looks. */
class WarningsTest {
  @TempDir private Path dir;

  /** Takes a file's lines with a slash between spaces for each break. */
  private Path input(String file, String lines) throws IOException {
    Path input = Run.oneTask(dir.resolve("in"), 40);
    Files.writeString(input.resolve(file + ".csv"), lines.replace(" / ", "\n"));
    return input;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      tasks | Project,Task,Role,Hours,Deadline / Shop,Build,Developer,40,12/03/2027 | 12/03/2027
      projects | Project;Start;Due;Late cost / Shop;2027-01-04;2027-02-01;6.000 | 6.000
      settings | Setting,Value / Remaining as of,01/02/2027 | 01/02/2027
      settings | Setting,Value / Pad small task,no | Pad small tasks
      tasks | Project,Task,Role,Hours,Start,Start / Shop,Build,Developer,40,2027-02-01,2027-03-01 | (F1)
      tasks | Project,Task,Role,Hours,Deadline / Shop,Build,Developer,40 / ,,,,2027-02-01 | (E3)
      tasks | Project,Task,Role,Hours,% complete / Shop,A,Developer,40,1 / Shop,B,Developer,8,50 | 1% or 100%
      people | Person,Roles,Groups / Ada,Developer,ada | rename the group
      leave | Who,From / Ada,2027-01-05 | everyone is taken to be away
      """)
  void checkDoesNotCallSuchAnInputInOrder(String file, String lines, String word)
      throws IOException {
    Run run = p3d("check", input(file, lines), "--quiet").succeeds();
    assertThat(run.out()).contains("1 warning").doesNotContain("in order");
    assertThat(run.err()).startsWith("Warning: " + file + ".csv").contains(word);
  }

  @Test
  void aMereNoteLeavesTheInputInOrder() throws IOException {
    Run run = p3d("check", input("leave", "Name,Date / New Year,2027-01-01"), "-q").succeeds();
    assertThat(run.out()).contains("in order");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void theSummaryTheDashboardAndTheWorkbookWarnEvenWhenQuiet() throws IOException {
    Path input =
        input("tasks", "Project,Task,Role,Hours,Deadline / Shop,Build,Developer,40,12/03/2027");
    Files.writeString(
        input.resolve("actuals.csv"),
        "Person,Project,Task,Date,Hours\nAda,Shop,Build,2027-01-05,8");
    Path out = dir.resolve("out");
    Run run = p3d("plan", input, "-o", out, "--engine", "draft", "--quiet").succeeds();

    assertThat(run.out())
        .contains("Warning: No row of Actuals is used", "Warning: tasks.csv, row 2, Deadline (E2)");
    assertThat(out.resolve("plan.html"))
        .content()
        .containsSubsequence("id=\"warnings\"", "2 warnings", "12/03/2027", "id=\"answer\"");
    try (InputStream stream = Files.newInputStream(out.resolve("plan.xlsx"));
        XSSFWorkbook workbook = new XSSFWorkbook(stream)) {
      Sheet summary = workbook.getSheet("Summary");
      assertThat(summary.getRow(0).getCell(0).getStringCellValue()).startsWith("2 warnings");
      assertThat(summary.getRow(2).getCell(1).getStringCellValue()).contains("12/03/2027");
    }
  }

  @Test
  void aRunWithNoSummaryStillWarns() throws IOException {
    Path input =
        input("projects", "Project,Start,Deadline,Late cost / Shop,2027-01-04,2027-01-05,much");
    Run run =
        p3d("plan", input, "-o", dir.resolve("out"), "--engine", "draft", "--format", "json", "-q");
    assertThat(run.exits(3).err()).contains("Warning: projects.csv, row 2, Late cost");
  }
}
