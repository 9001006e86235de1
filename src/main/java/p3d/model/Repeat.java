package p3d.model;

import java.util.Locale;

/** How the hours of standing work recur. */
public enum Repeat {
  /** They are needed in each week. What a week did not use lapses. */
  WEEKLY,
  /** They are needed in each month, spread over its weeks by their work days. */
  MONTHLY,
  /** They are the total, and what is left is spread over the weeks that are left. */
  SPREAD;

  /** Returns the name as a workbook has it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
