package p3d.past;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.model.Ledger.Statement;
import p3d.model.Need;
import p3d.model.NeedId;
import p3d.model.Portfolio;
import p3d.model.past.Effort;
import p3d.model.past.HeldMeetings;
import p3d.model.past.TaskIndex;
import p3d.model.text.Words;

/**
 * Decides which needs are finished. A timesheet tells that hours are spent, not that work is over,
 * so a meeting that it reports, and work that it leaves just short, have their last hours waived.
 */
final class Endings {
  /** Less than this share of an estimate is the estimate's error, and not work to do. */
  private static final double SLIGHT = 0.1;

  private final Portfolio portfolio;
  private final PastWork past;
  private final Effort worked;
  private final HeldMeetings held;
  private final Set<NeedId> straddling;
  private final Map<NeedId, Double> waivedBefore;
  private final Remarks remarks;

  /** Starts with what was waived before, which stays for needs that have left the input. */
  final Map<NeedId, Double> waived;

  /** Takes the needs that the earlier plan has on both sides of the as-of day. */
  Endings(
      Portfolio portfolio,
      TaskIndex tasks,
      PastWork past,
      Effort worked,
      Set<NeedId> straddling,
      Map<NeedId, Double> waivedBefore,
      Remarks remarks) {
    this.portfolio = portfolio;
    this.past = past;
    this.worked = worked;
    this.waivedBefore = waivedBefore;
    this.remarks = remarks;
    held = new HeldMeetings(past.reportedWork(), tasks);
    this.straddling = straddling;
    waived = new LinkedHashMap<>(waivedBefore);
  }

  /**
   * Returns whether a need's last hours are waived.
   *
   * @param left by the hours worked
   * @param wasToBe whether the earlier plan had it finished by now
   * @param statement its last Remaining or Done, which only later work can overtake
   */
  boolean settle(
      NeedId id, Need need, double left, boolean wasToBe, @Nullable Statement statement) {
    boolean isDone = left <= Need.TOLERANCE;
    LocalDate since = statement == null ? LocalDate.MIN : statement.date();
    boolean wasHeld = held.since(id, since) && !isUnderWay(id, need);
    boolean isSlight =
        wasToBe
            && left < SLIGHT * need.hours() - Need.TOLERANCE
            && (past.fallsShort(id) || waivedBefore.containsKey(id))
            && worked.since(id, since) > 0;
    if (!isDone && (wasHeld || isSlight)) {
      if (waived.put(id, left) == null) {
        note(id, wasHeld, left, remarks);
      }
      return true;
    }
    boolean reopens = waived.remove(id) != null;
    if (isDone != wasToBe && (reopens || !portfolio.actuals().isEmpty())) {
      remarks.add(
          isDone
              ? "Actuals uses up the estimate sooner than planned, so this work counts as done: %s. If it is not, fill in Remaining."
              : "Work that was to be done by now has hours left, which are planned: %s. If it is done, set Remaining to 0.",
          Remarks.name(id));
    }
    return false;
  }

  /** A workshop of several days is not over because its first day is reported. */
  private boolean isUnderWay(NeedId id, Need need) {
    return need.hours() > portfolio.settings().dayHours() && straddling.contains(id);
  }

  static void note(NeedId id, boolean wasHeld, double left, Remarks remarks) {
    remarks.addToConfirm(
        "By Actuals, this work counts as finished although it has hours left: %s. If it is not, fill in Remaining.",
        wasHeld
            ? id.project() + " / " + id.task() + " (a meeting that was held)"
            : Remarks.name(id) + " with " + Words.number(left) + " h left");
  }
}
