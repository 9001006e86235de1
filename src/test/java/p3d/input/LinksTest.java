package p3d.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import p3d.model.Dependency;
import p3d.model.Project;
import p3d.model.Task;

/** The After cells of tasks and projects. */
class LinksTest {
  private static final String TASKS = "Project,Task,Role,Hours,After";
  private Folder folder;

  @BeforeEach
  void create(@TempDir Path path) {
    folder = new Folder(path);
    folder.with("types", "Type,Task,Role,Share", "Web,Style,Developer,100%");
    projects("After", "", "");
  }

  private void projects(String heading, String first, String second) {
    folder.with(
        "projects",
        "Project,Start,Type,Hours," + heading,
        "P1,2027-01-04,,," + first,
        "P2,2027-01-04,,," + second,
        "A > B,2027-01-04,web,8,");
  }

  private Folder following(String heading, String cell) {
    Stream<String> above =
        Stream.of("Build", "Phase", "Phase-2", "Test SS", "P2 > Own")
            .map(task -> "P1," + task + ",Developer,8,-");
    Stream<String> below =
        Stream.of(
            "P1,Last,Developer,8,\"" + cell + "\"", "P2,Api,Developer,8,", "P2,Own,Developer,8,");
    return folder.with(
        "tasks",
        Stream.concat(Stream.of("Project,Task,Role,Hours," + heading), Stream.concat(above, below))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Build FS | | Build | false |
      build ss | | Build | true |
      Build +8h | | Build | false | 8
      Build SS-1d | | Build | true | -8
      Build − 1w 2h | | Build | false | -42
      Build +0h | | Build | false | 0
      Build +0,5d | | Build | false | 4
      p2>API | P2 | Api | false |
      P2 > Api SS +2d | P2 | Api | true | 16
      P1 > Build | | Build | false |
      A > B > Style | A > B | Style | false |
      Phase-2 | | Phase-2 | false |
      Phase-2 -2h | | Phase-2 | false | -2
      Test SS +1h | | Test SS | false | 1
      Test SS SS | | Test SS | true |
      P2 > Own | | P2 > Own | false |
      """)
  void itemIsReadAndAnExactNameWins(
      String cell, String project, String task, boolean fromStart, Double lag)
      throws InputException {
    assertThat(following("After", cell).tasks().get(5).dependencies())
        .containsExactly(new Dependency(project, task, fromStart, lag));
    assertThat(folder.notes).isEmpty();
  }

  @Test
  void otherToolsSeparateLinksWithCommas() throws InputException {
    Task task = following("Predecessors", "Build +1d, Phase, P2 > Api SS").tasks().get(5);

    assertThat(task.after()).containsExactly("Phase");
    assertThat(task.links())
        .containsExactly(
            new Dependency(null, "Build", false, 8.0), new Dependency("P2", "Api", true, null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Biuld SS +8h | 'Biuld' is not a task of 'P1'; did you mean 'Build'?
      P9 > Api | 'P9' is not a project in projects.csv
      P2 > Apo +1d | 'Apo' is not a task of 'P2'; did you mean 'Api'?
      P2 | 'P2' is a project, not a task of 'P1'
      Phase-3 | write a lag with its unit
      Build +2 months | write a lag with its unit
      Build +600w | has a lag beyond the limit of 520 weeks
      Build +1d, Phase | separate links with ';'
      Last SS | cycle: 'Last' follows 'Last'
      """)
  void badItemNamesItsCellAndCause(String cell, String fault) {
    assertThat(following("After", cell).faults())
        .singleElement()
        .asString()
        .startsWith("tasks.csv, row 7, After (E7): ")
        .contains(fault);
  }

  @Test
  void lagThatIsRoundedOrIdleIsNoted() throws InputException {
    folder
        .with(
            "tasks",
            TASKS + ",Lag",
            "P1,A,Developer,8",
            "P1,B,Developer,8,A +90 min,4",
            "P2,C,Developer,8")
        .read();

    assertThat(folder.notes)
        .hasSize(2)
        .anyMatch(note -> note.contains("Lag (F3)") && note.contains("has its own lag"))
        .anyMatch(note -> note.contains("After (E3)") && note.endsWith("counts as 2"));
  }

  @Test
  void projectFollowsProjects() throws InputException {
    projects("After", "p2; a > b", "-");

    assertThat(following("After", "-").read().projects())
        .extracting(Project::after)
        .containsExactly(List.of("P2", "A > B"), List.of(), List.of());
  }

  @Test
  void remarkUnderAProjectsAfterIsPassedOver() throws InputException {
    projects("After", "the summer", "");

    assertThat(following("After", "-").read().projects().get(0).after()).isEmpty();
    assertThat(folder.notes)
        .singleElement()
        .asString()
        .contains("After (E2)", "'the summer' is not a project", "the project follows no other");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      `` | `` | P2 > B | P1 > A SS | tasks.csv, row 2, After (E2) | 'P1 > A' follows 'P2 > B' follows 'P1 > A'
      P2 | P1 | - | - | projects.csv, row 2, After (E2) | 'P1 > A' follows 'P2 > B' follows 'P1 > A'
      `` | P1 | P2 > B | - | tasks.csv, row 2, After (E2) | 'P1 > A' follows 'P2 > B' follows 'P1 > A'
      `` | P2 | - | - | projects.csv, row 3, After (E3) | 'P2 > B' follows 'P2 > B'
      """)
  void cycleAcrossProjectsIsRefused(
      String afterP1, String afterP2, String afterA, String afterB, String cell, String cycle) {
    projects("After", afterP1, afterP2);
    folder.with("tasks", TASKS, "P1,A,Developer,8," + afterA, "P2,B,Developer,8," + afterB);

    assertThat(folder.faults())
        .containsExactly(cell + ": the links form a cycle: " + cycle + "; remove one link");
  }

  @Test
  void cycleUnderAnotherToolsNameLosesALink() throws InputException {
    projects("Depends on", "P2", "P1");

    assertThat(following("After", "-").read().projects())
        .extracting(Project::after)
        .containsExactly(List.of(), List.of("P1"), List.of());
    assertThat(folder.notes)
        .anyMatch(note -> note.contains("cycle") && note.contains("passed over"));
  }

  @Test
  void projectsMayWaitForEachOtherWithoutACycle() throws InputException {
    folder.with(
        "tasks", TASKS, "P1,A,Developer,8,", "P1,C,Developer,8,P2 > B", "P2,B,Developer,8,P1 > A");

    assertThat(folder.tasks().get(1).links()).containsExactly(Dependency.on("P2", "B"));
  }
}
