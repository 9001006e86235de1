package p3d.input.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.input.imports.SourceDatesTest.evening;
import static p3d.input.imports.SourceDatesTest.morning;
import static p3d.input.imports.SourceDatesTest.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A project that ends over a week from its source earns a warning with the true cause. */
class SlipsTest {
  @TempDir Path folder;

  /** Adds four weeks of work that end on 26 March. */
  private static XmlFile month(XmlFile file, int id, String name) {
    return file.task(id, name, 160).dated(morning("03-01"), evening("03-26"));
  }

  private void hasOneCauseIn(String name, Object file, String... words) throws Exception {
    assertThat(Drafted.of(folder, name, file).slips())
        .singleElement()
        .asString()
        .contains(words)
        .doesNotContain("; and");
  }

  private void hasOneCause(Object file, String... words) throws Exception {
    hasOneCauseIn("job.xml", file, words);
  }

  @Test
  void theWarningIsPrintedAndKeptInTheWorkbook() throws Exception {
    XmlFile file = month(month(project(), 1, "A").by("Ana"), 2, "B").by("Ana");
    List<Path> files = List.of(Files.writeString(folder.resolve("job.xml"), file.toString()));
    String words =
        "'job' ends on 2027-03-26 in the file, but 28 days later in a trial plan, on 2027-04-23.";

    assertThat(Importer.convert(files, folder.resolve("job.xlsx")))
        .anySatisfy(line -> assertThat(line).contains(words, "compete for people", "Ana"));
    Imported.of(folder, files).noted("Check this", words);
  }

  @Test
  void aWeekIsNoSlip() throws Exception {
    XmlFile week = month(project().with("StatusDate", morning("03-08")), 1, "A");
    XmlFile more = month(project().with("StatusDate", evening("03-08")), 1, "A");

    assertThat(Drafted.of(folder, "job.xml", week).slips()).isEmpty();
    hasOneCause(more, "10 days later", "before Plan start is still open");
  }

  @Test
  void unassignedWork() throws Exception {
    hasOneCause(month(month(project(), 1, "A"), 2, "B"), "nobody assigned", "1 person");
  }

  @Test
  void moreHoursThanTime() throws Exception {
    hasOneCause(month(project(), 1, "A").by("Ana", 320), "more hours than their people can give");
  }

  @Test
  void partTimeWork() throws Exception {
    hasOneCause(
        month(project(), 1, "A").with("Work", XmlFile.span(16)),
        "24 days sooner",
        "part-time work",
        "'A'");
  }

  @Test
  void aFixedDurationIsKept() throws Exception {
    assertThat(
            Drafted.of(
                    folder,
                    "job.xml",
                    month(project(), 1, "A").with("Type", 1).with("Work", XmlFile.span(16)))
                .slips())
        .isEmpty();
  }

  @Test
  void aFinishToFinishLinkIsKept() throws Exception {
    XmlFile file = project().task(1, "A", 8).dated(morning("03-26"), evening("03-26")).by("Ana");

    assertThat(Drafted.of(folder, "job.xml", month(file, 2, "B").by("Ben").after(1, 0, 0)).slips())
        .isEmpty();
  }

  @Test
  void aLinkThatTheFilesDatesBreak() throws Exception {
    XmlFile file = month(month(project(), 1, "A").by("Ana"), 2, "B").by("Ben").after(1, 1, 0);

    hasOneCause(file, "do not keep its own links", "'B' from 'A'");
  }

  @Test
  void shortDaysAreKeptAndLongOnesNamed() throws Exception {
    assertThat(Drafted.of(folder, "short.xml", summer(7, "16")).slips()).isEmpty();
    hasOneCause(summer(9, "18"), "later", "long and extra work days");
  }

  private static String summer(int dayHours, String until) {
    XmlFile file = project().calendar(false, List.of()).task(1, "A", dayHours * 80).by("Ana");
    return file.dated(morning("03-01"), evening("06-18"))
        .toString()
        .replace(
            "</WeekDays>",
            XmlFile.exception(LocalDate.of(2027, 3, 1), LocalDate.of(2027, 6, 30), until)
                + "</WeekDays>");
  }

  @Test
  void aSummaryThatOutlastsItsTasks() throws Exception {
    XmlFile file = month(project(), 1, "Phase").with("Manual", 1);

    hasOneCause(
        file.task(2, "A", 8, 2).dated(morning("03-01"), evening("03-01")), "summary 'Phase'");
  }

  @Test
  void leaveThatGanttProjectPlansOver() throws Exception {
    String leave =
        "<vacations><vacation start='2027-03-08' end='2027-03-22' resourceid='1'/></vacations>";
    GanFile file = new GanFile().task(1, "2027-03-01", 20, 0, "", "");

    hasOneCauseIn(
        "job.gan", file.toString().replace("<vacations/>", leave), "14 days later", "away", "P1");
  }
}
