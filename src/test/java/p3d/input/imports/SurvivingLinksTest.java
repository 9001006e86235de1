package p3d.input.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.input.imports.SourceDatesTest.project;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import p3d.model.Project;
import p3d.model.Task;

/** Links through inactive tasks, subprojects and other files. */
class SurvivingLinksTest {
  @TempDir Path folder;

  private static XmlFile part() {
    return project().task(1, "Fit", 40).by("Cy").task(2, "Test", 40).by("Cy").after(1, 1, 0);
  }

  private static XmlFile master(String path, boolean embedded) {
    XmlFile file = project().task(1, "Sell", 40).by("Ana");
    file.task(2, "Part", 80).with("IsSubproject", 1).with("SubprojectName", path).after(1, 1, 0);
    if (embedded) {
      file.with("Project", part().toString().replaceAll("</?Project[^>]*>", ""));
    }
    return file.task(3, "Bill", 8).by("Ben").after(2, 1, 0);
  }

  @Test
  void linksPassThroughInactiveTasksAndSummaries() throws Exception {
    XmlFile file = project().task(1, "A", 40).by("Ana");
    file.task(2, "Off", 80).with("Active", 0).after(1, 1, 8);
    file.task(3, "Phase", 0).after(2, 1, 0).task(4, "Under", 80, 2).with("Active", 0);
    file.task(5, "B", 8).by("Ben").after(3, 1, 8);

    Drafted draft = Drafted.of(folder, "job.xml", file);

    assertThat(draft.tasks()).extracting(Task::name).containsExactly("A", "B");
    assertThat(draft.after("B")).containsExactly("A +16h");
  }

  @Test
  void aSummaryEndsWithItsLastActiveTask() throws Exception {
    XmlFile file = project().task(1, "Phase", 0).task(2, "A", 40, 2).by("Ana");
    file.task(3, "Off", 80, 2).with("Active", 0).after(2, 1, 0);

    Drafted draft = Drafted.of(folder, "job.xml", file.task(4, "B", 8).after(1, 1, 0));

    assertThat(draft.after("B")).containsExactly("A");
  }

  @ParameterizedTest
  @CsvSource({"true, false", "false, true", "true, true"})
  void aSubprojectTakesThePlaceOfItsRowOnce(boolean embedded, boolean named) throws Exception {
    XmlFile master = master("C:\\Plans\\Part.mpp", embedded);

    Drafted draft =
        named
            ? Drafted.of(folder, "part.xml", part(), "job.xml", master)
            : Drafted.of(folder, "job.xml", master);

    assertThat(draft.tasks())
        .extracting(Task::name)
        .containsExactlyInAnyOrder("Sell", "Fit", "Test", "Bill");
    assertThat(draft.firstDay("Fit")).isEqualTo("2027-03-08");
    assertThat(draft.firstDay("Bill")).isEqualTo("2027-03-22");
  }

  @Test
  void aSubprojectThatIsNotNamedIsNotOpenedButTakesItsTime() throws Exception {
    Path beside = Files.writeString(folder.resolve("part.xml"), part().toString());

    Drafted draft = Drafted.of(folder, "job.xml", master(beside.toString(), false));

    assertThat(draft.portfolio().projects()).extracting(Project::name).containsExactly("job");
    assertThat(draft.firstDay("Bill")).isEqualTo("2027-03-22");
    assertThat(draft.notes().warnings()).anyMatch(note -> note.contains("Import that file too"));
  }

  @Test
  void filesThatInsertEachOtherAreReadOnce() throws Exception {
    Drafted draft =
        Drafted.of(folder, "a.xml", master("b.mpp", false), "b.xml", master("a.mpp", false));

    assertThat(draft.tasks().filter(task -> task.name().equals("Sell"))).hasSize(2);
  }

  @Test
  void linksToOtherFilesLeaveIdsAndTheOutlineAlone() throws Exception {
    XmlFile file = project().task(1, "Own", 8).by("Ana").task(2, "Phase", 0);
    file.task(3, "B", 8, 2)
        .by("Ben")
        .afterOuter("C:\\part.mpp\\1", 0)
        .afterOuter("C:\\part.mpp\\2", 8);
    file.task(4, "C", 8).by("Ana").after(2, 1, 0).after(99, 1, 0);

    Drafted draft = Drafted.of(folder, "job.xml", file, "part.xml", part());

    assertThat(draft.after("B")).containsExactly("part > Fit", "part > Test +8h");
    assertThat(draft.after("C")).containsExactly("B");
    assertThat(draft.allNotes()).contains("task with UID 99");
  }
}
