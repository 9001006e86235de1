package p3d.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.cli.Run.SMALL;
import static p3d.cli.Run.oneTask;
import static p3d.cli.Run.p3d;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import p3d.input.InputException;
import p3d.input.PlanReader;
import p3d.ortools.OrTools;

class PlanCommandTest {
  @TempDir Path dir;
  private Path out;

  @BeforeEach
  void nameTheOutput() {
    out = dir.resolve("out");
  }

  private Run plan(Path input, Object... flags) {
    return p3d(
        Stream.concat(Stream.of("plan", input, "-o", out, "--move-limit=200"), Stream.of(flags))
            .toArray());
  }

  private Run draft(Path input, Object... flags) {
    return plan(
        input,
        Stream.concat(Stream.of("--engine=draft", "--format=json"), Stream.of(flags)).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "draft", "timefold", "milp"})
  void everyEngineWritesAPlanThatPassesTheCheck(String engine) throws IOException {
    Path input = oneTask(dir.resolve("in"), 100);

    Run run = plan(input, "--engine", engine, "--format=json", "--quiet").succeeds();

    assertThat(run.out()).contains("2027-W03", "in 3 weeks", "Proven optimal", "Written: ");
    assertThat(run.err()).isEmpty();
    assertThat(p3d("check", input, out.resolve("plan.json")).succeeds().out())
        .contains("The plan is valid");
  }

  @Test
  void theTemplatePlansAsItIs() {
    Path workbook = dir.resolve("my department.xlsx");
    p3d("init", workbook).succeeds();

    plan(workbook, "--engine=draft").succeeds();

    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("plan.json", "plan.xlsx", "plan.html");
    p3d("init", workbook).isRefused("my department.xlsx");
    p3d("init", dir.resolve("department.txt")).isRefused(".xlsx");
  }

  @Test
  void badInputIsNamedByItsCell() throws IOException {
    draft(dir.resolve("missing.xlsx")).isRefused("missing.xlsx");
    draft(oneTask(dir.resolve("role"), "Develper", 8, ""))
        .isRefused("row 2", "Role", "Develper", "'Developer'");
    draft(oneTask(dir.resolve("hours"), -8)).isRefused("row 2", "Hours", "-8");
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "--engine=fast, 'not one of auto, draft'",
    "--time-limit=0, not a time above zero",
    "--format=pdf, not one of json",
    "'--format=,', at least one format",
    "--move-limit=-1, zero or more",
    "--as-of=2027-01-04, needs --from",
    "--as-of=4.1.2027, not a date",
    "--afresh, needs --from",
    "--freeze=2w, needs --from",
    "--export-model=model.txt, .lp or .mps",
    "--engin=draft, --engine"
  })
  void aBadFlagIsExplained(String flag, String explanation) {
    p3d("plan", SMALL, "-o", out, flag).isRefused(explanation);
  }

  @Test
  void anImpossibleDeadlineIsProvenAndExplained() throws IOException {
    Run run =
        draft(oneTask(dir.resolve("in"), "Developer", 100, "2027-01-08")).exits(Exit.IMPOSSIBLE);

    assertThat(run.err()).contains("No plan exists", "Shop");
    assertThat(out.toFile().list()).containsExactly("plan.breaks-deadline.json");
  }

  @Test
  void aDraftThatMissesADeadlineProvesNothing() throws IOException {
    // Ada has the hours, but two projects in one week break her limit, which no simple bound sees.
    Path input = oneTask(dir.resolve("in"), 8);
    Files.writeString(input.resolve("settings.csv"), "Setting,Value\nMax tasks per week,1\n");
    Files.writeString(
        input.resolve("projects.csv"),
        "Project,Start,Deadline\nA,2027-01-04,2027-01-15\nB,2027-01-04,2027-01-15\n");
    Files.writeString(
        input.resolve("tasks.csv"),
        "Project,Task,Role,Hours\nA,Build,Developer,48\nB,Build,Developer,8\n");

    assertThat(draft(input).exits(Exit.NO_PLAN_IN_TIME).err()).doesNotContain("No plan exists");
    assertThat(out.toFile().list()).containsExactly("plan.breaks-deadline.json");
  }

  @Test
  void anOutputThatCannotBeWrittenIsReportedBeforeTheSearch() throws IOException {
    Path workbook = Files.writeString(Files.createDirectory(out).resolve("plan.xlsx"), "earlier");
    Path lock = Files.createFile(out.resolve("~$plan.xlsx"));
    plan(SMALL).isRefused("plan.xlsx", "open in Excel");

    Files.delete(lock);
    assertThat(workbook.toFile().setReadOnly()).isTrue();
    plan(SMALL).isRefused("plan.xlsx", "read-only");
    draft(SMALL, "--export-model", workbook.resolve("model.lp")).isRefused("a file, not a folder");

    assertThat(workbook).hasContent("earlier");
    assertThat(out.toFile().list()).containsExactly("plan.xlsx");
  }

  @ParameterizedTest
  @CsvSource({"model.lp, Minimize", "model.mps, ENDATA"})
  void exportsTheModel(String name, String keyword) {
    Path model = dir.resolve("models").resolve(name);

    assertThat(draft(SMALL, "--export-model", model).succeeds().out()).contains(name);
    assertThat(model).content().contains(keyword);
  }

  @Test
  void withoutOrToolsAutoCarriesOnAndSaysSo() {
    System.setProperty(OrTools.SWITCH, "off");
    try {
      // The simple bounds cannot prove this case, so the exact model is wanted.
      Run run = plan(Path.of("data/thesis/3BI175"), "--format=json").succeeds();

      assertThat(run.err()).contains("OR-Tools is turned off", "Carrying on with Timefold");
      assertThat(out.resolve("plan.json")).exists();
      p3d("thesis", SMALL).isRefused("OR-Tools is turned off");
    } finally {
      System.clearProperty(OrTools.SWITCH);
    }
  }

  @Test
  void aReplanShowsWhatMovedAndDiffAgrees() throws IOException {
    Path input = dir.resolve("in");
    Path plan = out.resolve("plan.json");
    draft(oneTask(input, 100)).succeeds();

    Run replan = draft(oneTask(input, 140), "--from", plan, "--as-of=2027-01-11").succeeds();

    String moved = "Shop: 2027-01-20 -> 2027-01-27, 5 work days later";
    assertThat(replan.out()).contains(moved);
    assertThat(p3d("diff", out.resolve("plan.previous.json"), plan).succeeds().out())
        .contains(moved, "Ada: ");
    assertThat(p3d("diff", plan, plan).succeeds().out()).startsWith("No changes");
    assertThat(p3d("check", input, out.resolve("plan.previous.json")).exits(Exit.FAULT).out())
        .contains("breaks the rules", "effort");
  }

  @Test
  void aReplanSaysWhatMovedAndWhatIsFrozen() throws IOException {
    Path input = oneTask(dir.resolve("in"), 200);
    draft(input).succeeds();
    String day = "--as-of=2027-01-11";

    draft(input, "--from", out, day, "--freeze=3d").isRefused("whole weeks", "3d");
    assertThat(draft(input, "--from", out, day, "--freeze=2w").succeeds().out())
        .contains("Nobody loses an hour", "Frozen up to");
  }

  @Test
  void aReplanWithoutADayStartsToday() throws IOException, InputException {
    LocalDate today = LocalDate.now(java.time.ZoneId.systemDefault());
    Path input = oneTask(dir.resolve("in"), 200);
    Files.writeString(
        input.resolve("projects.csv"), "Project,Start\nShop," + today.minusWeeks(2) + "\n");
    draft(input).succeeds();

    assertThat(draft(input, "--from", out).succeeds().err()).contains("from today");
    assertThat(PlanReader.read(out).history().asOf()).isBetween(today, today.plusDays(1));
  }

  @Test
  void aFailedReplanLeavesTheOldPlanWhole() throws IOException {
    Path input = oneTask(dir.resolve("in"), 100);
    Path plan = out.resolve("plan.json");
    draft(input).succeeds();
    String whole = Files.readString(plan);
    Path damaged =
        Files.writeString(dir.resolve("damaged.json"), whole.substring(0, whole.length() / 2));
    Path newer =
        Files.writeString(
            dir.resolve("newer.json"), whole.replace("\"format\": 1", "\"format\": 2"));
    String day = "--as-of=2027-01-11";

    draft(input, "--from", damaged, day).isRefused("damaged.json");
    draft(input, "--from", newer, day).isRefused("newer.json", "update p3d");
    draft(SMALL, "--from", plan, day).isRefused("another portfolio");
    draft(oneTask(input, "Developer", 200, "2027-01-22"), "--from", plan, day)
        .exits(Exit.IMPOSSIBLE);

    assertThat(plan).hasContent(whole);
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("plan.json", "plan.breaks-deadline.json");
  }
}
