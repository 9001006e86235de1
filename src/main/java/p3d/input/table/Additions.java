package p3d.input.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import p3d.input.InputException;

/**
 * Keeps what the first release passed over from getting a file refused.
 *
 * <p>The sheets' readers report faults as usual. If one lies in the cell of an {@link Addition},
 * the cell is emptied, the fault becomes a warning, and the sheets are read again. If faults remain
 * that the input does not have without its additions, those that cause them are passed over whole.
 */
public final class Additions {
  /** Emptying a cell can bring another fault to light, as with one cycle after another. */
  private static final int MOST_ROUNDS = 10;

  /** Reads the sheets of a book. It may run several times, and so must keep no state. */
  public interface Reading<T> {
    T run() throws InputException;
  }

  private record BadCell(Addition addition, Row row, Column column) {}

  private final Findings findings;
  private final Conventions conventions;
  private final List<Addition> all = new ArrayList<>();
  private final Map<BadCell, String> badCells = new LinkedHashMap<>();
  private boolean refusedForGood;

  Additions(Findings findings, Conventions conventions) {
    this.findings = findings;
    this.conventions = conventions;
  }

  Addition add(String label, String name) {
    Addition addition = new Addition(label, name);
    all.add(addition);
    return addition;
  }

  void blame(Addition addition, Row row, Column column, String fault) {
    badCells.putIfAbsent(new BadCell(addition, row, column), fault);
  }

  /** Lets this reading's faults stand, though the input might open without its additions. */
  void refuseForGood() {
    refusedForGood = true;
  }

  /** Returns what the reading gives, or throws the faults that no addition causes. */
  public <T> T read(Reading<T> reading) throws InputException {
    Runnable rewind = findings.mark();
    Reading<T> afresh =
        () -> {
          rewind.run();
          conventions.forget();
          badCells.clear();
          refusedForGood = false;
          return reading.run();
        };
    try {
      return withoutBadCells(afresh);
    } catch (InputException refusal) {
      if (all.isEmpty() || refusedForGood) {
        throw refusal;
      }
      return withoutBadAdditions(afresh);
    } finally {
      all.forEach(addition -> addition.report(findings::warn));
    }
  }

  private <T> T withoutBadCells(Reading<T> reading) throws InputException {
    for (int round = 1; ; round++) {
      try {
        return reading.run();
      } catch (InputException refusal) {
        if (badCells.isEmpty() || round == MOST_ROUNDS) {
          throw refusal;
        }
        badCells.forEach(Additions::passOver);
      }
    }
  }

  private static void passOver(BadCell cell, String fault) {
    String outcome = cell.row().passOver(cell.column());
    cell.addition().notePassedOverCell(fault + (fault.endsWith("?") ? " " : ". ") + outcome);
  }

  private <T> T withoutBadAdditions(Reading<T> reading) throws InputException {
    all.forEach(addition -> addition.turn(false));
    // What this run throws is the input's own fault.
    reading.run();
    for (Addition addition : List.copyOf(all)) {
      addition.turn(true);
      try {
        withoutBadCells(reading);
      } catch (InputException refusal) {
        addition.giveUp(refusal.faults().get(0));
      }
    }
    return reading.run();
  }
}
