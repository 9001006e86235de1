package p3d.search;

import java.util.List;
import p3d.graph.Schedule;
import p3d.search.timefold.LocalSearch;

/** One method of search, for the length of one attempt. */
public interface Phase {
  String name();

  /** Returns its share of what the attempt has left. */
  double share();

  /** Returns into how many rounds to divide some moves. */
  int rounds(double moves);

  /** Returns whether it builds plans anew, and so does not go on from the worker's own. */
  boolean isConstructive();

  /** Runs one worker's round. The workers call this at the same time. */
  LocalSearch.Outcome run(Step step, int worker, Schedule from, LocalSearch timefold);

  /** Is told what a round found, before the next. */
  default void learn(Step step, List<LocalSearch.Outcome> outcomes) {}
}
