package p3d.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import p3d.input.InputException;
import p3d.input.PortfolioReader;
import p3d.input.PortfolioWriter;
import p3d.model.Limits;
import p3d.model.Portfolio;
import p3d.web.json.Form;
import p3d.web.workbook.Watch;

@Timeout(120)
class OpeningTest {
  @TempDir Path dir;
  private Path shelf;
  private Served p3d;

  @BeforeEach
  void start() throws InputException {
    shelf = dir.resolve("home/shelf");
    p3d = new Served(shelf, null);
  }

  @AfterEach
  void stop() {
    p3d.close();
  }

  private byte[] bytesOf(Portfolio portfolio) throws IOException {
    return Files.readAllBytes(Firm.save(portfolio, dir.resolve("made.xlsx")));
  }

  private Form workbook() throws Exception {
    return p3d.state().form("workbook");
  }

  @Test
  void anUploadStaysInTheShelfWhateverItIsCalled() throws Exception {
    byte[] bytes = bytesOf(Firm.portfolio());
    for (String name :
        List.of("../../up.xlsx", "/tmp/root.xlsx", "<b>x</b>:*.XLSX", "con.xlsx", "...xlsx")) {
      p3d.upload(Map.of(name, bytes)).succeeds();

      Path kept = Path.of(workbook().text("path"));
      assertThat(kept).hasParentRaw(shelf).hasBinaryContent(bytes);
      assertThat(kept.getFileName().toString())
          .matches("\\w[\\w~]*\\.xlsx")
          .isNotEqualTo("con.xlsx");
    }
    assertThat(shelf.getParent().toFile().list()).containsExactly("shelf");
  }

  @Test
  void theSameNameGoesOnFromItsPlansAndTheOldCopyIsKept() throws Exception {
    byte[] first = bytesOf(Firm.portfolio());
    p3d.upload(Map.of("Our firm.xlsx", first)).succeeds();
    String accepted = p3d.planAndAccept().text("id");
    p3d.upload(Map.of("Our firm.xlsx", first)).succeeds();
    assertThat(shelf.resolve("earlier")).doesNotExist();

    p3d.upload(Map.of("Our firm.xlsx", bytesOf(Firm.withLeave()))).succeeds();

    assertThat(shelf.resolve("earlier/Our firm.xlsx")).hasBinaryContent(first);
    assertThat(workbook().texts("arrival")).singleElement().asString().contains("earlier");
    assertThat(p3d.state().form("accepted").text("id")).isEqualTo(accepted);
    assertThat(p3d.state().form("accepted").text("workbookChanged")).isEqualTo("true");
    assertThat(p3d.state().texts("recent"))
        .containsExactly(shelf.resolve("Our firm.xlsx").toString());

    Files.createFile(shelf.resolve("~$Our firm.xlsx"));
    p3d.upload(Map.of("Our firm.xlsx", first)).isRefused("it is open in Excel");
  }

  private Map<String, byte[]> tablesOf(Portfolio portfolio) throws IOException {
    Path tables = Files.createTempDirectory(dir, "tables");
    PortfolioWriter.writeCsv(portfolio, tables);
    Map<String, byte[]> files = new HashMap<>();
    for (File file : tables.toFile().listFiles()) {
      files.put(file.getName(), Files.readAllBytes(file.toPath()));
    }
    return files;
  }

  @Test
  void twoPortfoliosOfOneNameAreKeptApartAndEachFindsItsOwnPlans() throws Exception {
    p3d.upload(tablesOf(Firm.portfolio())).succeeds();
    String ends = p3d.planAndAccept().text("ends");

    p3d.upload(tablesOf(Firm.other())).succeeds();
    assertThat(workbook().text("holds")).as("before the answer").startsWith("1 person, 2 projects");
    p3d.answer("Keep it apart, as CSV files 2").succeeds();
    assertThat(p3d.state().form("accepted").fields()).isEmpty();
    assertThat(p3d.search("plan").form("proposal").has("ends")).isTrue();

    p3d.upload(tablesOf(Firm.withLeave())).succeeds();
    assertThat(p3d.state().form("accepted").text("ends")).isEqualTo(ends);
    p3d.upload(tablesOf(Firm.other())).succeeds();
    assertThat(workbook().text("name")).isEqualTo("CSV files 2");
  }

  @Test
  void newsInACopyIsNotReplacedUnasked() throws Exception {
    Map<String, byte[]> first = tablesOf(Firm.portfolio());
    p3d.upload(first).succeeds();
    p3d.tell("kind", "away", "person", "Ada", "from", "2027-01-11", "to", "2027-01-15");
    p3d.upload(first).succeeds();
    p3d.upload(tablesOf(Firm.withShop(shop -> shop.priority(2)))).succeeds();
    assertThat(p3d.question().texts("text").get(0)).contains("was changed after it came");
    assertThat(PortfolioReader.read(shelf.resolve("CSV files"))).isEqualTo(Firm.withLeave());
  }

  @Test
  void aWorkbookOfAnotherTypeHasItsOwnPlans() throws Exception {
    Path xlsx = Firm.save(Firm.portfolio(), dir.resolve("dept.xlsx"));
    p3d.act("open", "path", xlsx).succeeds();
    p3d.planAndAccept();
    p3d.act("open", "path", Firm.save(Firm.other(), dir.resolve("dept.xlsm"))).succeeds();
    assertThat(p3d.state().fields().keySet().toString()).doesNotContain("accepted", "question");
    assertThat(workbook().text("plans")).endsWith("dept.xlsm-plans");

    p3d.act("open", "path", Files.copy(xlsx, dir.resolve("dept.xls"))).succeeds();
    p3d.answer("Go on from a copy of them").succeeds();
    assertThat(p3d.state().form("accepted").text("ends")).isEqualTo("Fri 22 Jan 2027");
    p3d.act("open", "path", xlsx).succeeds();
    assertThat(workbook().text("plans")).endsWith("dept-plans");
  }

  @Test
  void anImportByPathFollowsItsSource() throws Exception {
    String tasks = "ID,Name,Duration,Start,Resource Names\n1,Paint,2 days,2028-04-03,Ada\n";
    Path source = Files.writeString(dir.resolve("hall.csv"), tasks);
    p3d.act("open", "path", source).succeeds();
    assertThat(workbook().text("source")).isEqualTo(source.toString());
    p3d.close();
    p3d = new Served(shelf, shelf.resolve("hall.xlsx"));
    Files.writeString(source, tasks + "2,Sweep,1 day,2028-04-05,Ada\n");
    Served.await(() -> workbook().textOr("holds", "").endsWith("2 tasks"));
    assertThat(workbook().text("name")).isEqualTo("hall.xlsx");
  }

  @Test
  void openedBeforeKeepsEveryPortfolioAndNoMistake() throws Exception {
    Path own = Firm.save(Firm.portfolio(), dir.resolve("own.xlsx"));
    p3d.close();
    p3d = new Served(shelf, own);
    for (int number = 0; number < 9; number++) {
      Path tables = dir.resolve("firm " + number);
      PortfolioWriter.writeCsv(Firm.portfolio(), tables);
      p3d.act("open", "path", tables).succeeds();
    }
    p3d.act("open", "path", Files.writeString(dir.resolve("letter.txt"), "Dear all")).succeeds();
    p3d.act("unlist", "path", dir.resolve("firm 3")).succeeds();
    assertThat(p3d.state().texts("recent"))
        .hasSize(9)
        .endsWith(own.toString())
        .noneMatch(path -> path.endsWith("letter.txt") || path.endsWith("firm 3"));

    p3d.upload(Map.of("own.xlsx", Files.readAllBytes(own))).succeeds();
    assertThat(workbook().text("path")).isEqualTo(own.toString());
  }

  @Test
  void refusesWhatItCannotUseAndKeepsNothing() throws Exception {
    byte[] some = "words".getBytes(StandardCharsets.UTF_8);
    p3d.upload(Map.of("letter.pdf", some)).isRefused("cannot use letter.pdf");
    p3d.upload(Map.of("people.csv", some)).isRefused("tables together");
    p3d.upload(Map.of("a.xlsx", some, "b.xlsx", some)).isRefused("Drop one workbook");
    p3d.upload(Map.of("big.xlsx", new byte[(int) Limits.FILE_BYTES + 1])).isRefused("50 MB");
    p3d.act("open", "path", dir.resolve("gone.xlsx")).isRefused("gone.xlsx does not exist");
    p3d.act("open", "path", " ").isRefused("\"Path\" is not filled in");
    p3d.act("plan").isRefused("Open a workbook first");
    p3d.act("dance").isRefused("no such action");

    assertThat(shelf).doesNotExist();
  }

  /** A server that hangs up on a sender can take its own answer with it. */
  @Test
  void aRefusalReachesASenderWhoListensOnlyAfterSending() throws Exception {
    assertThat(p3d.sendWhole("upload", 2 * Limits.FILE_BYTES)).contains(" 413 ", "50 MB");
    assertThat(p3d.sendWhole("upload", 5 * Limits.FILE_BYTES)).contains(" 413 ", "200 MB");
    assertThat(p3d.sendWhole("do/open", Limits.FILE_BYTES)).contains(" 413 ");
    assertThat(p3d.sendWhole("nowhere", Limits.FILE_BYTES)).contains(" 404 ");

    assertThat(shelf).doesNotExist();
  }

  @Test
  void csvFilesBecomeAFolderThatIsWatched() throws Exception {
    p3d.upload(tablesOf(Firm.portfolio())).succeeds();
    assertThat(workbook().text("holds")).isEqualTo("1 person, 2 projects, 2 tasks");
    p3d.act("edit").isRefused("Open it yourself");
    assertThat(p3d.launched).isEmpty();

    Files.writeString(
        shelf.resolve("CSV files/people.csv"),
        "Person,Roles,Factor,Shoe,Rate\nAda,Developer,fast,38,high\n");
    Served.await(() -> !workbook().forms("faults").isEmpty());

    assertThat(workbook().forms("faults").get(0).fields().toString())
        .startsWith("{sheet=people.csv, cell=C2, column=Factor, text='fast'");
    assertThat(workbook().forms("notes").get(0).fields().toString())
        .startsWith("{sheet=people.csv, cell=D1, column=Shoe, ");
    assertThat(workbook().forms("warnings").get(0).fields().toString())
        .startsWith("{sheet=people.csv, cell=E2, column=Rate, text='high'");
    p3d.act("plan", "timeLimit", 1).isRefused("The workbook has faults");
  }

  @Test
  void otherPlannersFilesBecomeOneWorkbook() throws Exception {
    Path gantt = Path.of("src/test/resources/imports/fair.gan");
    byte[] jira = Files.readAllBytes(gantt.resolveSibling("jira.csv"));
    p3d.act("open", "path", gantt).succeeds();
    assertThat(workbook().texts("imported")).isNotEmpty();
    int alone = PortfolioReader.read(shelf.resolve("fair.xlsx")).projects().size();

    p3d.upload(Map.of("jira.csv", jira, "fair.gan", Files.readAllBytes(gantt))).succeeds();

    assertThat(workbook().text("path")).isEqualTo(shelf.resolve("fair.xlsx").toString());
    assertThat(PortfolioReader.read(shelf.resolve("fair.xlsx")).projects())
        .hasSizeGreaterThan(alone);
    assertThat(workbook().texts("arrival")).anyMatch(line -> line.startsWith("Imported "));
    assertThat(p3d.upload(Map.of("cut.mpp", new byte[0])).text()).isEqualTo("cut.mpp is empty");

    String tasks = "ID,Name,Duration,Start,Resource Names\n1,Paint,2 days,03/04/2028,Ada\n";
    p3d.upload("MDY", Map.of("hall.csv", tasks.getBytes(StandardCharsets.UTF_8))).succeeds();
    assertThat(PortfolioReader.read(shelf.resolve("hall.xlsx")).projects().get(0).start())
        .hasMonthValue(3);
  }

  @Test
  void eachTemplateIsANewFileThatOpensInExcel() throws Exception {
    p3d.act("template").succeeds();
    p3d.act("template").succeeds();
    p3d.act("edit").succeeds();

    Path second = shelf.resolve("My department 2.xlsx");
    assertThat(p3d.launched).containsExactly(second.toString());
    assertThat(workbook().forms("faults")).isEmpty();
    assertThat(second).hasBinaryContent(p3d.get("files/input/workbook").succeeds().bytes());
  }

  @Test
  void aWatchWaitsForASaveToEndAndIgnoresLockFiles() throws IOException {
    Path file = Files.writeString(dir.resolve("people.csv"), "old");
    for (Watch watch : List.of(new Watch(file), new Watch(dir))) {
      assertThat(watch.hasChanged()).isTrue();
      Path lock = Files.writeString(dir.resolve("~$people.csv"), "Ada");
      assertThat(List.of(watch.hasSettled(), watch.hasSettled())).containsOnly(false);
      Files.delete(lock);

      Files.writeString(file, Files.readString(file) + ", and more");
      assertThat(List.of(watch.hasSettled(), watch.hasSettled(), watch.hasSettled()))
          .containsExactly(false, true, false);
    }
    Watch watch = new Watch(file);
    watch.hasChanged();
    Files.delete(file);
    List<Boolean> looks = Stream.generate(watch::hasSettled).limit(20).toList();
    assertThat(looks).startsWith(false, false, false, false).containsOnlyOnce(true);
  }
}
