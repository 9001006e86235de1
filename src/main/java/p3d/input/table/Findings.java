package p3d.input.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import p3d.input.InputException;
import p3d.model.text.Notes;
import p3d.model.text.Words;

/** Collects the faults, warnings and notes of one input, so that all are reported together. */
public final class Findings {
  private static final int MOST_FAULTS = 1_000;
  private static final int MOST_NOTES = 50;
  private static final int MOST_ADDED_FAULTS = 10;
  private static final int MOST_OF_A_KIND = 3;
  private static final int MOST_SUGGESTIONS = 100;

  private record Fault(Sheet sheet, int row, String message) {}

  private final Set<Fault> faults = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<String, Integer> kinds = new LinkedHashMap<>();
  private boolean faultsLeftOut;
  private int notesLeftOut;
  private int addedFaults;
  private Sheet addedSheet = Sheet.ACTUALS;
  private int suggestions;

  /** Row 0 stands for the sheet as a whole. The reader of an added sheet must pass the row over. */
  public void fault(Sheet sheet, int row, String message) {
    if (sheet.isAddition()) {
      addedSheet = sheet;
      String note =
          message
              + (message.endsWith("?") ? " " : ". ")
              + (row == 0 ? "The sheet" : "The row")
              + " is passed over";
      if (row == 0 || ++addedFaults <= MOST_ADDED_FAULTS) {
        warn(note);
      }
    } else if (faults.size() < MOST_FAULTS) {
      faults.add(new Fault(sheet, row, message));
    } else {
      faultsLeftOut = true;
    }
  }

  public void note(String message) {
    if (notes.size() < MOST_NOTES) {
      notes.add(message);
    } else {
      notesLeftOut++;
    }
  }

  /** For a note that may fit every row of a place: the first few are kept, the others counted. */
  void noteFew(String place, String message) {
    if (kinds.merge(place, 1, Integer::sum) <= MOST_OF_A_KIND) {
      note(message);
    }
  }

  /** For what the plan lacks or may misread. No number of notes crowds it out. */
  public void warn(String message) {
    notes.add(Notes.warning(message));
  }

  /** Like {@link #noteFew}, for a warning. */
  void warnFew(String place, String message) {
    if (kinds.merge(Notes.warning(place), 1, Integer::sum) <= MOST_OF_A_KIND) {
      warn(message);
    }
  }

  /** Returns an action that forgets all that is found from now on. */
  Runnable mark() {
    List<Fault> earlierFaults = List.copyOf(faults);
    List<String> earlierNotes = List.copyOf(notes);
    Map<String, Integer> earlierKinds = new LinkedHashMap<>(kinds);
    boolean earlierFaultsLeftOut = faultsLeftOut;
    int earlierNotesLeftOut = notesLeftOut;
    int earlierAddedFaults = addedFaults;
    return () -> {
      faults.clear();
      faults.addAll(earlierFaults);
      notes.clear();
      notes.addAll(earlierNotes);
      kinds.clear();
      kinds.putAll(earlierKinds);
      faultsLeftOut = earlierFaultsLeftOut;
      notesLeftOut = earlierNotesLeftOut;
      addedFaults = earlierAddedFaults;
      suggestions = 0;
    };
  }

  /** Returns whether to look for one more close name; each search reads all known names. */
  public boolean maySuggest() {
    return suggestions++ < MOST_SUGGESTIONS;
  }

  /** Throws the faults, if there are any, in the order of their sheets and rows. */
  public void throwFaults() throws InputException {
    if (faults.isEmpty()) {
      return;
    }
    Stream<String> lines =
        faults.stream()
            .sorted(Comparator.comparing(Fault::sheet).thenComparingInt(Fault::row))
            .map(Fault::message);
    Stream<String> more =
        faultsLeftOut ? Stream.of("... and more; mend these first") : Stream.empty();
    throw new InputException(Stream.concat(lines, more).toList());
  }

  public void reportNotes(Consumer<String> listener) {
    notes.forEach(listener);
    kinds.forEach(
        (place, count) -> {
          if (count > MOST_OF_A_KIND) {
            listener.accept(
                place + ": the same holds for " + Words.count(count - MOST_OF_A_KIND, "more row"));
          }
        });
    if (addedFaults > MOST_ADDED_FAULTS) {
      listener.accept(
          Notes.warning(
              "... and "
                  + Words.count(addedFaults - MOST_ADDED_FAULTS, "more fault")
                  + " in "
                  + addedSheet.title()
                  + ", whose rows are passed over"));
    }
    if (notesLeftOut > 0) {
      listener.accept("... and " + Words.count(notesLeftOut, "more note"));
    }
  }
}
