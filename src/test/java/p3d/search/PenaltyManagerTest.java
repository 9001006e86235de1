package p3d.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import p3d.tuning.SearchSettings;

class PenaltyManagerTest {
  @Test
  void thePriceRisesWhileLimitsArePassedAndFallsBackWithinItsRange() {
    PenaltyManager penalties = new PenaltyManager(new SearchSettings.Penalty(10, 50, 2));
    List<Double> prices = new ArrayList<>();
    for (boolean kept : List.of(true, false, false, false, true, true, true)) {
      penalties.register(kept);
      prices.add(penalties.price());
    }
    assertThat(prices).containsExactly(10.0, 20.0, 40.0, 50.0, 25.0, 12.5, 10.0);
  }
}
