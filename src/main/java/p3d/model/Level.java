package p3d.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The levels of the objective, in their order. Less is better on each. */
public enum Level {
  /**
   * What the bids left out would earn, late costs, and the cost of external hours. It counts only
   * in front.
   */
  MARGIN,
  /**
   * The value of the bids left out, and late costs. Like the next two, it leaves tentative projects
   * aside.
   */
  VALUE_LEFT_OUT,
  LATENESS,
  /** The hours of subcontractors times their rates. */
  EXTERNAL_COST,
  /** This and the next two are the three before them, for tentative projects. */
  TENTATIVE_VALUE,
  TENTATIVE_LATENESS,
  TENTATIVE_EXTERNAL_COST,
  MAKESPAN,
  FLOW,
  CHANGES,
  PROMPTNESS,
  TIDINESS;

  /** The default objective. */
  public static final List<Level> USUAL = List.copyOf(EnumSet.range(VALUE_LEFT_OUT, TIDINESS));

  /** Returns the objective with this level in front. */
  public List<Level> first() {
    return Stream.concat(Stream.of(this), USUAL.stream().filter(level -> level != this)).toList();
  }

  /** Returns the name as people read it, such as "value left out". */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
