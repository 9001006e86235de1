package p3d.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.cli.Run.p3d;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Forecasts, quotes and slips for one developer, whose one project takes two weeks and is due then.
 */
class ForecastCommandTest {
  @TempDir Path dir;
  private Path input;
  private Path plan;
  private String summary;

  @BeforeEach
  void planIt() throws IOException {
    input = Run.oneTask(dir.resolve("in"), 80);
    plan = dir.resolve("out/plan.json");
    write("projects", "Project,Start,Due", "Shop,2027-01-04,2027-01-15");
    summary = plan();
  }

  private void write(String sheet, String... rows) throws IOException {
    Files.write(input.resolve(sheet + ".csv"), List.of(rows));
  }

  private String plan(Object... more) {
    return flat(
        p3d(
            Stream.concat(
                    Stream.of(
                        "plan",
                        input,
                        "-o",
                        plan.getParent(),
                        "--engine=draft",
                        "--format=json,csv"),
                    Stream.of(more))
                .toArray()));
  }

  private static String flat(Run run) {
    return run.succeeds().out().replaceAll("\\s+", " ");
  }

  private Run quote(Object... more) {
    return p3d(
        Stream.concat(
                Stream.of("quote", input, "--from", plan, "--as-of=2027-01-04", "--hours=40"),
                Stream.of(more))
            .toArray());
  }

  @Test
  void thePlanAndTheCommandGiveTheSameDates() throws IOException {
    String json = p3d("forecast", input, plan, "--json").succeeds().out();
    String p80 = json.replaceFirst("(?s).*\"p80\" ?: ?\"([-0-9]+)\".*", "$1");

    assertThat(LocalDate.parse(p80)).isBetween("2027-01-18", "2027-01-25");
    assertThat(summary)
        .contains(p80, "Promise the P80 date", "the published record of other firms");
    assertThat(flat(p3d("forecast", input, plan))).contains(p80, "What drives each risk");
    assertThat(Files.readString(plan)).contains("\"promised\"", p80);
  }

  @Test
  void laterPlansLearnFromTimesheetsAndCountThePromisesThatHeld() throws IOException {
    write("projects", "Project,Start", "Shop,2027-01-04", "Next,2027-02-01");
    write(
        "tasks",
        "Project,Task,Role,Hours,Remaining",
        "Shop,Build,Developer,80,0",
        "Next,Build,Developer,80,");
    write(
        "actuals",
        Stream.concat(
                Stream.of("Person,Project,Task,Date,Hours"),
                IntStream.of(4, 5, 6, 7, 8, 11, 12)
                    .mapToObj(day -> "Ada,Shop,Build," + LocalDate.of(2027, 1, day) + ",8"))
            .toArray(String[]::new));

    assertThat(plan("--from", plan, "--as-of=2027-01-18"))
        .contains("your own record of 1 finished row", "So far 1 of 1 ended project met");
    assertThat(flat(p3d("forecast", input, plan))).contains("Developer 1 80 56 70%");
  }

  @Test
  void namesTheCellOfABadBoundOrRecord() throws IOException {
    write("tasks", "Project,Task,Role,Hours,Low,High", "Shop,Build,Developer,80,90,70");
    write("history", "Project,Task,Role,Estimate,Actual", "Old,Build,Developer,10,-4");
    Run run = p3d("check", input);

    assertThat(run.out() + run.err())
        .contains(
            "E2",
            "lies above the row's 80 Hours",
            "F2",
            "lies below the row's 80 Hours",
            "is not above zero");
  }

  @Test
  void aQuoteMakesNobodyLateAndSaysWhatWouldMeetTheDate() {
    assertThat(flat(quote("--like=shop", "--due=2027-01-08")))
        .contains(
            "With nobody else made late, it starts on Mon 2027-01-18 and ends on Fri 2027-01-22.",
            "Put first, it starts on Mon 2027-01-04 and ends on Fri 2027-01-08.",
            "These would be late, or later: Shop:",
            "With one more Developer by 2027-01-04");
  }

  @Test
  void aQuoteTakesATypesTasks() throws IOException {
    write("types", "Type,Task,Role,Share", "Fix,Mend,Developer,100%");

    assertThat(flat(quote("--type=Fix", "--start=2027-02-01")))
        .contains("it starts on Mon 2027-02-01 and ends on Fri 2027-02-05.")
        .doesNotContain("To meet");
  }

  @Test
  void refusesAQuoteThatNamesNoTasks() {
    quote().isRefused("either --like or --type");
    quote("--like=Shopp").isRefused("There is no project 'Shopp'", "Shop");
    quote("--like=Shop", "--due=2026-01-01").isRefused("--due lies before 2027-01-04");
  }

  @Test
  void showsWhatSlippedByTask() throws IOException {
    Path baseline = Files.copy(plan, dir.resolve("baseline.json"));
    write("tasks", "Project,Task,Role,Hours", "Shop,Build,Developer,96");
    plan("--from", plan, "--as-of=2027-01-11");

    assertThat(flat(p3d("diff", baseline, plan, "--tasks")))
        .contains(
            "Shop 2027-01-15 2027-01-19 2 work days later +16", "Build 2027-01-15 2027-01-19");
    assertThat(flat(p3d("diff", plan, plan, "--tasks"))).startsWith("Nothing has slipped");
  }
}
