package p3d.planner;

import java.util.List;

/**
 * How much a re-plan disturbs.
 *
 * @param movedShare of the hours that the earlier plan booked in the next four weeks, the share
 *     that their person no longer has on that task in that week
 * @param sentences what moved, who takes over, which deadlines forced it, and what planning afresh
 *     would gain
 * @param movedShareOfAll the same share of all coming hours
 * @param droppedBids a sentence for each bid that the earlier plan took and this one does not, with
 *     the date that would keep it
 */
public record Steadiness(
    double movedShare, List<String> sentences, double movedShareOfAll, List<String> droppedBids) {
  /** Copies the lists. */
  public Steadiness {
    sentences = List.copyOf(sentences);
    droppedBids = List.copyOf(droppedBids);
  }

  /** Makes one for a plan that drops no bid, and has no work after four weeks. */
  public Steadiness(double movedShare, List<String> sentences) {
    this(movedShare, sentences, movedShare, List.of());
  }
}
