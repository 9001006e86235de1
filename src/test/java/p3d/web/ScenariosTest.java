package p3d.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import p3d.input.InputException;
import p3d.input.PortfolioReader;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.scenario.Change;
import p3d.web.json.Form;
import p3d.web.json.Json;
import p3d.web.plans.PlanFolder;
import p3d.web.scenarios.ChangeForms;
import p3d.web.scenarios.Scenario;
import p3d.web.scenarios.Scenarios;

@Timeout(120)
class ScenariosTest {
  private static final Map<String, Object> AWAY =
      Json.object("kind", "away", "person", "Ada", "from", "2027-01-11", "to", "2027-01-15");
  private static final Map<String, Object> DROP = Json.object("kind", "drop", "bid", "Bid");

  private static final Map<String, Object> HIRE =
      Json.object(
          "kind",
          "person",
          "name",
          "Bo",
          "roles",
          List.of("Developer"),
          "factor",
          1,
          "weeklyHours",
          40,
          "from",
          Firm.MONDAY);

  @TempDir Path dir;

  private static Form latest(Form state) {
    return state.forms("scenarios").get(0);
  }

  private static List<String> rows(Form scenario, String table) {
    return scenario.forms(table).stream()
        .filter(row -> !row.textOr("name", "").startsWith("Chance"))
        .map(
            row ->
                row.textOr("name", "")
                    + ": "
                    + row.forms("cells").stream().map(cell -> cell.textOr("text", "")).toList()
                    + " "
                    + row.textOr("difference", "same"))
        .toList();
  }

  private static Change change(Portfolio portfolio, Object... fields) throws Exception {
    Change change =
        new ChangeForms(Path.of(""), null)
            .one(portfolio, Form.parse(Json.bytes(Json.object(fields))));
    ChangeForms.checkAsWorkbook(change.portfolio());
    return change;
  }

  @Test
  void standsBesideThePlanAddsUpAndOutlastsARestart() throws Exception {
    Path workbook = Firm.save(Firm.portfolio(), dir.resolve("firm.xlsx"));
    byte[] own = Files.readAllBytes(workbook);
    try (Served p3d = new Served(dir, workbook)) {
      p3d.planAndAccept();
      byte[] accepted = Files.readAllBytes(dir.resolve("firm-plans/plan.json"));
      Form away = latest(p3d.search("scenario", "change", AWAY));
      Form both = latest(p3d.search("scenario", "change", DROP, "with", away.text("id")));

      assertThat(both.text("title"))
          .isEqualTo("Ada is away from Mon 11 Jan 2027 to Fri 15 Jan 2027; Drop Bid");
      assertThat(rows(both, "figures"))
          .containsExactly(
              "All work ends: [Fri 22 Jan 2027, Fri 22 Jan 2027] same",
              "Late projects: [0, 1] +1",
              "Lateness (priority × weeks): [0, 1] +1",
              "Value of the bids taken: [900, 0] −900",
              "Hours booked: [120, 80] −40",
              "Cost: [6,000, 4,000] −2,000");
      assertThat(rows(both, "projects"))
          .containsExactly(
              Firm.SHOP + ": [Fri 15 Jan 2027, Fri 22 Jan 2027] 5 work days later",
              "Bid: [Fri 22 Jan 2027, –] no longer planned");
      assertThat(dir.resolve("firm-plans/plan.json")).hasBinaryContent(accepted);
      p3d.act("forget", "id", both.text("id")).succeeds();
    }
    try (Served p3d = new Served(dir, workbook)) {
      assertThat(p3d.state().forms("scenarios")).hasSize(1);
      Form kept = latest(p3d.state());
      Path download =
          Files.write(dir.resolve("scenario.xlsx"), p3d.file(kept, "workbook").succeeds().bytes());
      assertThat(PortfolioReader.read(download)).isEqualTo(Firm.withLeave());
      assertThat(p3d.search("scenario", "with", kept.text("id")).forms("scenarios"))
          .singleElement()
          .satisfies(
              again -> assertThat(rows(again, "figures")).contains("Late projects: [0, 1] +1"));
    }
    assertThat(workbook).hasBinaryContent(own);
  }

  @Test
  void isNotBlamedForTheWorkbooksOwnNews() throws Exception {
    Path workbook = Firm.save(Firm.portfolio(), dir.resolve("firm.xlsx"));
    try (Served p3d = new Served(dir, workbook)) {
      p3d.planAndAccept();
      p3d.search("scenario", "change", DROP);
      Firm.save(Firm.withLeave(), workbook);

      List<Form> scenarios = p3d.search("scenario", "change", DROP).forms("scenarios");

      assertThat(scenarios.get(0).texts("headings"))
          .containsExactly("Current plan", "Without the change", "Scenario");
      assertThat(rows(scenarios.get(0), "figures")).contains("Late projects: [0, 1, 1] same");
      assertThat(scenarios)
          .extracting(each -> each.text("outOfDate"))
          .containsExactly("false", "true");

      Form tight = withShopDate(p3d, "deadline", "2027-01-15");
      assertThat(tight.form("outcome").text("heading")).isEqualTo("No plan exists");
      assertThat(tight.texts("headings")).endsWith("Nearest plan");
    }
  }

  @Test
  void showsLatenessWithoutAMoveAndNoSavingWithoutARate() throws Exception {
    try (Served p3d = new Served(dir, Firm.save(Firm.portfolio(), dir.resolve("firm.xlsx")))) {
      p3d.search("plan");
      Form sooner = withShopDate(p3d, "due date", "2027-01-12");
      assertThat(rows(sooner, "projects").get(0)).endsWith("same end, 1 week more late");
      assertThat(sooner.forms("figures"))
          .filteredOn(row -> row.textOr("name", "").startsWith("Chance"))
          .singleElement()
          .satisfies(row -> assertThat(row.text("look")).isEqualTo("bad"));
      Form hire =
          latest(p3d.search("scenario", "way", "afresh", "asOf", Firm.MONDAY, "change", HIRE));
      assertThat(rows(hire, "figures"))
          .filteredOn(row -> row.startsWith("Cost"))
          .singleElement()
          .asString()
          .endsWith("not known: a rate is missing");
    }
  }

  @Test
  void followsTheWorkbookAsItMovesOn() throws Exception {
    Path workbook = Firm.save(Firm.portfolio(), dir.resolve("firm.xlsx"));
    try (Served p3d = new Served(dir, workbook)) {
      p3d.search("plan");
      Form hire = latest(p3d.search("scenario", "change", HIRE));
      Firm.save(Firm.withLeave(), workbook);
      Path download =
          Files.write(dir.resolve("scenario.xlsx"), p3d.file(hire, "workbook").succeeds().bytes());
      assertThat(PortfolioReader.read(download))
          .satisfies(
              both -> {
                assertThat(both.people()).hasSize(2);
                assertThat(both.leave()).hasSize(1);
              });
      p3d.act("ahead", "id", hire.text("id")).isRefused("has changed since this scenario");
      Files.move(download, workbook, StandardCopyOption.REPLACE_EXISTING);
      Served.await(() -> latest(p3d.state()).text("inWorkbook").equals("true"));
    }
  }

  @Test
  void aScenarioThatIsRemovedDuringItsSearchStaysAway() throws Exception {
    Scenarios scenarios = new Scenarios(PlanFolder.usualFor(dir.resolve("firm.xlsx")));
    Scenario one = new Scenario(Scenarios.newId(), "One", List.of(), Form.EMPTY, Form.EMPTY);
    scenarios.put(one, null, true);
    scenarios.remove(one.id());
    scenarios.put(one, null, false);
    assertThat(scenarios.all()).isEmpty();
  }

  @Test
  void aDamagedFileIsKeptBeforeItIsReplaced() throws Exception {
    Path plans = Files.createDirectory(dir.resolve("firm-plans"));
    Files.writeString(plans.resolve("scenarios.json"), "{\"scenarios\": [{\"ti");
    Scenarios scenarios = new Scenarios(PlanFolder.usualFor(dir.resolve("firm.xlsx")));
    assertThat(scenarios.warnings()).singleElement().asString().contains("cannot be read");
    scenarios.put(
        new Scenario(Scenarios.newId(), "One", List.of(), Form.EMPTY, Form.EMPTY), null, true);
    assertThat(plans.toFile().listFiles((folder, name) -> name.startsWith("scenarios.damaged")))
        .singleElement()
        .satisfies(copy -> assertThat(copy).hasContent("{\"scenarios\": [{\"ti"));
  }

  @Test
  void eachKindChangesWhatItSays() throws Exception {
    Portfolio firm = Firm.portfolio();
    LocalDate day = LocalDate.of(2027, 2, 1);

    assertThat(
            change(
                    firm,
                    "kind",
                    "person",
                    "name",
                    " Bo  Li ",
                    "roles",
                    List.of("Developer"),
                    "factor",
                    2,
                    "weeklyHours",
                    20,
                    "from",
                    day,
                    "rate",
                    30,
                    "group",
                    "North")
                .portfolio()
                .people())
        .endsWith(
            Person.builder("Bo Li", Map.of("Developer", 2.0))
                .weeklyHours(20)
                .from(day)
                .rate(30.0)
                .groups(List.of("North"))
                .build());
    assertThat(change(firm, "kind", "priority", "project", Firm.SHOP, "priority", 2.5).portfolio())
        .isEqualTo(Firm.withShop(shop -> shop.priority(2.5)));
    assertThat(
            change(firm, "kind", "date", "project", Firm.SHOP, "date", "due date", "to", day)
                .portfolio())
        .isEqualTo(Firm.withShop(shop -> shop.due(day)));
    Portfolio early = Firm.withShop(shop -> shop.due(null).earliestStart(Firm.MONDAY));
    assertThat(
            change(early, "kind", "date", "project", Firm.SHOP, "date", "start", "to", day)
                .portfolio())
        .isEqualTo(Firm.withShop(shop -> shop.due(null).start(day)));
  }

  @Test
  void aBidBringsItsChainAndKeepsThePlanEnd() throws Exception {
    LocalDate end = Firm.MONDAY.plusWeeks(9);
    Project first = Firm.project("First", 8).optional(true).build();
    Project second = Firm.project("Second", 8).optional(true).after(List.of("First")).build();
    Project other = Firm.project("Other", 8).build();
    Portfolio chain =
        Firm.portfolio().toBuilder()
            .projects(List.of(first, second, other))
            .settings(Firm.portfolio().settings().toBuilder().planEnd(end).build())
            .build();

    Change taken = change(chain, "kind", "take", "bid", "Second");
    assertThat(taken.words()).isEqualTo("Take Second, and First, which it follows");
    assertThat(taken.portfolio().projects().subList(0, 2))
        .allMatch(project -> !project.optional() && end.equals(project.deadline()));
    assertThat(change(chain, "kind", "drop", "bid", "First").portfolio().projects())
        .containsExactly(other);

    Portfolio bound =
        chain.withProjects(List.of(first, second.toBuilder().optional(false).build()));
    assertThatThrownBy(() -> change(bound, "kind", "drop", "bid", "First"))
        .hasMessageContaining("Second follows it");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "kind=merge | \"Kind\" is not a kind of change",
        "kind=person,name=ADA | already someone called 'ADA'",
        "kind=person,name=Bo | \"Roles\" needs at least one tick",
        "kind=away,person=Bo | nobody called 'Bo'",
        "kind=away,person=Ada,from=soon | \"From\" must be a date, not 'soon'",
        "kind=away,person=Ada,from=0027-01-04 | year of four digits",
        "kind=away,person=Ada,from=2027-01-05,to=2027-01-04 | \"To\" must not lie before",
        "kind=take,bid=<img src=x>Shop | is not a bid",
        "kind=priority,project=Gone | no project called 'Gone'",
        "kind=priority,project=Bid,priority=NaN | \"Priority\" must be a number from 0 to",
        "kind=date,project=Bid,date=start,to=2099-01-01 | Start: "
      })
  void badChangeIsNamed(String fields, String words) {
    Object[] keysAndValues =
        Stream.of(fields.split(",", -1)).flatMap(field -> Stream.of(field.split("=", 2))).toArray();

    assertThatThrownBy(() -> change(Firm.portfolio(), keysAndValues))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  private static Form withShopDate(Served p3d, String which, String day) throws Exception {
    return latest(
        p3d.search(
            "scenario",
            "change",
            Json.object("kind", "date", "project", Firm.SHOP, "date", which, "to", day)));
  }
}
