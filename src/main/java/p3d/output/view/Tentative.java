package p3d.output.view;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.text.Words;

/** Marks a tentative project in the same words wherever it is shown. */
public final class Tentative {
  private Tentative() {}

  /** Returns for example "Tentative, 30%", and nothing for a signed project. */
  public static String mark(Project project) {
    return project.isTentative() ? "Tentative, " + Words.number(100 * project.chance()) + "%" : "";
  }

  /** Returns a project's name, with the mark if it has one. */
  public static String name(Project project) {
    return project.name()
        + (project.isTentative() ? " (" + mark(project).toLowerCase(Locale.ROOT) + ")" : "");
  }

  public static Set<String> in(Portfolio portfolio) {
    return portfolio.projects().stream()
        .filter(Project::isTentative)
        .map(Project::name)
        .collect(Collectors.toSet());
  }
}
