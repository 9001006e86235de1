package p3d.replan;

/**
 * What a steady re-plan weighs against each other. The unit is an hour that someone loses from a
 * task in the current week.
 *
 * @param weeklyDecay the share of an hour's price that is left a week further on
 * @param leastHour the price of an hour in a far week
 * @param shuffled the share of its price for an hour that moves within its week
 * @param broughtForward the same for an hour that its person works sooner, in freed hours
 * @param task for each task that changes at all
 * @param allowance the share of the next four weeks' hours that may move at the plain price
 * @param beyondAllowance for each further one of those hours
 * @param member for each person who joins a team
 * @param tidiness for each point by which a task gets less tidy
 * @param lateWeek for a week past Due, of a project of middling priority
 * @param flowWeek for a week of such a project's finish
 * @param front multiplies the level that the user moved to the front
 * @param slip times the square of the weeks by which a project ends after its former finish
 * @param graceWeeks the slip beyond which each week also costs {@code beyondGrace}
 * @param droppedBid for a bid that the earlier plan had taken
 * @param meanBid for a bid of mean value that is left out
 * @param meanLateCost for a week of the mean Late cost, which then sets the price of value
 * @param overrun for each week by which a deadline is missed
 * @param threshold the weeks that the first hour beyond the grace or a deadline counts as
 */
public record SteadyPrices(
    double weeklyDecay,
    double leastHour,
    double shuffled,
    double broughtForward,
    double task,
    double allowance,
    double beyondAllowance,
    double member,
    double manager,
    double tidiness,
    double lateWeek,
    double flowWeek,
    double front,
    double slip,
    int graceWeeks,
    double beyondGrace,
    double droppedBid,
    double meanBid,
    double meanLateCost,
    double overrun,
    double threshold) {
  /** The weeks that people have arranged themselves by. */
  public static final int NEAR_WEEKS = 4;

  public static final SteadyPrices USUAL =
      new SteadyPrices(
          /* weeklyDecay= */ 0.8,
          /* leastHour= */ 0.1,
          /* shuffled= */ 0.1,
          /* broughtForward= */ 0.1,
          /* task= */ 2,
          /* allowance= */ 0.07,
          /* beyondAllowance= */ 50,
          /* member= */ 8,
          /* manager= */ 2000,
          /* tidiness= */ 0.05,
          /* lateWeek= */ 30,
          /* flowWeek= */ 4,
          /* front= */ 5,
          /* slip= */ 10,
          /* graceWeeks= */ 2,
          /* beyondGrace= */ 1000,
          /* droppedBid= */ 100_000,
          /* meanBid= */ 600,
          /* meanLateCost= */ 60,
          /* overrun= */ 2000,
          /* threshold= */ 0.4);
}
