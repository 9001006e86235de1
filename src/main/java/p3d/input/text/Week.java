package p3d.input.text;

/**
 * The working week, which says how many hours a day and a week are.
 *
 * @param fullTime less than {@link #hours} where some days are short
 */
public record Week(double dayHours, int days, double fullTime) {
  public Week(double dayHours, int days) {
    this(dayHours, days, dayHours * days);
  }

  public double hours() {
    return dayHours * days;
  }
}
