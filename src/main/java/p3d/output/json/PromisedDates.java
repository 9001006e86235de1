package p3d.output.json;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import p3d.forecast.Forecast;
import p3d.model.Ledger;
import p3d.model.SavedPlan;

/** The dates that {@code plan.json} keeps as promised. */
public final class PromisedDates {
  private PromisedDates() {}

  /** Returns a plan whose ledger has a forecast's P80 date for each project that had none. */
  public static SavedPlan addedTo(SavedPlan saved, @Nullable Forecast forecast) {
    Ledger ledger = saved.ledger();
    if (ledger == null || forecast == null) {
      return saved;
    }
    Map<String, LocalDate> promised = new LinkedHashMap<>(ledger.promised());
    forecast.projects().forEach(dates -> promised.putIfAbsent(dates.project(), dates.p80()));
    return new SavedPlan(
        saved.plan(),
        saved.optimal(),
        saved.makespanWeeks(),
        saved.lowerBoundWeeks(),
        saved.finishWeeks(),
        saved.factors(),
        saved.doneHours(),
        saved.history(),
        saved.fingerprints(),
        new Ledger(
            ledger.firstDay(),
            ledger.opening(),
            ledger.dayHours(),
            ledger.reported(),
            ledger.standIns(),
            ledger.statements(),
            ledger.surplus(),
            ledger.waived(),
            ledger.headStarts(),
            promised),
        saved.ends());
  }
}
