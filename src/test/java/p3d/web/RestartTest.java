package p3d.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import p3d.web.json.Form;
import p3d.web.json.Json;

/** The plans folder is all that the page knows. */
@Timeout(120)
class RestartTest {
  @TempDir Path dir;

  /** Leaves out what each start has anew. */
  private static String shown(Served p3d) throws Exception {
    Form state = p3d.state();
    Map<Object, Object> fields = new TreeMap<>(state.fields());
    fields.keySet().removeAll(List.of("workbook", "current", "done"));
    return fields
            .toString()
            .replace(state.form("accepted").text("id"), "")
            .replace(state.form("proposal").text("id"), "")
        + p3d.history().fields()
        + p3d.file(state.form("accepted"), "dashboard").succeeds().text()
        + p3d.file(state.form("proposal"), "dashboard").succeeds().text()
        + p3d.file(state.forms("scenarios").get(0), "dashboard").succeeds().text();
  }

  @Test
  void showsExactlyWhatWasThere() throws Exception {
    Path workbook = Firm.save(Firm.portfolio(), dir.resolve("firm.xlsx"));
    String before;
    try (Served p3d = new Served(dir, workbook)) {
      p3d.planAndAccept();
      p3d.act("baseline", "name", p3d.history().forms("plans").get(0).text("name")).succeeds();
      Firm.save(Firm.withLeave(), workbook);
      p3d.planAndAccept();
      Firm.save(
          Firm.withLeave()
              .withPeople(List.of(Firm.portfolio().people().get(0).toBuilder().rate(70.0).build())),
          workbook);
      p3d.search("plan");
      p3d.search(
          "scenario",
          "way",
          "afresh",
          "timeLimit",
          77,
          "change",
          Json.object("kind", "drop", "bid", "Bid"));
      p3d.search("quote", "like", "Bid", "hours", 16);
      assertThat(p3d.file(p3d.state().form("accepted"), "dashboard").text())
          .contains("2 end dates changed", "Since the last plan", "6,000")
          .doesNotContain("--afresh", "p3d why", " flow ");
      before = shown(p3d);
    }
    try (Served p3d = new Served(dir, workbook)) {
      assertThat(shown(p3d)).isEqualTo(before);
      p3d.act("scenario", "with", p3d.state().forms("scenarios").get(0).text("id")).succeeds();
      assertThat(p3d.whenIdle().forms("scenarios").get(0).texts("remarks"))
          .contains("Planned afresh from Mon 11 Jan 2027, in at most 77 s.");
    }
  }

  @Test
  void finishesTheFilesThatAnAcceptLeftBehind() throws Exception {
    Path workbook = Firm.save(Firm.portfolio(), dir.resolve("firm.xlsx"));
    Path plans = dir.resolve("firm-plans");
    try (Served p3d = new Served(dir, workbook)) {
      p3d.planAndAccept();
      Firm.save(Firm.withLeave(), workbook);
      // Stops the calendars as a kill would.
      Files.createFile(plans.resolve("ics/~$Ada.ics"));
      p3d.planAndAccept();
      assertThat(p3d.state().texts("unpublished")).singleElement().asString().contains("Ada.ics");
      assertThat(plans.resolve("ics/Ada.ics")).content().doesNotContain("20270129");
    }
    Files.delete(plans.resolve("ics/~$Ada.ics"));
    try (Served p3d = new Served(dir, workbook)) {
      assertThat(p3d.published().texts("unpublished")).isEmpty();
      assertThat(plans.resolve("ics/Ada.ics")).content().contains("20270129");
    }
  }

  /** The fixture is as commit bcc8116 wrote it. Never rewrite it. */
  @Test
  void opensTheFirstVersionOfThePlansFolderWhole() throws Exception {
    try (ZipFile zip = new ZipFile("src/test/resources/plans-folder/version-1.zip")) {
      for (ZipEntry entry : zip.stream().filter(each -> !each.isDirectory()).toList()) {
        Path file = dir.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
    Files.writeString(dir.resolve("firm/people.csv"), "Person,Roles,Rate\nAda,Developer,70\n");
    try (Served p3d = new Served(dir, dir.resolve("firm"))) {
      Form state = p3d.state();
      assertThat(state.texts("warnings")).isEmpty();
      assertThat(state.form("accepted").text("asOf")).isEqualTo("Mon 11 Jan 2027");
      assertThat(p3d.file(state.form("accepted"), "dashboard").text())
          .as("at its own rates")
          .contains("6,000")
          .doesNotContain("8,400");
      assertThat(p3d.file(state.form("proposal"), "dashboard").text())
          .contains("Moved: 28.6%", "end date");
      assertThat(p3d.history().forms("plans"))
          .extracting(each -> each.text("asOf"))
          .containsExactlyInAnyOrder("First plan", "Mon 11 Jan 2027");
      Form scenario =
          p3d.search(
                  "scenario",
                  "asOf",
                  "2027-01-18",
                  "with",
                  state.forms("scenarios").get(0).text("id"))
              .forms("scenarios")
              .get(0);
      assertThat(scenario.text("title")).isEqualTo("Ada is away on Mon 25 Jan 2027");
      assertThat(scenario.forms("figures")).isNotEmpty();
      p3d.act("accept", "id", state.form("proposal").text("id")).succeeds();
      p3d.answer("Accept it anyway").succeeds();
      assertThat(p3d.history().forms("plans")).hasSize(3);
    }
  }
}
