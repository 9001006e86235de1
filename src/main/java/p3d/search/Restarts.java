package p3d.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import p3d.construction.Drafter;
import p3d.search.timefold.LocalSearch;
import p3d.search.timefold.model.Objective;

/** What the constructive phases pass on to each other: the best priority rule, and its schedule. */
final class Restarts {
  private final Drafter.Draft first;
  private Drafter.Draft draft;

  Restarts(Drafter.Draft first) {
    this.first = first;
    draft = first;
  }

  Drafter.Draft first() {
    return first;
  }

  /** Goes back to the first rule, since one that has led nowhere would only be found again. */
  void forget() {
    draft = first;
  }

  Drafter.Draft draft() {
    return draft;
  }

  /**
   * Goes on from the best of a round.
   *
   * @param whole whether its rule placed all tasks, without which the rule says little
   */
  void keepBest(List<LocalSearch.Outcome> outcomes, Objective objective, boolean whole) {
    LocalSearch.Outcome best =
        Collections.min(
            outcomes, Comparator.comparing(LocalSearch.Outcome::reached, objective.order()));
    draft =
        new Drafter.Draft(
            best.reached(), whole ? Objects.requireNonNull(best.rule()) : draft.rule());
  }
}
