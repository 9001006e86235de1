package p3d.tuning;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Map;

/** The tuning values of the drafts and the search. {@code search.properties} explains each. */
public record SearchSettings(
    Size size,
    Placer placer,
    Pipeline pipeline,
    Construction construction,
    Rule rule,
    RuleSearch ruleSearch,
    Ruin ruin,
    Chance chance,
    Recreate recreate,
    Score score,
    Shadow shadow,
    Penalty penalty,
    Annealing annealing,
    Effort effort,
    Steady steady) {

  /** The values that p3d plans with. */
  public static final SearchSettings DEFAULT = SettingsFile.with(Map.of());

  /** Limits a value. Without it, a whole number is at least 1, and any other at least 0. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  @interface Within {
    double least() default 0;

    double most() default 1;
  }

  public record Size(int large, int exactBookings, int lateBookings, int polishBookings) {}

  public record Placer(
      int spareLooks,
      @Within(least = 1, most = 12) int mates,
      @Within(least = 1, most = 1000) int tries,
      int usualTeam,
      @Within(most = 10) double sharpness,
      @Within(least = 0.001) double lowestPrice) {}

  public record Pipeline(
      @Within(least = 2, most = 100) int draftPeriods,
      @Within(least = 2, most = 100) int periods,
      int leastMoves,
      @Within(least = 0.1) double usable,
      @Within double leftOver,
      @Within double longer,
      @Within double spread) {}

  public record Construction(int spareTasks, double stretch, double idleWeeks) {}

  public record Rule(
      double smallFirst,
      double margin,
      double dueMargin,
      double fade,
      double stretch,
      double wastePrice,
      double overduePrice,
      double startPrice,
      double speed,
      double keyPrice,
      double bandGap,
      @Within double leastMerit) {}

  public record RuleSearch(
      @Within double share,
      @Within double datedShare,
      @Within double whole,
      double stride,
      int evenProjects,
      int passesPerMemory) {}

  public record Ruin(
      @Within double byProject,
      @Within double troubled,
      @Within(most = 100) int rivals,
      @Within double oneMore) {}

  public record Chance(@Within double mostly, @Within double sometimes, @Within double rarely) {}

  public record Recreate(
      @Within double limited,
      @Within(most = 520) double graceWeeks,
      @Within(most = 520) double datedGraceWeeks,
      double wastePrice) {}

  public record Score(
      double held,
      double lower,
      double bid,
      double lateCost,
      @Within double hours,
      @Within double flowHours,
      double earlyWork) {}

  public record Shadow(@Within double usable, @Within double share) {}

  public record Penalty(
      @Within(least = 0.001, most = 1e6) double least,
      double most,
      @Within(least = 1, most = 100) double factor) {}

  public record Annealing(
      int rounds,
      double lateness,
      double makespan,
      double flow,
      @Within double cooling,
      double promptness,
      double tidiness) {}

  public record Effort(
      int movesASecond,
      int movesATask,
      int datedMovesATask,
      @Within double latenessShare,
      @Within double makespanShare,
      @Within double polishShare,
      int tasksAfterProof,
      double warmUpSeconds) {}

  public record Steady(int moves, double temperature, @Within double shiftShare, int attempts) {}
}
