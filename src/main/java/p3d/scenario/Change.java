package p3d.scenario;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import p3d.model.Leave;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.text.Words;

/**
 * A portfolio with something changed. The factories throw {@link IllegalArgumentException} for a
 * change that makes no sense.
 *
 * @param words what was changed
 */
public record Change(Portfolio portfolio, String words) {
  private static final int NAMES_SHOWN = 4;

  /** Adds a person. */
  public static Change hire(Portfolio portfolio, Person person) {
    LocalDate from = person.from();
    return new Change(
        portfolio.withPeople(with(portfolio.people(), person)),
        person.name()
            + " joins as "
            + Words.list(List.copyOf(person.factors().keySet()), NAMES_SHOWN)
            + (from == null ? "" : " on " + Words.date(from))
            + ", for "
            + Words.number(person.weeklyHours())
            + " h a week");
  }

  /** Has someone be away from one day to another, both included. */
  public static Change away(Portfolio portfolio, String person, LocalDate from, LocalDate to) {
    Leave leave = Leave.builder(from).to(to).person(person).build();
    return new Change(
        portfolio.toBuilder().leave(with(portfolio.leave(), leave)).build(),
        person
            + " is away "
            + (to.equals(from) ? "on " : "from " + Words.date(from) + " to ")
            + Words.date(to));
  }

  /**
   * Makes a bid required. The bids that it follows are taken with it, and each keeps the end that
   * bound it as a bid.
   */
  public static Change takeBid(Portfolio portfolio, Project bid) {
    List<Project> taken =
        linked(portfolio, bid, Change::follows).stream().filter(Project::optional).toList();
    Portfolio changed = portfolio;
    for (Project each : taken) {
      changed =
          replacing(
              changed,
              each.toBuilder()
                  .optional(false)
                  .deadline(each.lastDay(portfolio.settings()))
                  .build());
    }
    return new Change(changed, "Take " + names(taken, "which it follows"));
  }

  /** Removes a bid, and those that follow it. */
  public static Change dropBid(Portfolio portfolio, Project bid) {
    List<Project> dropped = linked(portfolio, bid, (one, other) -> follows(other, one));
    for (Project each : dropped) {
      if (!each.optional() && !each.isTentative()) {
        throw new IllegalArgumentException(
            bid.name() + " cannot be dropped: " + each.name() + " follows it, and must be done.");
      }
    }
    Set<String> gone = dropped.stream().map(Project::name).collect(Collectors.toSet());
    return new Change(
        portfolio.toBuilder()
            .projects(
                portfolio.projects().stream().filter(each -> !gone.contains(each.name())).toList())
            .actuals(
                portfolio.actuals().stream().filter(row -> !gone.contains(row.project())).toList())
            .build(),
        "Drop " + names(dropped, "which cannot do without it"));
  }

  /** Puts a project in the place of the one with its name. */
  public static Change edit(Portfolio portfolio, Project edited, String words) {
    return new Change(replacing(portfolio, edited), words);
  }

  private static String names(List<Project> bidFirst, String relation) {
    List<String> others = bidFirst.stream().skip(1).map(Project::name).toList();
    return bidFirst.get(0).name()
        + (others.isEmpty() ? "" : ", and " + Words.list(others, NAMES_SHOWN) + ", " + relation);
  }

  /** Returns a project, and all that a link leads to from it in any number of steps. */
  private static List<Project> linked(
      Portfolio portfolio, Project first, BiPredicate<Project, Project> link) {
    List<Project> found = new ArrayList<>(List.of(first));
    Set<String> names = new HashSet<>(Set.of(first.name()));
    for (int at = 0; at < found.size(); at++) {
      for (Project other : portfolio.projects()) {
        if (link.test(found.get(at), other) && names.add(other.name())) {
          found.add(other);
        }
      }
    }
    return found;
  }

  private static boolean follows(Project later, Project earlier) {
    return later.after().contains(earlier.name())
        || later.tasks().stream()
            .flatMap(task -> task.links().stream())
            .anyMatch(link -> earlier.name().equals(link.project()));
  }

  private static Portfolio replacing(Portfolio portfolio, Project changed) {
    return portfolio.withProjects(
        portfolio.projects().stream()
            .map(project -> project.name().equals(changed.name()) ? changed : project)
            .toList());
  }

  private static <T> List<T> with(List<T> items, T more) {
    return Stream.concat(items.stream(), Stream.of(more)).toList();
  }
}
