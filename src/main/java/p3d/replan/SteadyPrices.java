package p3d.replan;

/**
 * What a steady re-plan weighs against each other. The unit is an hour that someone loses from a
 * task in the current week.
 *
 * @param nextWeek the price of an hour in the week after
 * @param weeklyDecay the share of an hour's price that is left a week further on
 * @param leastHour the price of an hour in a far week
 * @param shuffled the share of its price for an hour that moves within its week
 * @param broughtForward the same for an hour that its person works sooner, in freed hours
 * @param task for each task that changes at all
 * @param allowance the share of the next four weeks' hours that may move at the plain price
 * @param leastAllowance the least of that, in one person's weeks
 * @param allowanceByNews the hours that it grows by for each that is added or lost
 * @param beyondAllowance for each further one of those hours
 * @param member for each person who joins a team
 * @param farManager in place of {@code manager} for a project that begins after the next four
 *     weeks, where hours are freed
 * @param tidiness for each point by which a task gets less tidy
 * @param lateWeek for a week past Due, of a project of middling priority
 * @param marginWeeks the time before its Due that a project had better leave free
 * @param marginShare of a late week's price, for each week of that which it uses
 * @param flowWeek for a week of such a project's finish
 * @param front multiplies the level that the user moved to the front
 * @param slip times the square of the weeks by which a project ends after both its former finish
 *     and its Due
 * @param steepestSlip the weeks of slip from which each further one costs the same
 * @param graceWeeks the slip beyond which each week also costs {@code beyondGrace}, where the
 *     allowance binds
 * @param droppedBid for a bid that the earlier plan had taken
 * @param meanBid for a bid of mean value that is left out
 * @param meanLateCost for a week of the mean Late cost, which then sets the price of value
 * @param overrun for each week by which a deadline is missed
 * @param threshold the weeks that the first hour beyond a deadline counts as
 * @param externalHour for a subcontractor's hour at their mean rate
 * @param tentativeWeek the most for a late week of a tentative project
 * @param tentativeBid the most for leaving one out
 * @param tentativeShare the most that its finish counts, against that of a project of middling
 *     priority
 */
public record SteadyPrices(
    double nextWeek,
    double weeklyDecay,
    double leastHour,
    double shuffled,
    double broughtForward,
    double task,
    double allowance,
    double leastAllowance,
    double allowanceByNews,
    double beyondAllowance,
    double member,
    double manager,
    double farManager,
    double tidiness,
    double lateWeek,
    double marginWeeks,
    double marginShare,
    double flowWeek,
    double front,
    double slip,
    double steepestSlip,
    int graceWeeks,
    double beyondGrace,
    double droppedBid,
    double meanBid,
    double meanLateCost,
    double overrun,
    double threshold,
    double externalHour,
    double tentativeWeek,
    double tentativeBid,
    double tentativeShare) {
  /** The weeks that people have arranged themselves by. */
  public static final int NEAR_WEEKS = 4;

  public static final SteadyPrices USUAL =
      new SteadyPrices(
          /* nextWeek= */ 0.3,

          /* weeklyDecay= */ 0.6,
          /* leastHour= */ 0.01,
          /* shuffled= */ 0.1,
          /* broughtForward= */ 0.3,
          /* task= */ 0.5,
          /* allowance= */ 0.07,
          /* leastAllowance= */ 3,
          /* allowanceByNews= */ 4,
          /* beyondAllowance= */ 15,
          /* member= */ 2,
          /* manager= */ 190,
          /* farManager= */ 20,
          /* tidiness= */ 0.01,
          /* lateWeek= */ 200,
          /* marginWeeks= */ 4,
          /* marginShare= */ 0.3,
          /* flowWeek= */ 4,
          /* front= */ 5,
          /* slip= */ 2,
          /* steepestSlip= */ 4,
          /* graceWeeks= */ 2,
          /* beyondGrace= */ 600,
          /* droppedBid= */ 100_000,
          /* meanBid= */ 4000,
          /* meanLateCost= */ 400,
          /* overrun= */ 4000,
          /* threshold= */ 0.4,
          /* externalHour= */ 0.5,
          /* tentativeWeek= */ 40,
          /* tentativeBid= */ 150,
          /* tentativeShare= */ 0.5);
}
