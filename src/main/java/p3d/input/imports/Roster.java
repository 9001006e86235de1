package p3d.input.imports;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.text.Names;

/** Joins the sources' workers by name, so that files share their people. */
final class Roster {
  private Roster() {}

  /** Returns each worker under the key of their name. */
  static Map<String, Worker> of(List<Source> sources, Notes notes) {
    Map<String, Worker> workers = new LinkedHashMap<>();
    Map<String, Worker> bySpelling = new HashMap<>();
    for (Source source : sources) {
      for (Worker worker : source.workers) {
        Worker known = workers.putIfAbsent(Names.key(worker.name), worker);
        if (known != null) {
          merge(known, worker, notes);
          continue;
        }
        // "Lee, Ann" and "ann.lee" have the same words as "Ann Lee".
        String words =
            Stream.of(worker.name.replaceFirst("@.*", "").split("[ ,._]+", -1))
                .map(Names::bare)
                .sorted()
                .collect(Collectors.joining(" "));
        Worker alike = bySpelling.putIfAbsent(words, worker);
        if (alike != null) {
          notes.warn(
              worker.place,
              "This may be the same person as '" + alike.name + "', but they count as two.");
        }
      }
    }
    if (workers.isEmpty()) {
      workers.put("someone", new Worker("", "Someone"));
      notes.warn(
          Place.EVERYWHERE,
          "The files name no people, so 'Someone' does all the work. Put your own people in People.");
    }
    return workers;
  }

  private static void merge(Worker known, Worker other, Notes notes) {
    if (other.time != null && known.place.file().equals(other.place.file())) {
      notes.guessed(other.place, "Two resources have this name, and count as one person.");
    }
    known.role = first(known.role, other.role, "role", other, notes);
    known.units = first(known.units, other.units, "share of full time", other, notes);
    known.from = first(known.from, other.from, "first day", other, notes);
    known.until = first(known.until, other.until, "last day", other, notes);
    known.rate = first(known.rate, other.rate, "rate", other, notes);
    other.laterRates.forEach(known.laterRates::putIfAbsent);
    known.groups.addAll(other.groups);
    known.spareRoles.addAll(other.spareRoles);
    if (known.dips.isEmpty()) {
      known.dips.addAll(other.dips);
    } else if (!other.dips.isEmpty()) {
      first(known.dips, other.dips, "availability", other, notes);
    }
    WorkingTime time = known.time;
    if (time == null) {
      known.time = other.time;
    } else if (other.time != null) {
      first(time.week(), other.time.week(), "working week", other, notes);
      NavigableMap<LocalDate, WorkingTime.Off> off = new TreeMap<>(time.off());
      other
          .time
          .off()
          .forEach(
              (date, part) ->
                  off.merge(date, part, (one, two) -> one == two ? one : WorkingTime.Off.DAY));
      NavigableMap<LocalDate, Double> shortened = new TreeMap<>(other.time.shortened());
      shortened.putAll(time.shortened());
      known.time = new WorkingTime(time.week(), time.starts(), off, shortened);
    }
  }

  private static <T> @Nullable T first(
      @Nullable T known, @Nullable T other, String what, Worker worker, Notes notes) {
    if (known != null && other != null && !known.equals(other)) {
      notes.leftOut(
          worker.place,
          "Their " + what + " here. The one that was read first differs, and counts.");
    }
    return known == null ? other : known;
  }
}
