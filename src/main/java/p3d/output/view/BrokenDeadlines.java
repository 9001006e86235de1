package p3d.output.view;

import java.util.List;
import p3d.model.Slot;
import p3d.model.text.Words;
import p3d.planner.MissedDeadline;
import p3d.planner.PlanResult;

/**
 * The warning on a plan that misses deadlines.
 *
 * @param sentences one for each
 * @param allowed whether that was asked for. Otherwise the plan is a proposal for later dates
 */
public record BrokenDeadlines(List<String> sentences, boolean allowed) {
  /** Takes those that were moved to get a proposal, or else the result's own. */
  public static BrokenDeadlines of(PlanResult result, List<String> moved) {
    return moved.isEmpty()
        ? new BrokenDeadlines(
            result.missedDeadlines().stream().map(MissedDeadline::sentence).toList(), true)
        : new BrokenDeadlines(moved, false);
  }

  public boolean isEmpty() {
    return sentences.isEmpty();
  }

  public String title() {
    return (allowed ? "This plan misses " : "Proposal only: this plan breaks ")
        + (sentences.size() == 1 ? "a deadline" : Words.count(sentences.size(), "deadline"));
  }

  public String advice() {
    return allowed
        ? "No plan was found that keeps them all. Once later dates are agreed, enter them under Deadline."
        : "Everything below takes the later dates as agreed. Once they are, enter them under Deadline and plan again.";
  }

  /** Returns whether a slot is work that a missed deadline binds. */
  public static boolean binds(MissedDeadline missed, Slot slot) {
    return missed.project().equals(slot.project())
        && (missed.task() == null || slot.task().equals(missed.task()));
  }
}
