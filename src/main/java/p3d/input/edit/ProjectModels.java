package p3d.input.edit;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import p3d.input.InputException;
import p3d.input.PortfolioReader;
import p3d.input.text.Names;
import p3d.model.Need;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Task;

/** Gives a new project the tasks of a type, or of another project. */
public final class ProjectModels {
  private ProjectModels() {}

  /**
   * A type that is only a label takes the tasks of its project that is nearest in size.
   *
   * @param scaled returns a project's tasks for a project of so many hours
   */
  public static List<Task> ofType(
      Path input,
      Portfolio portfolio,
      String type,
      double hours,
      BiFunction<Project, Double, List<Task>> scaled)
      throws InputException {
    List<Task> defined =
        PortfolioReader.readType(input, type, hours).stream()
            .filter(task -> !task.isStanding())
            .toList();
    return defined.isEmpty()
        ? scaled.apply(nearest(portfolio, "type", Project::type, type, hours), hours)
        : defined;
  }

  public static Project named(Portfolio portfolio, String name) throws InputException {
    return nearest(portfolio, "project", Project::name, name, 0);
  }

  /** Returns the estimate of all but a project's standing work. */
  public static double hoursOf(Project project) {
    return project.tasks().stream()
        .filter(task -> !task.isStanding())
        .flatMap(task -> task.needs().stream())
        .mapToDouble(Need::hours)
        .sum();
  }

  private static Project nearest(
      Portfolio portfolio,
      String kind,
      Function<Project, String> label,
      String wanted,
      double hours)
      throws InputException {
    return portfolio.projects().stream()
        .filter(each -> Names.key(label.apply(each)).equals(Names.key(Names.clean(wanted))))
        .min(Comparator.comparingDouble(each -> Math.abs(hours - hoursOf(each))))
        .orElseThrow(
            () ->
                new InputException(
                    "There is no "
                        + kind
                        + " "
                        + Names.quote(wanted)
                        + Names.suggest(
                            wanted,
                            portfolio.projects().stream().map(label).distinct().toList(),
                            ".")));
  }

  /** Returns a name for a project that is only asked about. */
  public static String freeName(Portfolio portfolio) {
    Set<String> taken =
        portfolio.projects().stream().map(Project::name).collect(Collectors.toSet());
    return Stream.iterate("New project", tried -> tried + "+")
        .filter(tried -> !taken.contains(tried))
        .findFirst()
        .orElseThrow();
  }
}
