package p3d.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import p3d.model.Need;
import p3d.model.Task;

class CsvAsSavedTest {
  private static final String MARK = Character.toString(0xFEFF);
  private Folder folder;

  @BeforeEach
  void create(@TempDir Path path) {
    folder = new Folder(path);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void encodingIsFound(String charset, boolean marked) throws InputException {
    String text = (marked ? MARK : "") + "Project,Task,Role,Hours\r\nP1,Diseño €,Developer,8\r\n";

    assertThat(folder.with("tasks", Charset.forName(charset), text).tasks().get(0).name())
        .isEqualTo("Diseño €");
    assertThat(folder.notes).hasSize(charset.startsWith("UTF") ? 0 : 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Project;Task;Role;Hours\nP1;Build;Developer;37,5",
        "Project,Task,Role,Hours\nＰ１,Build,Developer,３７．５",
        "Project\tTask\tRole\tHours\rP1\tBuild\tDeveloper\t37:30",
        "sep=^\nProject^Task^Role^Hours\nP1^Build^Developer^37.5h",
        "Tasks, as of May; draft\n\n,,,\nProject,Task,Role,Hours\n\nP1,Build,Developer,\"37,5\"\n,,,",
        " HOURS (h) , role,Comment,task ,project\n37.5,\u00a0DEVELOPER ,, \"Build\" ,p1",
        "Project,Task,Role,Hours\nProject,Task,Role,Hours\nP1,Build,Developer,37.5"
      })
  void untidyFileReadsAsAClean(String text) throws InputException {
    assertThat(folder.with("tasks", text).tasks())
        .containsExactly(
            new Task("Build", List.of(Need.of("Developer", 37.5)), List.of(), 0, null));
    assertThat(folder.notes).isEmpty();
  }

  @Test
  void otherNumbersSettleAThousandsSeparator() throws InputException {
    String header = "Project;Task;Role;Hours";
    assertThat(folder.with("tasks", header, "P1;A;Developer;1.250").faults())
        .containsExactly(
            "tasks.csv, row 2, Hours (D2): '1.250' can have decimals or a thousands separator; write 1.2500 or 1250");

    folder.with("tasks", header, "P1;A;Developer;1.250", "P1;B;Developer;7,5");
    assertThat(folder.tasks().get(0).needs().get(0).hours()).isEqualTo(1250);

    folder.with("tasks", header, "P1;A;Developer;1.250", "P1;B;Developer;7.5");
    assertThat(folder.tasks().get(0).needs().get(0).hours()).isEqualTo(1.25);
  }

  @Test
  void dateOrderComesFromOtherDatesOrTheSetting() throws InputException {
    assertThat(folder.with("projects", "Project,Start", "P1,03/04/2027").faults())
        .singleElement()
        .asString()
        .contains("Start (B2): '03/04/2027' can be 2027-04-03 or 2027-03-04; set Date order");

    assertThat(folder.with("leave", "From", "12/25/2027").read().settings().planStart())
        .isEqualTo("2027-03-04");
    assertThat(folder.with("leave", "From", "12/25/2027", "26/12/2027").faults()).hasSize(1);

    folder.with("leave", "From").with("settings", "Setting,Value", "date order,dd/mm/yyyy");
    assertThat(folder.read().settings().planStart()).isEqualTo("2027-04-03");
    assertThat(folder.with("leave", "From", "12/25/2027").faults())
        .singleElement()
        .asString()
        .contains("does not fit the setting Date order");
  }

  @Test
  void unquotedDecimalCommaIsNotCutOff() {
    assertThat(folder.with("tasks", "Project,Task,Role,Hours", "P1,Build,Developer,37,5").faults())
        .singleElement()
        .asString()
        .startsWith("tasks.csv, row 2: the row has more cells than the header");
  }

  @Test
  void unreadableFileIsOneFaultAndTheOthersAreStillChecked() {
    folder.with("people", "Person,Roles", "\"Lead,Project").with("leave", "From", "soon");

    assertThat(folder.faults())
        .containsExactly(
            "people.csv has a quote in row 2 that never closes; is the file cut short?",
            "leave.csv, row 2, From (A2): 'soon' is not a date; write it like 2027-03-25");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "`` | people.csv is empty",
        "Person,Roles | people.csv has no rows below its header",
        "Person,Rolse | people.csv, row 1: column 'Rolse' (B1) is not known; did you mean 'Roles'?",
        "Person,Skills | people.csv, row 1: the header lacks the column Roles",
        "Person,Roles,roles | people.csv, row 1: column 'Roles' (B1) appears twice; remove or rename one"
      })
  void badHeaderIsNamed(String header, String fault) {
    assertThat(folder.with("people", header).faults()).contains(fault);
  }

  @Test
  void closeNamesOfFilesAndColumnsAreNoted() throws InputException {
    folder.with("leaves", "From", "2027-01-05").with("budget", "Anything");
    folder.with("projects", "Project,Start,Dealine,Sector", "P1,2027-01-04,2027-02-01,X").read();

    assertThat(folder.notes)
        .containsExactly(
            "Warning: File 'leaves.csv' is passed over; did you mean 'leave.csv'?",
            "File 'budget.csv' is passed over",
            "Warning: projects.csv: column 'Dealine' (C1) is passed over; did you mean 'Deadline'?",
            "projects.csv: column 'Sector' (D1) is passed over");
  }

  @Test
  void leaveUnderOtherHeadingsIsNoted() throws InputException {
    folder
        .with("leave", "Absentee,From", "Dev,2027-01-05")
        .with("types", StandardCharsets.UTF_8, "")
        .read();

    assertThat(folder.notes)
        .satisfiesExactly(
            note -> assertThat(note).isEqualTo("types.csv is empty"),
            note -> assertThat(note).contains("'Absentee' (A1) is passed over", "for everyone"),
            note -> assertThat(note).startsWith("Warning: leave.csv").contains("'Dev'"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\r\n", ",,,\n", "sep=;\n", "Person,From,To\n"})
  void emptyLeaveIsNoted(String text) throws InputException {
    assertThat(folder.with("leave", StandardCharsets.UTF_8, text).read().leave()).isEmpty();
    assertThat(folder.notes).singleElement().asString().matches("leave.csv .*, so nobody is away");
  }

  @Test
  void missingFileIsNamed() throws IOException {
    Files.move(folder.path.resolve("people.csv"), folder.path.resolve("poeple.csv"));

    assertThat(folder.faults())
        .containsExactly("people.csv is missing; is it 'poeple.csv'? Then rename it");
  }
}
