package p3d.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import p3d.Portfolios;
import p3d.model.Need;
import p3d.model.PastEstimate;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Task;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;
import p3d.planner.Planner;

class ForecastTest {
  private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
  private static final PlanOptions DRAFT = PlanOptions.defaults().withEngine(Engine.DRAFT);

  private static Project.Builder project(String name, Need need) {
    return Project.builder(name, MONDAY, List.of(Task.builder("Build", List.of(need)).build()));
  }

  private static Need between(double low, double hours, double high) {
    return Need.builder("Developer", hours).low(low).high(high).build();
  }

  private static Portfolio firm(List<PastEstimate> record, Project.Builder... projects) {
    Portfolio staff =
        Portfolios.portfolio()
            .person("Ada", "Developer")
            .project("Any")
            .task("Any", "Developer", 8)
            .build();
    return staff.withProjects(Stream.of(projects).map(Project.Builder::build).toList()).toBuilder()
        .pastEstimates(record)
        .build();
  }

  private static Forecast forecast(Portfolio firm) throws Exception {
    return Forecast.of(firm, Planner.plan(firm, DRAFT).plan()).orElseThrow();
  }

  private static List<PastEstimate> record(int rows, double ratio) {
    return IntStream.range(0, rows)
        .mapToObj(
            row ->
                new PastEstimate(
                    "Old " + row / 4, "Task " + row, "Developer", "", 80, 80 * ratio + row % 5 - 2))
        .toList();
  }

  private static Forecast.Dates learnt(List<PastEstimate> record) throws Exception {
    return forecast(firm(record, project("Shop", Need.of("Developer", 80)))).projects().get(0);
  }

  @Test
  void lowAndHighAreTheTenthAndNinetiethPercentiles() throws Exception {
    Forecast forecast =
        forecast(firm(List.of(), project("Shop", between(36, 80, 156)).due(MONDAY.plusDays(11))));
    Forecast.Dates shop = forecast.about("Shop").orElseThrow();

    assertThat(shop.planned()).isEqualTo("2027-03-12");
    assertThat(shop.p10()).isEqualTo("2027-03-05");
    assertThat(shop.p50()).isBetween("2027-03-12", "2027-03-15");
    assertThat(shop.p90()).isBetween("2027-03-25", "2027-03-29");
    assertThat(shop.onTime()).isBetween(0.45, 0.55);
    assertThat(forecast.advice()).startsWith("Promise the P80 date").contains("your Low and High");
  }

  @Test
  void certainWorkEndsAsPlanned() throws Exception {
    Forecast forecast =
        forecast(
            firm(
                List.of(),
                project("Shop", between(80, 80, 80)),
                project("Site", between(20, 20, 20))));

    assertThat(forecast.projects())
        .hasSize(2)
        .allSatisfy(
            dates -> {
              assertThat(List.of(dates.p10(), dates.p50(), dates.p80(), dates.p90()))
                  .containsOnly(dates.planned());
              assertThat(dates.drivers()).isEmpty();
              assertThat(dates.onTime()).isNull();
            });
  }

  @Test
  void certainWorkSharesTheRiskOfWhatItWaitsFor() throws Exception {
    Forecast.Dates site =
        forecast(
                firm(
                    List.of(),
                    project("Shop", between(40, 80, 160)).priority(99),
                    project("Site", between(40, 40, 40))))
            .about("Site")
            .orElseThrow();

    assertThat(site.p90()).isBetween("2027-03-31", "2027-04-07");
    assertThat(site.drivers().get(0).project()).isEqualTo("Shop");
    assertThat(site.drivers().get(0).workDays()).isBetween(7, 13);
  }

  @Test
  void aLongRecordCountsForAllAndAShortOneForLittle() throws Exception {
    assertThat(learnt(record(400, 1.5)).p50()).isBetween("2027-03-19", "2027-03-22");
    assertThat(learnt(record(2, 3)).p50()).isBefore("2027-03-18");
  }

  @Test
  void aFewWildRowsDoNotSwingTheFit() throws Exception {
    List<PastEstimate> wild = new ArrayList<>(record(60, 1));
    DoubleStream.of(8000, 700, 0.1)
        .forEach(actual -> wild.add(new PastEstimate("Odd", "Task", "Developer", "", 80, actual)));
    LocalDate calm = learnt(record(60, 1)).p80();

    assertThat(learnt(wild).p80()).isBetween(calm.minusDays(3), calm.plusDays(3));
  }

  @Test
  void aSeedRepeatsItsForecast() throws Exception {
    Portfolio firm =
        firm(
            List.of(),
            project("Shop", Need.of("Developer", 800)),
            project("Site", Need.of("Developer", 900)));
    Plan plan = Planner.plan(firm, DRAFT).plan();

    assertThat(Forecast.of(firm, plan, 7))
        .isEqualTo(Forecast.of(firm, plan, 7))
        .isNotEqualTo(Forecast.of(firm, plan, 8));
  }

  @Test
  void aTentativeProjectEarnsByItsChance() throws Exception {
    Forecast forecast =
        forecast(
            firm(
                List.of(),
                project("Shop", between(40, 40, 40)).price(5000.0).priority(9),
                project("Site", between(40, 40, 40)).price(3000.0).chance(0.3)));

    assertThat(forecast.revenue())
        .containsExactly(new Forecast.Revenue(YearMonth.of(2027, 3), 5000, 5000, 8000));
    assertThat(forecast.about("Site").orElseThrow().p10()).isEqualTo("2027-03-12");
  }
}
