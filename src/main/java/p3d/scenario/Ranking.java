package p3d.scenario;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import p3d.model.Level;
import p3d.model.Portfolio;
import p3d.model.SavedPlan;
import p3d.planner.PlanOptions;

/**
 * What one more person in each role, or the loss of each person, does to the plan.
 *
 * @param levels of the objective down to flow, in its order, by which the rows are ranked
 * @param today the best plan found for today's staff
 * @param hires the most useful first
 * @param losses the most harmful first, and last those of which nothing is known
 */
public record Ranking(List<Level> levels, Row today, List<Row> hires, List<Row> losses) {
  public Ranking {
    levels = List.copyOf(levels);
    hires = List.copyOf(hires);
    losses = List.copyOf(losses);
  }

  /** How far a row can be trusted. */
  public enum Certainty {
    /** No plan for that staff is better down to weeks or, where it has no figures, none exists. */
    PROVEN,
    /** The searches ran their course, and a second seed bears the result out. */
    CHECKED,
    /** A second seed does not bear out the difference that ranks it. */
    UNCLEAR,
    /** One short search, which may miss a gain and overstate a loss. */
    SHORT,
    /** The time limit ended before its turn. */
    NOT_TRIED
  }

  /**
   * One staff's result.
   *
   * @param subject the role hired, or the person lost
   * @param figures null where no plan was found
   * @param neededFrom for a hire who brings a gain, the latest first day that was found to keep it
   */
  public record Row(
      String subject,
      @Nullable Figures figures,
      Certainty certainty,
      @Nullable LocalDate neededFrom) {}

  /** Tries every variant of a portfolio that has no plan yet. */
  public static Ranking of(Portfolio portfolio, PlanOptions options) {
    return new Ranker(Trial.of(portfolio, options), new Staffs(portfolio, null), options).rank();
  }

  /**
   * Does the same for a change on a day of a running plan. Every variant is planned afresh, since a
   * steady re-plan would leave a hire with little to do.
   *
   * @throws IllegalArgumentException if the plan does not go with the portfolio or the day
   */
  public static Ranking of(
      Portfolio portfolio, SavedPlan earlier, LocalDate asOf, PlanOptions options) {
    return new Ranker(
            Trial.of(portfolio, earlier, asOf, options.withAfresh(true)),
            new Staffs(portfolio, asOf),
            options)
        .rank();
  }
}
