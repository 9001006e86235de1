package p3d.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.cli.Run.p3d;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bid takes Ada's first week and Shop her next two, so both other projects are late. */
class WhyCommandTest {
  @TempDir Path dir;
  private Path input;
  private Path plan;
  private String summary;

  @BeforeEach
  void planIt() throws IOException {
    input = Files.createDirectory(dir.resolve("in"));
    plan = dir.resolve("out/plan.json");
    Files.writeString(input.resolve("people.csv"), "Person,Roles\nAda,Developer\n");
    Files.writeString(
        input.resolve("projects.csv"),
        """
        Project,Start,Due,Deadline,Priority,Optional,Value
        Shop,2027-01-04,2027-01-15,,5,,
        Web <b>site,2027-01-04,2027-01-08,,1,,
        Bid,2027-01-04,,2027-01-08,1,yes,900
        Dream,2027-01-04,,2027-01-08,1,yes,50
        """);
    tasks(80);
    summary =
        flat(
            p3d(
                "plan",
                input,
                "-o",
                plan.getParent(),
                "--engine=timefold",
                "--move-limit=200",
                "--format=json,html"));
  }

  private void tasks(int shopHours) throws IOException {
    Files.writeString(
        input.resolve("tasks.csv"),
        "Project,Task,Role,Hours\nShop,Build,Developer,"
            + shopHours
            + "\nWeb <b>site,Fix,Developer,40\nBid,Pitch,Developer,40\nDream,Pitch,Developer,80\n");
  }

  private static String flat(Run run) {
    return run.succeeds().out().replaceAll("\\s+", " ");
  }

  @Test
  void explainsAProjectWhateverItsCaseAndQuoting() {
    Run run = p3d("why", input, plan, "web", "<B>site");

    assertThat(flat(run))
        .startsWith("Web <b>site ends on Fri 2027-01-29, 3 weeks late (due Fri 2027-01-08).")
        .contains(
            "Fact: Fix waits 15 work days for the role Developer",
            "Meanwhile Ada works 80 h on Shop and 40 h on Bid.",
            "Proven: Even with the firm to itself, it cannot end before Fri 2027-01-08",
            "Tried: Put first by a short search",
            "Bid, worth 900, would be left out.",
            "What is proven holds for every plan.");
    assertThat(run.out().lines()).allMatch(line -> line.length() <= 100);
    assertThat(p3d("why", input, plan, "Web <b>site").out()).isEqualTo(run.out());
  }

  @Test
  void theSummaryAndWhyPriceEachBid() {
    String blocked = "Dream is left out, and would win 50. Proven: No plan can take it.";

    assertThat(summary)
        .contains(
            "Bid is taken, and wins 900. Tried: In a quick trial without it, Shop would be on time (now 1 week late)",
            blocked,
            "p3d why follows it up with a search.");
    assertThat(flat(p3d("why", input, plan, "Dream"))).startsWith(blocked);
  }

  @Test
  void aRePlansProofsTakeItsPastAsGiven() {
    p3d(
            "plan",
            input,
            "-o",
            plan.getParent(),
            "--engine=draft",
            "--format=json",
            "--from",
            plan,
            "--as-of=2027-01-11")
        .succeeds();

    assertThat(flat(p3d("why", input, plan, "Web <b>site")))
        .contains(
            "Fix waits 10 work days",
            "cannot end before Fri 2027-01-15 (1 week late)",
            "every plan that keeps the work before 2027-01-11");
    assertThat(flat(p3d("why", input, plan, "Bid")))
        .startsWith("Bid is finished.")
        .contains("It has no work left");
  }

  @Test
  void whatIfGoesOnFromThePlan() {
    assertThat(flat(p3d("what-if", input, "--from", plan, "--as-of=2027-01-11", "--engine=draft")))
        .contains(
            "Today: value lost 50, lateness 8, 4 weeks",
            "Developer 50 2 (-6) 3 (-1)",
            "A hire works full time from 2027-01-11");
    p3d("what-if", input, "--as-of=2027-01-11").isRefused("--as-of needs --from");
  }

  @Test
  void readsAPlanWithOnlyTheKeysOfTheFirstFormat() throws IOException {
    Files.writeString(
        plan,
        """
        {"format": 1, "status": "feasible", "start": "2027-01-04", "makespanWeeks": 1,
         "lowerBoundWeeks": 1, "projects": [{"project": "Shop", "manager": null, "finishWeek": 1}],
         "timetable": [{"person": "Ada", "project": "Shop", "task": "Build", "role": "Developer",
                        "date": "2027-01-06", "from": 0, "to": 8}]}
        """);

    assertThat(flat(p3d("why", Run.oneTask(dir.resolve("old"), 8), plan, "Shop")))
        .contains(
            "Build waits 2 work days",
            "Ada has no other work, with 16 h to spare",
            "If work moved up into free hours, it would end on Mon 2027-01-04");
  }

  @Test
  void refusesAnUnknownProject() {
    p3d("why", input, plan, "Shopp").isRefused("There is no project 'Shopp'", "'Shop'");
    p3d("why", input, plan).isRefused("PROJECT");
  }

  @Test
  void givesNoReasonsForAPlanThatNoLongerFits() throws IOException {
    tasks(120);
    Run run = p3d("why", input, plan, "Shop").exits(Exit.FAULT);

    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("no longer fits", "effort", "--from " + plan);
  }
}
