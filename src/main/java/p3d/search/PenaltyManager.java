package p3d.search;

import p3d.tuning.SearchSettings;

/**
 * The price of passing a limit, during one phase. It is low enough to pass through while the search
 * keeps coming back, and rises while it does not.
 */
final class PenaltyManager {
  private final SearchSettings.Penalty settings;
  private double price;

  PenaltyManager(SearchSettings.Penalty settings) {
    this.settings = settings;
    price = settings.least();
  }

  double price() {
    return price;
  }

  /** Is told whether a round ended within the limits. */
  void register(boolean kept) {
    double next = kept ? price / settings.factor() : price * settings.factor();
    price = Math.max(settings.least(), Math.min(settings.most(), next));
  }
}
