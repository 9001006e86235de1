package p3d.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import p3d.Portfolios;
import p3d.check.PlanChecker;
import p3d.input.InputException;
import p3d.input.PlanReader;
import p3d.input.PortfolioReader;
import p3d.model.Portfolio;
import p3d.model.SavedPlan;
import p3d.output.Format;
import p3d.output.PlanWriter;
import p3d.output.json.PlanJson;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.planner.Planner;
import p3d.web.json.Form;
import p3d.web.plans.HeldPlan;
import p3d.web.plans.StoredPlan;
import p3d.web.workbook.FaultText;
import p3d.web.workbook.Reading;

@Timeout(120)
class PlanningTest {
  @TempDir Path dir;
  private Path workbook;
  private Path plans;
  private Served p3d;

  @BeforeEach
  void start() throws Exception {
    workbook = Firm.save(Firm.portfolio(), dir.resolve("firm.xlsx"));
    plans = dir.resolve("firm-plans");
    p3d = new Served(dir.resolve("shelf"), workbook);
  }

  @AfterEach
  void stop() {
    p3d.close();
  }

  private void restart(PlanOptions options) throws InputException {
    p3d.close();
    p3d = new Served(dir.resolve("shelf"), workbook, options);
  }

  /** Does what {@code p3d plan -o firm-plans --format json} does. */
  private void planFromTheCommand(Portfolio portfolio) throws Exception {
    new PlanWriter(plans, Set.of(Format.JSON), List.of())
        .write(Planner.plan(portfolio, Served.QUICK));
  }

  @Test
  void aStoredPlanThatHeldOnlyWorkToTheDeadlineOpensAndIsMarked() throws Exception {
    Portfolios firm =
        Portfolios.portfolio().person("Ann", "Dev").project("P").task("Build", "Dev", 40);
    PlanResult free = Planner.plan(firm.task("Sign-off", "Dev", 0).lag(80).build(), Served.QUICK);
    Firm.save(firm.deadline(Portfolios.day(2, 5)).build(), workbook);
    Portfolio bound = Reading.of(workbook).portfolio();
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    PlanJson.write(new PlanResult(bound, free.plan(), true, 1, "", null, free.search()), json);
    Files.writeString(
        Files.createDirectories(plans).resolve("plan.json"),
        json.toString(StandardCharsets.UTF_8).replaceAll(", \"end\": \"[^\"]*\"", ""));

    HeldPlan held = new StoredPlan(plans.resolve("plan.json")).read(Reading.of(workbook));
    assertThat(held.result().figures().end()).contains(Portfolios.day(3, 5));
    assertThat(held.result().optimal()).isFalse();
    assertThat(held.missed())
        .singleElement()
        .asString()
        .contains("P must end by", "2027-01-15", "2027-01-22");
  }

  @Test
  void onlyAcceptingReplacesThePlanAndTheOldOneIsKept() throws Exception {
    p3d.planAndAccept();
    byte[] first = Files.readAllBytes(plans.resolve("plan.json"));
    byte[] saved = Files.readAllBytes(Firm.save(Firm.withLeave(), workbook));

    Form discarded = p3d.search("plan").form("proposal");
    assertThat(discarded.text("ends")).isEqualTo("Fri 29 Jan 2027");
    assertThat(discarded.form("changes").text("ends")).isEqualTo("2");
    p3d.act("discard", "id", discarded.text("id")).succeeds();
    p3d.act("accept", "id", discarded.text("id")).isRefused("no longer the proposed one");
    assertThat(plans.resolve("plan.json")).hasBinaryContent(first);
    assertThat(plans.resolve("proposed")).doesNotExist();

    p3d.planAndAccept();

    SavedPlan second = PlanReader.read(plans);
    assertThat(second.history().asOf()).isEqualTo(Firm.MONDAY.plusWeeks(1));
    assertThat(PlanChecker.check(PortfolioReader.read(workbook), second)).isEmpty();
    assertThat(plans.resolve("plan.previous.json")).hasBinaryContent(first);
    assertThat(p3d.history().forms("plans")).hasSize(2);
    assertThat(plans.resolve("plan.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Fri 29 Jan 2027");
    assertThat(workbook).hasBinaryContent(saved);

    assertThat(p3d.search("plan", "asOf", Firm.MONDAY).form("failure").texts("reasons"))
        .singleElement()
        .asString()
        .contains("the as-of day cannot be 2027-01-04");
    assertThat(p3d.search("plan", "way", "anew").form("proposal").has("asOf")).isFalse();
    assertThat(p3d.file(p3d.search("plan", "freeze", 2).form("proposal"), "html").text())
        .contains("Frozen up to");
  }

  @Test
  void aRestartShowsBothPlansThoughTheWorkbookHasMovedOn() throws Exception {
    String before = p3d.file(p3d.planAndAccept(), "dashboard").succeeds().text();
    restart(Served.QUICK);
    assertThat(p3d.file(p3d.state().form("accepted"), "dashboard").text()).isEqualTo(before);
    Firm.save(Firm.withLeave(), workbook);
    p3d.search("plan");
    Firm.saveWithFault(workbook);

    restart(Served.QUICK);

    assertThat(p3d.file(p3d.state().form("accepted"), "dashboard").text()).isEqualTo(before);
    Form proposal = p3d.state().form("proposal");
    assertThat(p3d.file(proposal, "dashboard").text())
        .contains("Fri 29 Jan 2027", "Since the last plan", "2 end dates changed");
    byte[] proposed = Files.readAllBytes(plans.resolve("proposed/plan.json"));
    p3d.act("accept", "id", proposal.text("id")).succeeds();
    assertThat(plans.resolve("plan.json")).hasBinaryContent(proposed);
  }

  @Test
  void aPlanFromTheCommandIsShownAndNotOverwrittenUnseen() throws Exception {
    Form proposal = p3d.search("plan").form("proposal");
    planFromTheCommand(Firm.withLeave());

    p3d.act("accept", "id", proposal.text("id")).isRefused("Another plan was accepted");

    // It is of a workbook that p3d has not seen, so only what the file itself says is shown.
    Form accepted = p3d.state().form("accepted");
    assertThat(accepted.texts("finishes")).contains("[Bid, Fri 29 Jan 2027]");
    p3d.file(accepted, "dashboard").isRefused("no longer on the page");
    Firm.save(Firm.withLeave(), workbook);
    Served.await(() -> p3d.state().form("accepted").texts("formats").contains("html"));
    assertThat(p3d.file(p3d.state().form("accepted"), "dashboard").text())
        .contains("Fri 29 Jan 2027", "Bottleneck");

    planFromTheCommand(Firm.portfolio());
    Served.await(() -> p3d.state().form("accepted").text("ends").equals("Fri 22 Jan 2027"));
  }

  @Test
  void anyChangeThatAPlanShowsCallsForANewOne() throws Exception {
    p3d.search("plan");
    Portfolio firm = Firm.portfolio();
    Map<Portfolio, String> saves =
        Map.of(
            firm,
            "false",
            firm.withPeople(List.of(firm.people().get(0).toBuilder().rate(60.0).build())),
            "true",
            firm.toBuilder()
                .settings(firm.settings().toBuilder().planEnd(Firm.MONDAY.plusWeeks(9)).build())
                .build(),
            "true");
    for (Map.Entry<Portfolio, String> save : saves.entrySet()) {
      Firm.save(save.getKey(), workbook);
      p3d.act("check").succeeds();

      assertThat(p3d.state().form("proposal").text("workbookChanged")).isEqualTo(save.getValue());
    }
  }

  @Test
  void aDamagedPlanIsNamedAndKept() throws Exception {
    Files.writeString(Files.createDirectory(plans).resolve("plan.json"), "{\"format\": 1,");
    p3d.act("check").succeeds();
    assertThat(p3d.state().text("acceptedFault")).contains("cut short");

    p3d.planAndAccept();

    assertThat(plans.resolve("plan.previous.json")).hasContent("{\"format\": 1,");
  }

  @Test
  void aPlanThatCannotBeStoredIsStillShown() throws Exception {
    Files.writeString(plans, "in the way");

    Form state = p3d.search("plan");

    assertThat(state.texts("warnings"))
        .singleElement()
        .asString()
        .contains("is a file, not a folder");
    p3d.file(state.form("proposal"), "json").succeeds();
    p3d.act("accept", "id", state.form("proposal").text("id")).isRefused("is a file, not a folder");
    assertThat(p3d.state().form("proposal").has("id")).isTrue();
  }

  @Test
  void everyFormatCanBeDownloaded() throws Exception {
    Form plan = p3d.search("plan").form("proposal");
    assertThat(plan.texts("formats")).hasSameSizeAs(Format.values());

    assertThat(p3d.file(plan, "json").text()).contains("\"makespanWeeks\": 3");
    assertThat(p3d.file(plan, "html").disposition())
        .matches("attachment; filename\\*=UTF-8''firm-proposal-\\w{8}.html");
    assertThat(p3d.file(plan, "html").text())
        .contains("<title>Proposal", "This is not the accepted plan");
    assertThat(p3d.file(plan, "mspdi").text()).contains("Proposal: not the accepted plan");
    assertThat(p3d.file(plan, "mspdi").text()).contains("<Project", "Ada");
    assertThat(entry(p3d.file(plan, "xlsx"), "xl/sharedStrings.xml"))
        .contains("Proposal: not the accepted plan");
    assertThat(entry(p3d.file(plan, "ics"), "Ada.ics"))
        .contains("SUMMARY:Proposal: Bid", "STATUS:TENTATIVE");
    assertThat(entry(p3d.file(plan, "people"), "Ada.html"))
        .contains("This is not the accepted plan");
    assertThat(entries(p3d.file(plan, "people"))).containsExactly("Ada.html");
    assertThat(entries(p3d.file(plan, "ics"))).containsExactly("Ada.ics");
    assertThat(entries(p3d.file(plan, "csv"))).contains("timetable.csv");
    p3d.file(plan, "plan.json").isRefused("no longer on the page");
  }

  private String entry(Served.Reply reply, String name) throws IOException {
    try (ZipFile zip =
        new ZipFile(Files.write(dir.resolve("download.zip"), reply.succeeds().bytes()).toFile())) {
      return new String(
          zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private List<String> entries(Served.Reply reply) throws IOException {
    try (ZipFile zip =
        new ZipFile(Files.write(dir.resolve("download.zip"), reply.succeeds().bytes()).toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  @Test
  void anImpossiblePlanGivesItsReasonsAndTheNearestPlan() throws Exception {
    Firm.save(Firm.withShop(shop -> shop.due(null).deadline(Firm.MONDAY.plusDays(4))), workbook);

    Form failure = p3d.search("plan").form("failure");

    assertThat(failure.text("heading")).isEqualTo("No plan exists");
    assertThat(failure.texts("reasons").toString()).contains("moves to 2027-01-15");
    Form nearest = failure.form("plan");
    assertThat(p3d.file(nearest, "json").text()).contains("brokenDeadlines");
    assertThat(p3d.file(nearest, "html").succeeds().disposition())
        .endsWith(".breaks-deadline.html");
    restart(Served.QUICK);
    assertThat(p3d.state().form("failure").texts("reasons")).isEqualTo(failure.texts("reasons"));
    Firm.save(Firm.portfolio(), workbook);
    Served.await(() -> !p3d.state().form("failure").has("heading"));
  }

  @Test
  void aLatePlanCanBeAcceptedStaysMarkedAndIsGoneOnFrom() throws Exception {
    Firm.save(Firm.withShop(shop -> shop.due(null).deadline(Firm.MONDAY.plusDays(8))), workbook);
    p3d.act("accept", "id", p3d.search("plan").form("failure").form("plan").text("id")).succeeds();
    restart(Served.QUICK);
    assertThat(p3d.state().form("accepted").texts("missed"))
        .singleElement()
        .asString()
        .contains("must end by", "2027-01-12");
    assertThat(p3d.state().form("accepted").text("workbookChanged")).isEqualTo("false");
    assertThat(plans.resolve("plan.html"))
        .content(StandardCharsets.UTF_8)
        .contains("This plan misses a deadline");
    assertThat(p3d.search("plan").form("proposal").texts("missed")).hasSize(1);
  }

  @Test
  void aWorkbookThatHoldsAnotherFirmStartsAnew() throws Exception {
    p3d.planAndAccept();
    Firm.save(Firm.other(), workbook);
    Form state = p3d.search("plan");
    assertThat(state.form("accepted").text("ofAnother")).isEqualTo("true");
    assertThat(state.form("proposal").text("ends")).isEqualTo("Wed 6 Jan 2027");
  }

  @Test
  void aFarAsOfDayIsDoubtedAndCanBeTakenBack() throws Exception {
    p3d.planAndAccept();
    byte[] first = Files.readAllBytes(plans.resolve("plan.json"));
    assertThat(p3d.search("plan", "asOf", "2028-01-10").form("question").texts("text"))
        .contains("All of its work would count as done.");
    p3d.answer("The day is right").succeeds();
    Form proposal = p3d.whenIdle().form("proposal");
    assertThat(proposal.text("allDone")).isEqualTo("true");
    p3d.act("accept", "id", proposal.text("id")).succeeds();
    assertThat(PlanReader.read(plans).ledger().promised())
        .as("the first plan's P80 dates")
        .containsOnlyKeys(Firm.SHOP, "Bid");

    p3d.act("restore", "name", p3d.history().forms("plans").get(1).text("name")).succeeds();
    p3d.answer("Restore").succeeds();
    assertThat(plans.resolve("plan.json")).hasBinaryContent(first);
    assertThat(p3d.published().form("accepted").text("nextAsOf")).isEqualTo("2027-01-11");
    assertThat(p3d.history().forms("plans"))
        .extracting(each -> each.text("isAccepted"))
        .containsExactly("false", "true");
  }

  @Test
  void anOldProposalIsHeldAgainstTheWorkbookAsItIs() throws Exception {
    Form proposal = p3d.search("plan").form("proposal");
    Firm.save(Firm.withShop(shop -> shop.due(null).deadline(Firm.MONDAY.plusDays(4))), workbook);
    p3d.search("plan");
    p3d.act("accept", "id", proposal.text("id")).succeeds();
    assertThat(p3d.question().texts("details").get(0)).contains(Firm.SHOP, "2027-01-08");
    assertThat(plans.resolve("plan.json")).doesNotExist();
    p3d.answer("Accept it anyway").succeeds();
    assertThat(plans.resolve("plan.json")).exists();
  }

  @Test
  void aFaultIsWordedByItsCause() {
    assertThat(
            FaultText.words(
                new IllegalStateException(
                    new UncheckedIOException(new IOException("No space left on device")))))
        .isEqualTo("A file cannot be used: No space left on device");
    assertThat(FaultText.words(new IOException(new RuntimeException(new OutOfMemoryError()))))
        .startsWith("Out of memory");
    assertThat(FaultText.words(new IllegalArgumentException("bound")))
        .startsWith("Internal fault, which is not in your workbook");
  }

  @Test
  void aFaultOfTheEngineIsNotBlamedOnTheInput() throws Exception {
    workbook = dir.resolve("busy");
    FileUtils.copyDirectory(new File("data/consultancy"), workbook.toFile());
    restart(
        Served.QUICK.withIterations(
            iteration -> {
              throw new IllegalArgumentException("bound must be positive");
            }));
    assertThat(p3d.search("plan").form("failure").text("heading")).isEqualTo("The search failed");
    assertThat(p3d.faults).hasSize(1);
    p3d.faults.clear();
  }

  @Test
  void oneSearchRunsAtATimeAndStopKeepsItsBest() throws Exception {
    workbook = Path.of(dir.toString(), "busy");
    FileUtils.copyDirectory(new File("data/consultancy"), workbook.toFile());
    restart(Served.QUICK.withMoveLimit(Long.MAX_VALUE / 1024));

    p3d.act("plan", "timeLimit", 3600).succeeds();
    Served.await(() -> !p3d.poll().form("search").form("best").textOr("weeks", "0").equals("0"));
    p3d.act("plan", "timeLimit", 1).isRefused("A search is running");
    p3d.act("scenario", "timeLimit", 1).isRefused("A search is running");
    p3d.act("template").isRefused("A search is running");
    assertThat(p3d.poll().form("search").form("best").number("bound", 0, 520)).isPositive();
    // What a kill would leave on disk.
    Served.await(() -> Files.exists(dir.resolve("busy-plans/searching/plan.json")));
    FileUtils.copyDirectory(
        dir.resolve("busy-plans").toFile(),
        dir.resolve("killed/busy-plans").toFile(),
        file -> !file.getName().endsWith(".tmp"));
    FileUtils.copyDirectory(workbook.toFile(), dir.resolve("killed/busy").toFile());
    p3d.act("stop").succeeds();

    assertThat(p3d.whenIdle().form("proposal").has("ends")).isTrue();
    SavedPlan kept = PlanReader.read(dir.resolve("busy-plans/proposed"));
    assertThat(PlanChecker.check(PortfolioReader.read(workbook), kept)).isEmpty();
    assertThat(dir.resolve("busy-plans/searching")).doesNotExist();

    p3d.act("open", "path", dir.resolve("killed/busy")).succeeds();
    assertThat(p3d.state().form("proposal").texts("formats")).contains("html");
    assertThat(dir.resolve("killed/busy-plans/proposed/plan.about.json"))
        .content(StandardCharsets.UTF_8)
        .contains("p3d ended during the search");
  }
}
