package p3d.bounds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import p3d.model.grid.Demand;
import p3d.model.grid.Grid;
import p3d.model.grid.Job;
import p3d.model.grid.Venture;
import p3d.model.grid.Worker;
import p3d.model.text.Words;

/** Finds why a project cannot be staffed, however much time it is given. */
final class TeamConflicts {
  static final int NAMES_SHOWN = 8;

  /** Stands for whichever manager the project gets, as no second one may work on it. */
  private static final int THE_MANAGER = -1;

  private final Grid grid;
  private final Venture venture;

  private TeamConflicts(Grid grid, Venture venture) {
    this.grid = grid;
    this.venture = venture;
  }

  /** Returns the reason in a sentence, if there is one. */
  static Optional<String> find(Grid grid, Venture venture) {
    TeamConflicts finder = new TeamConflicts(grid, venture);
    Optional<String> found =
        finder
            .pinnedManagers()
            .or(finder::workForDifferentManagers)
            .map(reason -> venture.name() + ": " + reason);
    for (Job job : venture.jobs()) {
      if (found.isEmpty()) {
        found =
            finder
                .seats(job)
                .or(() -> finder.roles(job))
                .map(reason -> venture.name() + " / " + job.task().name() + ": " + reason);
      }
    }
    return found;
  }

  static String names(List<Worker> workers) {
    return Words.list(workers.stream().map(worker -> worker.person().name()).toList(), NAMES_SHOWN);
  }

  private Optional<String> pinnedManagers() {
    if (!venture.managers().isEmpty() || grid.managers().isEmpty()) {
      return Optional.empty();
    }
    List<String> pinned = venture.project().pinnedPeople();
    List<Worker> tied =
        grid.managers().stream().filter(worker -> pinned.contains(worker.person().name())).toList();
    return Optional.of(
        (tied.size() > 1
                ? "its pins name " + names(tied)
                : "its pins and past work tie several people to it")
            + ", who"
            + onlyOneManager());
  }

  /** Finds work that only managers can do, and no one manager all of it. */
  private Optional<String> workForDifferentManagers() {
    Set<Worker> able = null;
    List<String> parts = new ArrayList<>();
    for (Job job : venture.jobs()) {
      for (Demand demand : job.demands()) {
        List<Worker> candidates = demand.candidates();
        if (!candidates.isEmpty()
            && candidates.size() < grid.managers().size()
            && candidates.stream().allMatch(Worker::manages)) {
          able = able == null ? new HashSet<>(candidates) : able;
          able.retainAll(candidates);
          parts.add(
              "only "
                  + names(candidates)
                  + " can do "
                  + job.task().name()
                  + " as "
                  + demand.trade().name());
        }
      }
    }
    return able == null || !able.isEmpty()
        ? Optional.empty()
        : Optional.of(String.join(", and ", parts) + ". They" + onlyOneManager());
  }

  private String onlyOneManager() {
    return " hold the role "
        + grid.settings().managerRole()
        + ", and only one such person may work on a project.";
  }

  private Optional<String> seats(Job job) {
    List<Worker> pinned = new ArrayList<>();
    int fewest = 0;
    for (Demand demand : job.demands()) {
      pinned.addAll(demand.required());
      fewest += job.fewestSeats(demand);
    }
    if (pinned.size() > 1 && Set.copyOf(pinned).size() < pinned.size()) {
      return Optional.of(
          "its pins give one person two roles ("
              + names(pinned)
              + "), but a person takes one role in a task.");
    }
    int veterans = job.past().veterans().size();
    return fewest <= job.seats()
        ? Optional.empty()
        : Optional.of(
            (pinned.isEmpty() ? "its roles" : "its roles and pins (" + names(pinned) + ")")
                + " need "
                + Words.count(fewest + (long) veterans, "person")
                + (veterans > 0 ? ", with those who have worked on it" : "")
                + ", but Max people is "
                + job.task().teamLimit(grid.settings())
                + ".");
  }

  /** Matches each role to a different person. */
  private Optional<String> roles(Job job) {
    if (job.demands().size() == 1
        || job.demands().stream().anyMatch(demand -> demand.candidates().isEmpty())) {
      return Optional.empty();
    }
    Map<Integer, Demand> taken = new HashMap<>();
    for (Demand demand : job.demands()) {
      Set<Integer> tried = new HashSet<>();
      if (!match(job, demand, taken, tried)) {
        List<Demand> rivals =
            job.demands().stream()
                .filter(
                    each ->
                        each.equals(demand)
                            || tried.stream().map(taken::get).anyMatch(each::equals))
                .toList();
        List<Worker> people =
            rivals.stream().flatMap(each -> each.candidates().stream()).distinct().toList();
        boolean managers =
            people.stream().filter(Worker::manages).count() > 1
                || people.stream().anyMatch(this::isBarred);
        return Optional.of(
            "only "
                + names(people)
                + " can work on it as "
                + rivals.stream()
                    .map(each -> each.trade().name())
                    .collect(Collectors.joining(" and as "))
                + ". A person takes one role in a task"
                + (managers
                    ? ", and of those who hold the role "
                        + grid.settings().managerRole()
                        + " only the project's own manager may work on it."
                    : "."));
      }
    }
    return Optional.empty();
  }

  private boolean match(Job job, Demand demand, Map<Integer, Demand> taken, Set<Integer> tried) {
    for (Worker worker : demand.candidates()) {
      int seat = worker.manages() ? THE_MANAGER : worker.index();
      if (!isBarred(worker) && !isPinnedElsewhere(job, demand, worker) && tried.add(seat)) {
        Demand rival = taken.get(seat);
        if (rival == null || match(job, rival, taken, tried)) {
          taken.put(seat, demand);
          return true;
        }
      }
    }
    return false;
  }

  private boolean isBarred(Worker worker) {
    return worker.manages()
        && venture.managers().size() == 1
        && venture.managers().get(0).index() != worker.index();
  }

  private static boolean isPinnedElsewhere(Job job, Demand demand, Worker worker) {
    return job.demands().stream()
        .anyMatch(
            other ->
                other.trade().index() != demand.trade().index()
                    && other.required().contains(worker));
  }
}
