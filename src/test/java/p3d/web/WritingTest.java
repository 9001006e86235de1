package p3d.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import p3d.input.PortfolioReader;
import p3d.input.PortfolioWriter;
import p3d.web.json.Form;
import p3d.web.json.Json;

/** Going ahead, and the news: all that writes to a user's file. */
@Timeout(120)
class WritingTest {
  @TempDir Path dir;
  private Path workbook;
  private Served p3d;

  @BeforeEach
  void start() throws Exception {
    workbook = dir.resolve("firm.xlsx");
    PortfolioWriter.writeWorkbook(Firm.portfolio(), workbook);
    p3d = new Served(dir.resolve("shelf"), workbook);
  }

  @AfterEach
  void stop() {
    p3d.close();
  }

  @Test
  void goingAheadWaitsForExcelAndNeverOverwritesASave() throws Exception {
    p3d.planAndAccept();
    Path accepted = dir.resolve("firm-plans/plan.json");
    byte[] first = Files.readAllBytes(accepted);
    Form scenario =
        p3d.search(
                "scenario",
                "change",
                Json.object(
                    "kind", "away", "person", "Ada", "from", "2027-01-11", "to", "2027-01-15"))
            .forms("scenarios")
            .get(0);
    byte[] own = p3d.file(scenario, "json").succeeds().bytes();

    Path lock = Files.createFile(dir.resolve("~$firm.xlsx"));
    p3d.act("ahead", "id", scenario.text("id")).isRefused("it is open in Excel");
    Files.delete(lock);
    p3d.act("ahead", "id", scenario.text("id")).succeeds();
    Files.createFile(lock);
    p3d.answer("Go ahead").isRefused("it is open in Excel");
    Files.delete(lock);

    // Excel saves the same portfolio in other bytes, while the question is open.
    p3d.act("ahead", "id", scenario.text("id")).succeeds();
    try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(workbook));
        OutputStream out = Files.newOutputStream(dir.resolve("5E6F.tmp"))) {
      book.createSheet("Mine");
      book.write(out);
    }
    Files.move(workbook, dir.resolve("7A8B.tmp"));
    Files.move(dir.resolve("5E6F.tmp"), workbook);
    byte[] saved = Files.readAllBytes(workbook);
    p3d.answer("Go ahead").isRefused("has changed since p3d asked");
    assertThat(workbook).hasBinaryContent(saved);
    assertThat(accepted).hasBinaryContent(first);

    p3d.act("ahead", "id", scenario.text("id")).succeeds();
    assertThat(p3d.question().texts("details"))
        .containsExactly("Leave, a new row: Person Ada, From 2027-01-11, To 2027-01-15");
    p3d.answer("Go ahead").succeeds();
    assertThat(PortfolioReader.read(workbook)).isEqualTo(Firm.withLeave());
    assertThat(accepted).hasBinaryContent(own);
    assertThat(dir.resolve("firm-plans/workbook-copies").toFile().listFiles())
        .singleElement()
        .satisfies(copy -> assertThat(copy).hasBinaryContent(saved));
    assertThat(p3d.state().form("accepted").text("workbookChanged")).isEqualTo("false");
    assertThat(p3d.state().forms("scenarios")).isEmpty();
  }

  @Test
  void hoursLeftCountOnceThoughTheWeeksPass() throws Exception {
    p3d.planAndAccept();
    p3d.tell(
        "kind", "left", "project", Firm.SHOP, "task", "Build", "hoursLeft", 80, "on", "2027-01-11");
    assertThat(p3d.planAndAccept().text("ends")).isEqualTo("Fri 29 Jan 2027");
    p3d.tell(
        "kind", "left", "project", "Bid", "task", "Build", "hoursLeft", 24, "on", "2027-01-18");
    assertThat(PortfolioReader.read(workbook).projects())
        .extracting(project -> project.tasks().get(0).needs().get(0).remaining())
        .containsExactly(40.0, 24.0);
    Form proposal = p3d.search("plan", "asOf", "2027-01-18").form("proposal");
    assertThat(proposal.text("ends")).isEqualTo("Wed 27 Jan 2027");
    assertThat(p3d.file(proposal, "dashboard").text()).doesNotContain("only when you plan on");
  }

  @Test
  void aCancelledQuestionWritesNothing() throws Exception {
    byte[] own = Files.readAllBytes(workbook);
    p3d.act("news", "kind", "drop", "bid", "Bid").succeeds();
    String id = p3d.question().text("id");
    p3d.act("answer", "id", id).succeeds();
    p3d.act("answer", "id", id, "choice", 0).isRefused("no longer open");
    p3d.act("news", "kind", "won", "name", "BID", "like", "Bid", "hours", 8, "start", Firm.MONDAY)
        .isRefused("already a project");
    p3d.act("news", "kind", "pin", "project", "Bid", "task", "Build", "people", List.of("Nobody"))
        .isRefused("not someone who holds that role");
    assertThat(workbook).hasBinaryContent(own);
  }
}
