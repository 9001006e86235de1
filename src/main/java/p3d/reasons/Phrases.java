package p3d.reasons;

import java.util.List;
import p3d.graph.ProjectNode;
import p3d.graph.TaskGraph;
import p3d.model.text.Words;

/** The turns of phrase that the reasons share. */
final class Phrases {
  static final int MOST_NAMES = 5;

  private Phrases() {}

  /** Returns for example "A, B and C", or "A, B and 3 more". */
  static String and(List<String> items) {
    int last = items.size() - 1;
    return last < 1 || items.size() > MOST_NAMES
        ? Words.list(items, MOST_NAMES - 1)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  static String names(List<ProjectNode> projects) {
    return and(projects.stream().map(ProjectNode::name).toList());
  }

  /** Returns the day of the work that ends at a clock. */
  static String lastDay(TaskGraph graph, int end) {
    return Words.day(graph.calendar().dateAt(Math.max(0, end - 1)));
  }

  /** Returns a project's last day, and with a due date how late it is. */
  static String finish(TaskGraph graph, ProjectNode project, int end) {
    return Words.day(graph.dayOfEnd(project, end))
        + (project.due() == TaskGraph.NEVER
            ? ""
            : " (" + late(graph.weeksLate(project, end)) + ")");
  }

  static String late(int weeks) {
    return weeks == 0 ? "on time" : Words.count(weeks, "week") + " late";
  }

  /** Spells a value or a weighted sum. */
  static String amount(long thousandths) {
    return Words.number((double) thousandths / ProjectNode.THOUSANDTHS);
  }
}
