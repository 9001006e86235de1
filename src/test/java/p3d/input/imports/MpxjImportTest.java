package p3d.input.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import p3d.model.HalfDay;
import p3d.model.Leave;
import p3d.model.Person;
import p3d.model.Project;
import p3d.model.Task;

class MpxjImportTest {
  @TempDir Path folder;

  @Test
  void carriesProjectXml() throws Exception {
    Imported xml = Imported.fixtures(folder, "intranet.xml");

    assertThat(xml.portfolio().projects()).extracting(Project::name).containsExactly("Intranet");
    assertThat(xml.portfolio().settings().planStart()).isEqualTo("2027-03-01");
    assertThat(xml.rows("Interviews")).containsExactly("Ana Núñez 24/0");
    assertThat(xml.rows("Report")).containsExactly("Ana Núñez 40/30");
    assertThat(xml.rows("Analysis")).containsExactly("Eve 8/8");
    assertThat(xml.rows("Pages")).containsExactly("Ben Okafor 48/48", "Eve 32/32");
    assertThat(xml.rows("Training")).containsExactly("Anyone 16/16");
    assertThat(xml.after("Pages")).containsExactly("Report +8h", "Analysis +8h");
    assertThat(xml.after("Search")).contains("Pages SS +40h");
    assertThat(xml.after("Training")).containsExactly("Pages +40h", "Search FF");
    assertThat(xml.task("Pages").start()).isEqualTo("2027-03-15");
    assertThat(xml.task("Training").deadline()).isEqualTo("2027-06-30");
    assertThat(xml.portfolio().people())
        .extracting(Person::name, Person::weeklyHours, Person::rate)
        .containsExactly(
            tuple("Ana Núñez", 40.0, 60.0),
            tuple("Ben Okafor", 32.0, null),
            tuple("Eve", 20.0, null));
    assertThat(xml.portfolio().leave())
        .containsExactly(
            new Leave(null, day(26), day(29), null),
            new Leave("Ben Okafor", day(8), day(16), null),
            new Leave("Ben Okafor", day(18), day(18), null, HalfDay.MORNING));
    assertThat(xml.booked()).isEqualTo(150);
    xml.noted("Chat", "inactive")
        .noted("Travel", "cost")
        .noted("Use the new logo")
        .noted("Live", "2027-03-19");
  }

  @Test
  void carriesGanttProject() throws Exception {
    Imported gan = Imported.fixtures(folder, "fair.gan");

    assertThat(gan.rows("Sketch")).containsExactly("Graphic designer 32/16");
    assertThat(gan.rows("Print")).containsExactly("Printer 20/20");
    assertThat(gan.task("Print").needs().get(0).people()).containsExactly("Chen Wei");
    assertThat(gan.after("Print")).containsExactly("Sketch +8h");
    assertThat(gan.after("Doors open")).containsExactly("Print", "Invitations SS +16h");
    assertThat(gan.tasks()).extracting(Task::start).containsExactly(day(3), day(8), day(10), null);
    assertThat(gan.task("Print").duration()).isEqualTo(40);
    assertThat(gan.person("Ana Núñez").rate()).isEqualTo(50);
    assertThat(gan.portfolio().leave())
        .contains(new Leave("Chen Wei", day(11), day(15), null))
        .extracting(Leave::from)
        .contains(day(26), LocalDate.of(2029, 12, 24))
        .doesNotContain(day(17));
  }

  @Test
  void allowsTwoManagersOnOneProject() throws Exception {
    Imported gan =
        Imported.text(
            folder,
            "x.gan",
            Imported.fixture("fair.gan").replace("SoftwareDevelopment:5", "Default:1"));

    assertThat(gan.rows("Sketch")).containsExactly("Project management 32/16");
    gan.noted("only one manager");
  }

  @Test
  void joinsAllKindsIntoOnePortfolio() throws Exception {
    Imported all = Imported.fixtures(folder, "jira.csv", "intranet.xml", "fair.gan", "project.csv");

    assertThat(all.portfolio().projects()).hasSize(5);
    assertThat(all.portfolio().people())
        .extracting(Person::name)
        .containsExactlyInAnyOrder(
            "Ana Núñez",
            "Ben Okafor",
            "Eve",
            "Chen Wei",
            "Dara",
            "Fitters 1",
            "Fitters 2",
            "Fitters 3");
    assertThat(all.booked()).isEqualTo(45 + 150 + 60 + 188);
  }

  @ParameterizedTest
  @CsvSource({"2027-12-31, true", "2027-03-02, false"})
  void keepsALastDayOnlyIfTheWorkFits(LocalDate last, boolean kept) throws Exception {
    String periods =
        "<AvailabilityPeriods>"
            + period("2027-01-01", "2027-03-01", "0.25")
            + period("2027-03-02", last.toString(), "0.5")
            + "</AvailabilityPeriods>";

    Imported xml =
        Imported.text(
            folder,
            "x.xml",
            Imported.fixture("intranet.xml").replace("<MaxUnits>0.50</MaxUnits>", periods));

    assertThat(xml.person("Eve").until()).isEqualTo(kept ? last : null);
    assertThat(xml.notes().stream().anyMatch(note -> note.contains("Until is left out")))
        .isEqualTo(!kept);
    assertThat(xml.portfolio().leave()).contains(new Leave("Eve", day(1), day(1), 10.0));
  }

  @Test
  void followsALinkToAnotherFile() throws Exception {
    Path other =
        Files.writeString(
            folder.resolve("launch.xml"),
            """
        <Project xmlns="http://schemas.microsoft.com/project"><Tasks><Task>
        <UID>1</UID><ID>1</ID><Name>Party</Name><OutlineLevel>1</OutlineLevel><Work>PT4H0M0S</Work>
        <PredecessorLink><PredecessorUID>77</PredecessorUID><Type>1</Type><CrossProject>1</CrossProject>
        <CrossProjectName>C:\\Plans\\intranet.mpp\\5</CrossProjectName></PredecessorLink>
        </Task></Tasks></Project>
        """);

    assertThat(
            Imported.of(folder, List.of(other, Imported.FIXTURES.resolve("intranet.xml")))
                .after("Party"))
        .containsExactly("Intranet > Pages");
    Imported.of(folder, List.of(other)).noted("Party", "task 5 of intranet");
  }

  private static String period(String from, String to, String units) {
    return "<AvailabilityPeriod><AvailableFrom>%sT00:00:00</AvailableFrom><AvailableTo>%sT23:59:00</AvailableTo><AvailableUnits>%s</AvailableUnits></AvailabilityPeriod>"
        .formatted(from, to, units);
  }

  private static LocalDate day(int ofMarch) {
    return LocalDate.of(2027, 3, ofMarch);
  }
}
