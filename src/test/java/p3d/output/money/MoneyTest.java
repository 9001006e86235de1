package p3d.output.money;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.day;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import p3d.Portfolios;
import p3d.input.PlanReader;
import p3d.model.Repeat;
import p3d.output.Format;
import p3d.output.PlanWriter;
import p3d.planner.Engine;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.planner.Planner;

class MoneyTest {
  private static final PlanOptions DRAFT = PlanOptions.defaults().withEngine(Engine.DRAFT);
  private final Portfolios firm =
      Portfolios.portfolio().person("Ann", "Dev").rate(50).billRate(100);

  private PlanResult plan() throws NoPlanException {
    return Planner.plan(firm.build(), DRAFT);
  }

  private static List<Double> revenues(Money money) {
    return money.months().stream().map(month -> money.in(month).revenue()).toList();
  }

  @Test
  void aPriceIsEarnedWithTheHoursAndCostFollowsTheRateOfTheDay() throws NoPlanException {
    firm.then(day(5, 1), terms -> terms.rate(60.0))
        .project("P")
        .price(10_000)
        .task("A", "Dev", 200);
    Money money = Money.of(plan());
    assertThat(revenues(money)).containsExactly(8000.0, 2000.0);
    assertThat(money.total().cost()).isEqualTo(160 * 50 + 40 * 60);
    assertThat(money.breakdown().byMonth())
        .extracting(Breakdown.Line::utilisation)
        .containsExactly(1.0, 0.25);
  }

  @Test
  void whatWasDoneBeforeThePlanHasEarnedItsPart() throws NoPlanException {
    firm.project("P").price(10_000).task("A", "Dev", 100).remaining(40);
    assertThat(Money.of(plan()).total().revenue()).isEqualTo(4000);
  }

  @Test
  void aRetainerEarnsItsPriceEachMonthEvenWithNoWork() throws NoPlanException {
    firm.planStart(day(5, 1))
        .leave("Ann", day(5, 1), day(8, 5))
        .project("Care")
        .price(900)
        .deadline(day(13, 3))
        .task("Desk", "Dev", 23)
        .repeat(Repeat.MONTHLY);
    assertThat(revenues(Money.of(plan()))).containsExactly(900.0, 900.0);
  }

  @Test
  void tentativeAndInternalWorkAreApartAndAMissingRateIsSaid() throws NoPlanException {
    firm.person("Bob", "Test")
        .project("P")
        .client("Bank")
        .task("A", "Dev", 10)
        .project("Own")
        .projectBillRate(0)
        .task("A", "Dev", 10);
    firm.project("Maybe")
        .client("Bank")
        .chance(0.25)
        .projectBillRate(200)
        .task("A", "Dev", 10)
        .project("Q")
        .task("A", "Test", 8);
    Money money = Money.of(plan());
    assertThat(money.total())
        .extracting(
            Sums::revenue,
            Sums::cost,
            Sums::tentativeRevenue,
            Sums::expectedRevenue,
            Sums::billableHours)
        .containsExactly(1000.0, 1000.0, 2000.0, 1500.0, 10.0);
    assertThat(money.caveat()).contains("8 h by Bob, who has no Rate", "8 h on Q");
    assertThat(money.breakdown().byClient())
        .extracting(line -> line.name() + " " + line.sums().margin())
        .containsExactly("Bank 500.0", "(no client) -500.0");
  }

  @Test
  void everyResultMarksTentativeWorkAndNoPersonsPageHasMoney(@TempDir Path dir) throws Exception {
    firm.publicHoliday(day(1, 2))
        .project("Maybe")
        .chance(0.25)
        .price(7777)
        .task("A", "Dev", 10)
        .or("Test")
        .project("Care")
        .deadline(day(3, 5))
        .task("Desk", "Dev", 4)
        .repeat(Repeat.WEEKLY);
    PlanResult result = plan();
    new PlanWriter(dir, EnumSet.allOf(Format.class), List.of()).write(result);
    for (String file :
        List.of(
            "plan.json",
            "plan.html",
            "plan.xml",
            "people/Ann.html",
            "ics/Ann.ics",
            "csv/projects.csv",
            "csv/timetable.csv")) {
      assertThat(Files.readString(dir.resolve(file)))
          .as(file)
          .containsIgnoringCase("tentative")
          .contains("Care");
    }
    assertThat(Files.readString(dir.resolve("people/Ann.html")))
        .contains("Public holiday")
        .doesNotContain("7777", "7,777", "Dev or Test");
    assertThat(Files.readString(dir.resolve("csv/money-by-month.csv")))
        .contains("2027-01,1200,600,600,12,12,");
    assertThat(Files.readString(dir.resolve("csv/holidays.csv"))).contains("2027-01-05,Feast");
    assertThat(PlanReader.read(dir.resolve("plan.json")).plan()).isEqualTo(result.plan());
  }
}
