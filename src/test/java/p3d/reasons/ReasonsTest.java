package p3d.reasons;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.Portfolios.day;
import static p3d.Portfolios.portfolio;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import p3d.Portfolios;
import p3d.model.Plan;
import p3d.model.Portfolio;
import p3d.model.Slot;
import p3d.planner.Engine;
import p3d.planner.NoPlanException;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.planner.Planner;

/** The reasons of plans that can be worked out by hand. */
class ReasonsTest {
  private static final PlanOptions OPTIONS =
      PlanOptions.defaults().withEngine(Engine.TIMEFOLD).withMoveLimit(600);

  /** Both need Ann's first two weeks, and Big matters more. */
  private static Portfolios rivals() {
    return portfolio()
        .person("Ann", "Dev")
        .project("Big")
        .priority(5)
        .due(day(2, 5))
        .task("Build", "Dev", 80)
        .project("Small")
        .due(day(1, 5))
        .task("Fix", "Dev", 40);
  }

  /** Ann's first two weeks are promised. */
  private static Portfolios promised() {
    return portfolio()
        .person("Ann", "Dev")
        .project("Base")
        .deadline(day(2, 5))
        .task("Build", "Dev", 80);
  }

  /** The bid needs week 1, which makes Base late. */
  private static Portfolios bidding() {
    return portfolio()
        .person("Ann", "Dev")
        .project("Base")
        .due(day(2, 5))
        .lateCost(300)
        .task("Build", "Dev", 80)
        .project("Bid")
        .deadline(day(1, 5))
        .task("Pitch", "Dev", 40);
  }

  private static Reasons reasons(Portfolios portfolio) throws NoPlanException {
    PlanResult result = Planner.plan(portfolio.build(), OPTIONS);
    return Reasons.of(result.portfolio(), result.plan()).orElseThrow();
  }

  private static List<String> lines(Reason reason) {
    return reason.statements().stream()
        .map(statement -> statement.basis().label() + ": " + statement.text())
        .toList();
  }

  @Test
  void aLateProjectGetsItsWaitItsBoundAndTheCostOfGoingFirst() throws NoPlanException {
    List<Reason> late = reasons(rivals()).late();

    assertThat(late).map(Reason::project).containsExactly("Small");
    assertThat(late.get(0).standing())
        .isEqualTo("ends on Fri 2027-01-22, 2 weeks late (due Fri 2027-01-08).");
    assertThat(lines(late.get(0)))
        .containsExactly(
            "Fact: Fix waits 10 work days for the role Dev: it is ready on Mon 2027-01-04 and ends on Fri 2027-01-22. Meanwhile Ann works 80 h on Big.",
            "Proven: Even with the firm to itself, it cannot end before Fri 2027-01-08 (on time).",
            "Tried: Put first by a quick trial, as if it had the firm to itself, it would end on Fri 2027-01-08 (on time). Big would be 1 week late (now on time). In all, lateness would rise by 3.");
  }

  @Test
  void aProjectThatWaitsForNothingNeedsNoTrial() throws NoPlanException {
    assertThat(lines(reasons(rivals()).about("Big")))
        .containsExactly(
            "Fact: None of the tasks that set its end waits as long as a day.",
            "Proven: It cannot end on an earlier day, even with the firm to itself.");
  }

  @Test
  void aWaitNamesLeaveAndTheProjectThatIsFollowed() throws NoPlanException {
    Portfolios chain =
        rivals()
            .leave("Ann", day(3, 1), day(3, 2))
            .person("Bob", "Test")
            .project("Last")
            .afterProjects("Small")
            .task("Check", "Test", 8);

    assertThat(lines(reasons(chain).about("Last")).get(0))
        .startsWith("Fact: Small / Fix, which it follows, waits 12 work days for the role Dev")
        .endsWith("Meanwhile Ann works 80 h on Big. Leave takes 2 of their days.");
  }

  @Test
  void goingFirstNamesTheDeadlineThatItBreaks() throws NoPlanException {
    Reasons reasons = reasons(promised().project("Small").task("Fix", "Dev", 40)).searching();

    assertThat(lines(reasons.about("Small")))
        .last()
        .asString()
        .startsWith("Tried: Put first by a quick trial")
        .contains("Base would miss a deadline.");
  }

  @Test
  void aBidThatIsTakenShowsWhoPaysForIt() throws NoPlanException {
    Reason bid = reasons(bidding().optional(1000)).bids(5).get(0);

    assertThat(bid.standing()).isEqualTo("is taken, and wins 1,000.");
    assertThat(lines(bid))
        .containsExactly(
            "Tried: In a quick trial without it, Base would be on time (now 1 week late). In all, late costs would fall by 300, lateness would fall by 1 and the plan would be 1 week shorter.");
  }

  @Test
  void aBidThatCostsMoreThanItWinsShowsThatCost() throws NoPlanException {
    Reasons reasons = reasons(bidding().optional(100));
    String cost = "Base would be 1 week late (now on time). In all, late costs would rise by 300";

    assertThat(reasons.about("Bid").standing()).isEqualTo("is left out, and would win 100.");
    assertThat(lines(reasons.about("Bid")))
        .satisfiesExactly(
            free ->
                assertThat(free)
                    .startsWith(
                        "Tried: In the free hours it would end on Fri 2027-01-22, but must by Fri 2027-01-08.")
                    .endsWith("Meanwhile Ann works 80 h on Base."),
            first ->
                assertThat(first).startsWith("Tried: Put first by a quick trial").contains(cost));
    assertThat(lines(reasons.searching().about("Bid")).get(1))
        .startsWith("Tried: In a short search that had to take it, it would end on Fri 2027-01-08.")
        .contains(cost);
  }

  @Test
  void aBidWithoutRoomIsProvenBlocked() throws NoPlanException {
    Portfolios full =
        promised().project("Bid").optional(900).deadline(day(2, 5)).task("Pitch", "Dev", 40);

    assertThat(lines(reasons(full).about("Bid")))
        .singleElement()
        .asString()
        .startsWith("Proven: No plan can take it. Dev is short by 40 h");
  }

  @Test
  void thePlanEndBlocksABid() throws NoPlanException {
    Portfolios tooLong =
        promised().planEnd(day(2, 5)).project("Bid").optional(900).task("Pitch", "Dev", 120);

    assertThat(lines(reasons(tooLong).about("Bid")))
        .singleElement()
        .asString()
        .startsWith("Proven: No plan can take it. Bid cannot meet its deadline of 2027-01-15")
        .contains("Plan end");
  }

  @Test
  void ofTwoBidsForTheSameWeekEachNamesTheOther() throws NoPlanException {
    Portfolios both = portfolio().person("Ann", "Dev");
    both.project("Rich").optional(900).deadline(day(1, 5)).task("Pitch", "Dev", 40);
    both.project("Poor").optional(200).deadline(day(1, 5)).task("Pitch", "Dev", 40);
    Reasons reasons = reasons(both).searching();

    assertThat(lines(reasons.about("Poor")))
        .anyMatch(line -> line.startsWith("Proven: No plan can take it as well as Rich."))
        .anyMatch(line -> line.endsWith("Rich, worth 900, would be left out."));
    assertThat(lines(reasons.about("Rich")))
        .last()
        .asString()
        .startsWith("Tried: In a short search without it, Poor, worth 200, would be taken.");
  }

  @Test
  void aLateCostCanEatUpABid() throws NoPlanException {
    Portfolios slow = promised().project("Bid").optional(100).due(day(1, 5)).lateCost(150);

    assertThat(lines(reasons(slow.task("Pitch", "Dev", 80)).about("Bid")))
        .contains(
            "Proven: Even with the firm to itself, it is at least 1 week late, and that late cost of 150 eats up its value.");
  }

  @Test
  void aBidThatARequiredProjectFollowsHasNoPrice() throws NoPlanException {
    Portfolios tied =
        bidding().optional(1).project("Sequel").afterProjects("Bid").task("More", "Dev", 8);

    assertThat(lines(reasons(tied).bids(5).get(0)))
        .containsExactly("Fact: It cannot be left out, since it comes before Sequel (After).");
  }

  @Test
  void whatASearchGainsByItselfIsToldApart() {
    Portfolios two = portfolio().person("Ann", "Dev").project("Urgent").due(day(1, 1));
    two.task("Fix", "Dev", 8).project("Calm").task("Tidy", "Dev", 8);
    Plan poor =
        new Plan(
            day(1, 1),
            Map.of(),
            List.of(),
            List.of(
                new Slot("Ann", "Calm", "Tidy", "Dev", day(1, 1), 0, 8),
                new Slot("Ann", "Urgent", "Fix", "Dev", day(1, 2), 0, 8)));
    Reasons reasons = Reasons.of(two.build(), poor).orElseThrow().searching();

    assertThat(lines(reasons.about("Urgent")))
        .last()
        .asString()
        .startsWith(
            "Tried: A short search betters this plan even with nothing changed: lateness would fall by 1.");
  }

  @Test
  void aTaskThatItsMaxLoadHoldsBackBlamesNoRole() throws NoPlanException {
    Portfolio firm =
        portfolio()
            .person("Ann", "Dev")
            .person("Bob", "Test")
            .leave("Bob", day(1, 1), day(1, 2))
            .project("Shop")
            .due(day(2, 5))
            .task("Check", "Test", 8)
            .task("Care", "Dev", 60)
            .maxLoad(0.25)
            .build();
    PlanResult result = Planner.plan(firm, OPTIONS);

    assertThat(result.bottleneck())
        .startsWith("Max load holds back Shop / Care")
        .doesNotContain("longest for");
    assertThat(Reasons.of(firm, result.plan()).orElseThrow().about("Shop").statements())
        .anyMatch(each -> each.text().startsWith("Care is held back by its own Max load"));
  }
}
