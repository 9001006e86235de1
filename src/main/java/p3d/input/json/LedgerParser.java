package p3d.input.json;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import p3d.input.InputException;
import p3d.model.Actual;
import p3d.model.Ledger;
import p3d.model.Ledger.Statement;
import p3d.model.NeedId;

/** Reads the key {@code ledger} of {@code plan.json}. */
final class LedgerParser {
  private interface Taker {
    void take(WorkEntry entry) throws InputException;
  }

  private LedgerParser() {}

  static Ledger read(JsonCursor json) throws IOException, InputException {
    LocalDate firstDay = null;
    List<Actual> opening = new ArrayList<>();
    NavigableMap<LocalDate, Double> dayHours = new TreeMap<>();
    Set<Ledger.Reported> reported = new LinkedHashSet<>();
    Set<Ledger.StandIn> standIns = new LinkedHashSet<>();
    Map<NeedId, Statement> statements = new LinkedHashMap<>();
    Map<NeedId, Double> surplus = new LinkedHashMap<>();
    Map<NeedId, Double> waived = new LinkedHashMap<>();
    Map<NeedId, Double> headStarts = new LinkedHashMap<>();
    Map<String, LocalDate> promised = new LinkedHashMap<>();
    for (String key = json.firstKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "firstDay" -> firstDay = json.date();
        case "opening" -> each(json, entry -> opening.add(actual(json, entry)));
        case "dayHours" -> each(json, entry -> dayHours.put(entry.date(), hours(json, entry)));
        case "reported" ->
            each(
                json,
                entry ->
                    reported.add(new Ledger.Reported(entry.person(), entry.date(), entry.until())));
        case "standIns" ->
            each(json, entry -> standIns.add(new Ledger.StandIn(entry.person(), entry.need())));
        case "statements" ->
            each(
                json,
                entry ->
                    statements.put(
                        entry.need(),
                        new Statement(entry.date(), entry.hours(), entry.remaining())));
        case "surplus" -> each(json, entry -> surplus.put(entry.need(), entry.hours()));
        case "waived" -> each(json, entry -> waived.put(entry.need(), hours(json, entry)));
        case "headStarts" -> each(json, entry -> headStarts.put(entry.need(), hours(json, entry)));
        case "promised" -> each(json, entry -> promised.put(entry.project(), entry.date()));
        default -> json.skip();
      }
    }
    json.required(dayHours.firstEntry(), "dayHours");
    return new Ledger(
        json.required(firstDay, "firstDay"),
        opening,
        dayHours,
        reported,
        standIns,
        statements,
        surplus,
        waived,
        headStarts,
        promised);
  }

  private static void each(JsonCursor json, Taker taker) throws IOException, InputException {
    json.list(
        () -> {
          WorkEntry entry = new WorkEntry(json);
          taker.take(entry);
          return entry;
        });
  }

  private static Actual actual(JsonCursor json, WorkEntry entry) throws InputException {
    NeedId need = entry.need();
    return new Actual(
        entry.person(), need.project(), need.task(), entry.date(), hours(json, entry), need.role());
  }

  private static double hours(JsonCursor json, WorkEntry entry) throws InputException {
    if (entry.hours() < 0) {
      throw json.fault("\"hours\" must be zero or more");
    }
    return entry.hours();
  }
}
