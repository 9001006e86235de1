package p3d.input.imports;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import p3d.analysis.DraftTrial;
import p3d.model.Limits;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Task;

/**
 * Makes sure that the workbook plans. Other tools only mark a deadline that is missed, or work
 * after someone has left, whereas p3d would find no plan. So the dates that no plan keeps are left
 * out.
 */
final class Feasibility {
  private static final int TASKS_TO_DRAFT = 100_000;
  private static final int FEWEST_TRIALS = 8;
  private static final int MOST_TRIALS = 200;

  /** A task's Deadline, or a person's Until. */
  private record Limit(LocalDate date, @Nullable Item task, String person) {}

  private final Portfolio whole;
  private final BiFunction<Project, Task, Item> items;
  private final Set<Limit> kept = new HashSet<>();
  private int trials;

  private Feasibility(Portfolio whole, BiFunction<Project, Task, Item> items) {
    this.whole = whole;
    this.items = items;
    int tasks = whole.projects().stream().mapToInt(project -> project.tasks().size()).sum();
    trials = Math.max(FEWEST_TRIALS, Math.min(MOST_TRIALS, TASKS_TO_DRAFT / tasks));
  }

  /** Takes a portfolio for which a trial has found no plan. */
  static Portfolio ensure(Portfolio portfolio, BiFunction<Project, Task, Item> items, Notes notes) {
    Feasibility search = new Feasibility(portfolio, items);
    if (!DraftTrial.drafts(search.portfolio())) {
      notes.warn(
          Place.EVERYWHERE,
          "No plan was found that ends within "
              + Limits.WEEKS
              + " weeks. Check the largest Hours, the lags and People; planning names the cause.");
      return portfolio;
    }
    List<Limit> limits = search.limits();
    search.keepWhatTheDraftMeets(limits);
    search.keepWhatFits(limits.stream().filter(limit -> !search.kept.contains(limit)).toList());
    for (Limit limit : limits) {
      Item task = limit.task();
      if (search.kept.contains(limit)) {
        continue;
      }
      if (task == null) {
        notes.warn(
            new Place("", limit.person()),
            "No plan was found that ends their work by their last day, "
                + limit.date()
                + ", so Until is left out.");
      } else {
        notes.warn(
            task.place,
            "No plan was found that meets its deadline, "
                + limit.date()
                + ", which is left out."
                + Timing.soften(task));
      }
    }
    return search.portfolio();
  }

  /** People's last days come first, because they are facts. */
  private List<Limit> limits() {
    List<Limit> limits = new ArrayList<>();
    for (Person person : whole.people()) {
      if (person.until() != null) {
        limits.add(new Limit(person.until(), null, person.name()));
      }
    }
    for (Project project : whole.projects()) {
      for (Task task : project.tasks()) {
        if (task.deadline() != null && !task.isStanding()) {
          limits.add(new Limit(task.deadline(), items.apply(project, task), ""));
        }
      }
    }
    limits.sort(
        Comparator.comparing((Limit limit) -> limit.task() != null).thenComparing(Limit::date));
    return limits;
  }

  /** Settles most limits in a few drafts, where trying them one by one would take hundreds. */
  private void keepWhatTheDraftMeets(List<Limit> limits) {
    kept.addAll(limits);
    for (int round = 0; round < FEWEST_TRIALS; round++) {
      Set<List<String>> missed = DraftTrial.missedDeadlines(portfolio());
      if (!kept.removeIf(
          limit ->
              limit.task() != null
                  && missed.contains(List.of(limit.task().project().name, limit.task().name)))) {
        break;
      }
    }
    if (!DraftTrial.drafts(portfolio())) {
      kept.clear();
    }
  }

  /** Halves the groups that do not fit, the largest first, so that few trials keep the most. */
  private void keepWhatFits(List<Limit> limits) {
    Deque<List<Limit>> groups = new ArrayDeque<>(List.of(limits));
    for (; !groups.isEmpty() && trials > 0; trials--) {
      List<Limit> group = groups.removeFirst();
      kept.addAll(group);
      if (!DraftTrial.drafts(portfolio())) {
        group.forEach(kept::remove);
        if (group.size() > 1) {
          groups.addLast(group.subList(0, group.size() / 2));
          groups.addLast(group.subList(group.size() / 2, group.size()));
        }
      }
    }
  }

  private Portfolio portfolio() {
    return whole.toBuilder()
        .people(whole.people().stream().map(this::person).toList())
        .projects(whole.projects().stream().map(this::project).toList())
        .build();
  }

  private Person person(Person person) {
    LocalDate until = person.until();
    if (until == null || kept.contains(new Limit(until, null, person.name()))) {
      return person;
    }
    return Person.of(
        person.periods().stream()
            .map(
                terms ->
                    until.equals(terms.until()) ? terms.toBuilder().until(null).build() : terms)
            .toList());
  }

  private Project project(Project project) {
    List<Task> tasks = new ArrayList<>();
    for (Task task : project.tasks()) {
      LocalDate deadline = task.deadline();
      boolean stays =
          deadline == null
              || task.isStanding()
              || kept.contains(new Limit(deadline, items.apply(project, task), ""));
      tasks.add(stays ? task : task.toBuilder().deadline(null).build());
    }
    return project.toBuilder()
        .tasks(tasks)
        .due(items.apply(project, project.tasks().get(0)).project().deadline)
        .build();
  }
}
