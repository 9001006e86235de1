package p3d.graph;

import java.util.ArrayList;
import java.util.List;

/** What the next node waits for: links to other nodes, and a clock for all that is settled. */
final class Waits {
  private final TaskGraph graph;
  private final boolean works;

  /** They lack the index of the next node, which may yet change. */
  private final List<Link> links = new ArrayList<>();

  /* What is settled about its start, and about its end. */
  long clock = Handover.NO_CLOCK;
  long endClock = Handover.NO_CLOCK;
  boolean open;

  /**
   * @param works whether the next node has work. Without it, it overlaps nothing, and its start is
   *     its end
   */
  Waits(TaskGraph graph, boolean works) {
    this.graph = graph;
    this.works = works;
  }

  /** Waits for an end, with no lag. */
  void add(Handover before) {
    add(before, false, false, 0);
  }

  void add(Handover before, boolean fromStart, boolean toEnd, double lagHours) {
    int own = Math.min(graph.calendar().stepsCovering(lagHours), graph.lastClock());
    int lag = before.hasWork() && works ? own : Math.max(0, own);
    open |= before.open();
    bind(before, fromStart, toEnd && works, lag);
    if (!fromStart && before.duration() > 0) {
      bind(before, true, toEnd && works, before.duration() + lag);
      if (lag < 0 && !toEnd) {
        bind(before, true, true, before.duration());
      }
    }
  }

  private void bind(Handover before, boolean fromStart, boolean toEnd, int lag) {
    TaskNode node = before.node();
    boolean started = before.firstStep() != Handover.NO_CLOCK;
    long settled = (fromStart && started ? before.firstStep() : before.clock()) + lag;
    endClock = toEnd ? Math.max(endClock, settled) : endClock;
    clock = toEnd ? clock : Math.max(clock, settled);
    if (node != null && !(fromStart && started)) {
      boolean ofStart = fromStart && before.hasWork();
      Link.Kind kind =
          toEnd
              ? ofStart ? Link.Kind.START_TO_END : Link.Kind.END_TO_END
              : ofStart
                  ? Link.Kind.FROM_START
                  : lag < 0 && !started ? Link.Kind.FROM_END_ONCE_STARTED : Link.Kind.FROM_END;
      links.add(new Link(node.index(), -1, lag, kind));
    }
  }

  void bindEndTo(TaskNode milestone) {
    links.add(new Link(milestone.index(), -1, 0, Link.Kind.END_TO_END));
  }

  /** Returns the links of the node that is added next. */
  List<Link> links() {
    return links.stream()
        .map(link -> new Link(link.before(), graph.tasks().size(), link.lag(), link.kind()))
        .toList();
  }
}
