package p3d.output.money;

/**
 * The hours and money of some work. Tentative work is kept apart, and counts in none of the others.
 */
public final class Sums {
  double hours;
  double revenue;
  double cost;
  double billableHours;
  double unratedHours;
  double unbilledHours;
  double tentativeRevenue;
  double tentativeCost;
  double expectedRevenue;

  Sums() {}

  void add(Sums other) {
    hours += other.hours;
    revenue += other.revenue;
    cost += other.cost;
    billableHours += other.billableHours;
    unratedHours += other.unratedHours;
    unbilledHours += other.unbilledHours;
    tentativeRevenue += other.tentativeRevenue;
    tentativeCost += other.tentativeCost;
    expectedRevenue += other.expectedRevenue;
  }

  public double hours() {
    return hours;
  }

  public double revenue() {
    return cents(revenue);
  }

  public double cost() {
    return cents(cost);
  }

  public double margin() {
    return cents(revenue - cost);
  }

  /** Returns the hours of the firm's own people that earn something. */
  public double billableHours() {
    return billableHours;
  }

  /** Returns the hours, tentative ones too, that a cost leaves out for lack of a Rate. */
  public double unratedHours() {
    return unratedHours;
  }

  /**
   * Returns the hours, tentative ones too, that a revenue leaves out for lack of a Price or Bill
   * rate.
   */
  public double unbilledHours() {
    return unbilledHours;
  }

  public double tentativeRevenue() {
    return cents(tentativeRevenue);
  }

  public double tentativeCost() {
    return cents(tentativeCost);
  }

  /** Returns the revenue, and that of tentative work times its chance. */
  public double expectedRevenue() {
    return cents(expectedRevenue);
  }

  /** Returns the cost with that of tentative work. */
  public double wholeCost() {
    return cents(cost + tentativeCost);
  }

  public double wholeRevenue() {
    return cents(revenue + tentativeRevenue);
  }

  private static double cents(double amount) {
    return Math.rint(amount * 100) / 100 + 0.0;
  }
}
