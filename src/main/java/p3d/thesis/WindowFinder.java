package p3d.thesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import p3d.model.Portfolio;

/** Works out the windows C, C2 and CS of sections 3.3.1 and 3.6. */
final class WindowFinder {
  private final Portfolio portfolio;
  private final Instance instance;
  private final Milp milp;
  private final int lastWeek;
  private final List<String> guessed = new ArrayList<>();

  /** No window reaches beyond {@code lastWeek}. */
  WindowFinder(Portfolio portfolio, Instance instance, Milp milp, int lastWeek) {
    this.portfolio = portfolio;
    this.instance = instance;
    this.milp = milp;
    this.lastWeek = lastWeek;
  }

  /** Returns the windows by project name, and leaves part of the time for the model itself. */
  Map<String, Window> find(WindowRule rule, Deadline deadline) {
    Map<String, Integer> earliest = earliestFinishes(deadline.share(2));
    Map<String, Window> windows = new LinkedHashMap<>();
    ThesisWindows.latestFinishWeeks(portfolio, earliest)
        .forEach(
            (name, latest) -> {
              int first = Objects.requireNonNull(earliest.get(name));
              windows.put(name, new Window(Math.min(lastWeek, first), Math.min(lastWeek, latest)));
            });
    if (rule == WindowRule.C2) {
      pinAllButLastTwo(windows);
    } else if (rule == WindowRule.CS) {
      pinOneByOne(windows, deadline.share(2));
    }
    return windows;
  }

  /** Returns the projects for which the solver settled nothing, so that a formula stood in. */
  List<String> guessed() {
    return guessed.stream().distinct().toList();
  }

  /** Algorithm 1: each project is solved alone. Equal projects are solved once. */
  private Map<String, Integer> earliestFinishes(Deadline deadline) {
    ClosedForm closedForm = new ClosedForm(instance.staff());
    int kinds = (int) instance.chains().stream().map(Chain::stages).distinct().count();
    Map<List<Stage>, Outcome> solved = new HashMap<>();
    Map<String, Integer> earliest = new LinkedHashMap<>();
    for (Chain chain : instance.chains()) {
      Chain alone = chain.fromWeekOne();
      int weeks = Horizon.capped(closedForm.finishWeek(alone).orElse(1));
      Outcome outcome = solved.get(chain.stages());
      if (outcome == null) {
        outcome =
            milp.solveGrowing(
                instance.withChains(List.of(alone)),
                Math.min(lastWeek, weeks + 1),
                deadline.share(kinds - solved.size()));
        solved.put(chain.stages(), outcome);
      }
      if (outcome.verdict() == Verdict.OPTIMAL) {
        weeks = outcome.makespan();
      } else {
        guessed.add(chain.name());
      }
      earliest.put(chain.name(), chain.startWeek() - 1 + weeks);
    }
    return earliest;
  }

  private void pinAllButLastTwo(Map<String, Window> windows) {
    List<Chain> order = sortedBy(windows, Window::latest);
    for (Chain chain : order.subList(0, Math.max(0, order.size() - 2))) {
      windows.put(chain.name(), Window.pinned(windowOf(chain, windows).latest()));
    }
  }

  /**
   * The second project is pinned to the optimum of the first two, the third of three, and so on.
   */
  private void pinOneByOne(Map<String, Window> windows, Deadline deadline) {
    List<Chain> order = sortedBy(windows, Window::earliest);
    int pin = windowOf(order.get(0), windows).earliest();
    for (int count = 2; count <= order.size(); count++) {
      windows.put(order.get(count - 2).name(), Window.pinned(pin));
      Chain next = order.get(count - 1);
      Window window = windowOf(next, windows);
      int latest = Math.max(pin, window.latest());
      windows.put(next.name(), new Window(window.earliest(), latest));
      if (count < order.size()) {
        Instance first = instance.withChains(order.subList(0, count));
        Outcome outcome =
            Milp.fits(first, latest)
                ? milp.solve(first, windows, latest, deadline.share(order.size() - count))
                : Outcome.unbuilt(Verdict.UNKNOWN, latest);
        if (outcome.verdict().hasSolution()) {
          pin = Math.max(pin, outcome.makespan());
        } else {
          pin = latest;
          guessed.add(next.name());
        }
      }
    }
  }

  private List<Chain> sortedBy(Map<String, Window> windows, ToIntFunction<Window> week) {
    return instance.chains().stream()
        .sorted(Comparator.comparingInt(chain -> week.applyAsInt(windowOf(chain, windows))))
        .toList();
  }

  private static Window windowOf(Chain chain, Map<String, Window> windows) {
    return Objects.requireNonNull(windows.get(chain.name()));
  }
}
