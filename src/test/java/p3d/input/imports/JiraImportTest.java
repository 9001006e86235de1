package p3d.input.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import p3d.model.PastEstimate;
import p3d.model.Person;
import p3d.model.Project;

class JiraImportTest {
  private static final String HEADER =
      "Summary,Issue key,Status,Assignee,Original Estimate,Remaining Estimate,Time Spent,Outward issue link (Blocks),Parent,Story Points\n";

  @TempDir Path folder;

  @Test
  void carriesEstimatesProgressEpicsAndLinks() throws Exception {
    Imported jira = Imported.fixtures(folder, "jira.csv");

    assertThat(jira.portfolio().projects())
        .extracting(Project::name, Project::due)
        .containsExactly(tuple("Checkout", LocalDate.of(2027, 3, 26)), tuple("Web shop", null));
    assertThat(jira.portfolio().settings().planStart()).isEqualTo("2027-03-01");
    assertThat(jira.rows("SHOP-2 Design the basket")).containsExactly("Ana Núñez 16/0");
    assertThat(jira.rows("SHOP-3 Build the basket, with \"undo\""))
        .containsExactly("Ben Okafor 40/12");
    assertThat(jira.rows("SHOP-6 Refunds")).containsExactly("Anyone 2/2");
    assertThat(jira.rows("SHOP-7 Load test")).containsExactly("Ben Okafor 15/15");
    assertThat(jira.after("SHOP-5 Cards")).containsExactly("SHOP-2 Design the basket");
    assertThat(jira.after("SHOP-7 Load test"))
        .containsExactly(
            "Checkout > SHOP-3 Build the basket, with \"undo\"",
            "Checkout > SHOP-5 Cards",
            "Checkout > SHOP-6 Refunds");
    assertThat(jira.task("SHOP-5 Cards").deadline()).isEqualTo("2027-03-19");
    assertThat(jira.booked()).isEqualTo(12 + 8 + 2 + 15 + 8);
    jira.noted("SHOP-4", "OPS-9")
        .noted("Column Outward issue link (Relates)")
        .noted("SHOP-8", "has passed")
        .noted("SHOP-8", "no estimate")
        .noted("story point counts as 5 h")
        .noted("Status Waiting for QA");
  }

  @ParameterizedTest
  @CsvSource({"UTF-16, ;", "windows-1252, ;", "UTF-16LE, |"})
  void readsAnyEncodingAndSeparator(String charset, String separator) throws Exception {
    String text =
        "Jira export\n\n"
            + Imported.fixture("jira.csv")
                .replaceAll(",(?! with)", separator)
                .replace("\n", "\r\n");
    Path file = Files.write(folder.resolve("jira.csv"), text.getBytes(Charset.forName(charset)));

    assertThat(Imported.of(folder, List.of(file)).portfolio())
        .usingRecursiveComparison()
        .ignoringFields("actuals")
        .isEqualTo(Imported.fixtures(folder, "jira.csv").portfolio());
  }

  @Test
  void joinsThePartsOfAnExportAndBreaksCycles() throws Exception {
    Path one = Files.writeString(folder.resolve("1.csv"), HEADER + "A,X-1,Open,Ann,3600,,,X-2,,\n");
    Path two =
        Files.writeString(
            folder.resolve("2.csv"),
            HEADER + "B,X-2,Open,ann,7200,,,X-1,,\nA,X-1,Open,Ann,3600,,,,,\n");

    Imported jira = Imported.of(folder, List.of(one, two, one)).cleanly();

    assertThat(jira.portfolio().people()).extracting(Person::name).containsExactly("Ann");
    assertThat(jira.after("X-2 B")).containsExactly("X-1 A");
    assertThat(jira.after("X-1 A")).isEmpty();
    jira.noted("X-1", "closes a cycle").noted("this issue again").noted("named twice");
  }

  @Test
  void countsNoHourTwiceAndPadsNone() throws Exception {
    Imported jira =
        Imported.text(
            folder,
            "x.csv",
            HEADER
                + """
        Closed,X-1,Closed,Ann,36000,36000,,,,
        Begun,X-2,In Progress,Ann,144000,,140400,,,
        Grown,X-3,In Progress,Ann,3600,1d 60m,7200,,,
        Points,X-4,Open,Ann,,,,,,2
        Step,X-5,Open,Ann,,,,,X-4,
        Story,X-6,Open,Ann,3600,,,,,
        Part,X-7,Open,Ann,7200,,,,X-6,
        """);

    assertThat(jira.rows("X-1 Closed")).containsExactly("Ann 10/0");
    assertThat(jira.rows("X-2 Begun")).containsExactly("Ann 40/1");
    assertThat(jira.rows("X-3 Grown")).containsExactly("Ann 1/9");
    assertThat(jira.rows("X-4 Points")).containsExactly("Ann 8/8");
    assertThat(jira.rows("X-5 Step")).isEmpty();
    assertThat(jira.booked()).isEqualTo(1 + 9 + 8 + 1 + 2);
  }

  @Test
  void readsNumbersAsASpreadsheetSavesThem() throws Exception {
    Imported jira =
        Imported.text(
            folder,
            "x.csv",
            """
        Summary,Issue key,Issue id,Issue Type,Original Estimate,Parent
        Epic,X-1,"1,001",Epic,,
        A,X-2,"1,002",Task,7.200e+03,1001.0
        B,X-3,"1,003",Task,"57,600",1001
        """);

    assertThat(jira.portfolio().projects()).extracting(Project::name).containsExactly("Epic");
    assertThat(jira.booked()).isEqualTo(2 + 16);
  }

  @Test
  void readsEveryKindOfGanttLinkFromEitherEnd() throws Exception {
    List<String> names =
        List.of(
            "Gantt End to Start",
            "Gantt Dependency",
            "Gantt: start-start",
            "finish-finish [GANTT]",
            "Start-to-Finish link (WBSGantt)");
    List<String> links = List.of("", "", " SS", " FF", " SF");
    StringBuilder text = new StringBuilder("Summary,Issue key,Original Estimate");
    names.forEach(
        name -> text.append(",Outward issue link (" + name + "),Inward issue link (" + name + ")"));
    for (int column = 0; column < 2 * names.size(); column++) {
      String gap = ",".repeat(column);
      boolean outward = column % 2 == 0;
      text.append("\nA,A-" + column + ",28800," + gap + (outward ? "B-" + column : ""));
      text.append("\nB,B-" + column + ",7200," + gap + (outward ? "" : "A-" + column));
    }

    Imported jira = Imported.text(folder, "x.csv", text + "\n");

    for (int column = 0; column < 2 * names.size(); column++) {
      assertThat(jira.after("A-" + column + " A")).isEmpty();
      assertThat(jira.after("B-" + column + " B"))
          .containsExactly("A > A-" + column + " A" + links.get(column / 2));
    }
  }

  @Test
  void nestsByAHierarchyLinkAndWarnsOfLinksThatMayPointEitherWay() throws Exception {
    Imported jira =
        Imported.text(
            folder,
            "x.csv",
            """
        Summary,Issue key,Original Estimate,Outward issue link (Hierarchy link (WBSGantt)),Outward issue link (Blocks),Enlace a la incidencia (Blocks),Outward issue link (Dependency)
        Phase,X-1,,X-2,X-3,,
        Part,X-2,3600,,,,
        Next,X-3,3600,,,X-1,X-4
        Last,X-4,3600,,,,
        """);

    assertThat(jira.after("X-3 Next")).containsExactly("X-2 Part");
    assertThat(jira.after("X-4 Last")).isEmpty();
    assertThat(jira.notes())
        .filteredOn(note -> note.contains("which issue comes first"))
        .singleElement()
        .asString()
        .contains("(Dependency)", "Check this");
  }

  @Test
  void anIssueThatHasNotBegunKeepsItsHoursWhateverItsRemainingZeroSays() throws Exception {
    Imported jira =
        Imported.text(
            folder,
            "x.csv",
            HEADER
                + """
        New,X-1,To Do,Ann,28800,0,,,,
        Back,X-2,Reopened,Ann,28800,0,7200,,,
        Own status,X-3,Refined,Ann,28800,0,,,,
        Used up,X-4,In Review,Ann,28800,0,,,,
        """);

    assertThat(jira.tasks())
        .extracting(task -> Imported.left(task.needs().get(0)))
        .containsExactly(8.0, 6.0, 8.0, 0.0);
    jira.noted("Check this", "used up");
  }

  @Test
  void plansAnExportWithNoPeopleAndNothingLeft() throws Exception {
    Imported jira = Imported.text(folder, "x.csv", HEADER + "A,X-1,Done,,3600,,,,,\n");

    assertThat(jira.booked()).isZero();
    jira.noted("name no people");
  }

  @Test
  void finishedIssuesFillHistory() throws Exception {
    Imported jira =
        Imported.text(
            folder,
            "jira.csv",
            HEADER
                + "Old,A-1,Done,Ann,36000,0,54000,,,\nOpen,A-2,In Progress,Ann,36000,36000,3600,,,\n");

    assertThat(jira.portfolio().pastEstimates())
        .extracting(PastEstimate::task, PastEstimate::estimate, PastEstimate::actual)
        .containsExactly(tuple("A-1 Old", 10.0, 15.0));
  }
}
