package p3d.output.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.output.SampleResults.AWKWARD_NAMES;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import p3d.output.Format;
import p3d.output.SampleResults;

class CsvFileTest {
  @TempDir Path folder;

  private List<String> lines(String table) throws IOException {
    String text = Files.readString(folder.resolve("csv/" + table + ".csv"));
    assertThat(text).startsWith("\uFEFF");
    return text.substring(1).lines().toList();
  }

  @Test
  void tablesAreTidyInAnyLocale() throws IOException {
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      SampleResults.write(SampleResults.replan(), Format.CSV, folder);
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(lines("projects"))
        .endsWith(
            "Portal,BI,late,Ana,2026-12-23,2026-12-21,2027-01-04,3,2027-W01,2026-12-29,1,,2,,25.5,39.5,2027-01-05,20,19.5",
            "Audit,,planned,Ana,2027-01-05,2027-01-05,2027-01-06,3,2027-W01,,,,1,,16,16,2027-01-06,0,16",
            "Extra,AI,left out,,2026-12-21,,,,,,,2027-01-08,1,12.5,400,0,,0,0",
            "Old,,cancelled,,,2026-12-22,2026-12-22,1,2026-W52,,,,,,,8,2026-12-22,8,0");
    assertThat(lines("tasks"))
        .startsWith(
            "Project,Task,Roles,Team,Estimated hours,Booked hours,First day,Last day",
            "Portal,Spike,Engineer,Zed,,8,2026-12-21,2026-12-21",
            "Portal,Design,Project manager,Ana,2,8,2026-12-21,2026-12-21",
            "Portal,Build,Engineer,Bo; Cy,23.5,23.5,2026-12-22,2027-01-04",
            "Portal,Launch,Engineer,,0,0,2027-01-05,2027-01-05");
    assertThat(lines("bookings")).contains("1,2026-W52,2026-12-21,Bo,Portal,Build,Engineer,8");
    assertThat(lines("load"))
        .hasSize(1 + 4 * 3)
        .contains("Cy,2,2026-W53,2026-12-28,0,0", "Bo,3,2027-W01,2027-01-04,37.5,15.5");
    assertThat(lines("timetable"))
        .hasSize(11)
        .contains("2027-01-04,2027-W01,Bo,Portal,Build,Engineer,0,7.5,7.5");
  }

  @Test
  void namesStayText() throws IOException {
    List<String> names = new ArrayList<>(AWKWARD_NAMES);
    names.add("\t-2+3");
    Path tables = SampleResults.write(SampleResults.named(names), Format.CSV, folder);
    try (Reader reader = Files.newBufferedReader(tables.resolve("tasks.csv"))) {
      assertThat(CSVFormat.RFC4180.parse(reader).stream().skip(1).map(row -> row.get(1)))
          .startsWith("'=SUM(A1:A9)", "'+1", "'@home")
          .containsSequence(AWKWARD_NAMES.subList(3, AWKWARD_NAMES.size()))
          .endsWith("' -2+3");
    }
  }
}
