package p3d.model;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an earlier plan has already settled.
 *
 * @param weekOne the Monday of the earlier plan's week 1
 * @param asOf the first day that is planned again
 * @param fixed slots that the new plan must carry: all before {@code asOf}, those that bring a
 *     begun booking up to the minimum, and those that are frozen
 * @param doneHours the part of each estimate done before {@code asOf}; negative after an overrun
 * @param released people who have left or are away for long: their past work holds no seat on a
 *     team and no project to its manager
 * @param formerManagers each project's manager in the earlier plan
 * @param formerFuture the earlier plan's other slots, which the new plan follows where it can
 * @param ledger p3d's own record of how the past was counted; null if the plan has none
 * @param thaw the first day on which work may be added: {@code asOf}, or the Monday after a freeze
 */
public record History(
    LocalDate weekOne,
    LocalDate asOf,
    List<Slot> fixed,
    Map<NeedId, Double> doneHours,
    Set<String> released,
    Map<String, String> formerManagers,
    List<Slot> formerFuture,
    @Nullable Ledger ledger,
    LocalDate thaw) {
  public History {
    fixed = List.copyOf(fixed);
    doneHours = Map.copyOf(doneHours);
    released = Set.copyOf(released);
    formerManagers = Map.copyOf(formerManagers);
    formerFuture = List.copyOf(formerFuture);
  }

  /** Makes a history with no freeze. */
  public History(
      LocalDate weekOne,
      LocalDate asOf,
      List<Slot> fixed,
      Map<NeedId, Double> doneHours,
      Set<String> released,
      Map<String, String> formerManagers,
      List<Slot> formerFuture,
      @Nullable Ledger ledger) {
    this(weekOne, asOf, fixed, doneHours, released, formerManagers, formerFuture, ledger, asOf);
  }

  /** Makes a history with no ledger. */
  public History(
      LocalDate weekOne,
      LocalDate asOf,
      List<Slot> fixed,
      Map<NeedId, Double> doneHours,
      Set<String> released,
      Map<String, String> formerManagers,
      List<Slot> formerFuture) {
    this(weekOne, asOf, fixed, doneHours, released, formerManagers, formerFuture, null);
  }

  /** Returns the fixed slots that do not lie in the past. */
  public List<Slot> kept() {
    return fixed.stream().filter(slot -> !slot.date().isBefore(asOf)).toList();
  }
}
