package p3d.input.imports;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.model.text.Words;

/** Flattens the sources' outlines into projects with lists of tasks. */
final class Outline {
  private Outline() {}

  /** A lone summary over all the tasks is the project, and names it if nothing else does. */
  static void nameProject(Item root, @Nullable String title) {
    Item project = root;
    List<Item> top = root.children.stream().filter(child -> !child.inactive).toList();
    if (top.size() == 1 && !top.get(0).children.isEmpty()) {
      project = top.get(0);
      project.isProject = true;
      if (root.deadline != null) {
        Constraints.endBy(project, root.deadline);
      }
    }
    if (title != null && !title.isBlank()) {
      project.name = title;
    }
  }

  /** Returns the projects that have tasks. */
  static List<Item> projects(List<Source> sources, Notes notes) throws InputException {
    Set<Item> projects = new LinkedHashSet<>();
    for (Source source : sources) {
      for (Item item : source.root.all()) {
        if (!item.isTask() && !item.shares.isEmpty()) {
          splitOff(item, notes);
        }
      }
      for (Item item : source.root.all()) {
        // With no active task, a summary too only hands its links on.
        item.inactive |=
            !item.children.isEmpty()
                && item.all().stream().filter(Item::isTask).allMatch(task -> task.inactive);
      }
      List<Item> tasks = source.root.all().stream().filter(Item::isTask).toList();
      for (Item task : tasks) {
        if (!task.inactive) {
          projects.add(task.project());
          task.project().tasks.add(task);
        }
      }
      if (tasks.stream().allMatch(task -> task.inactive) && !source.isInserted) {
        notes.warn(Place.of(source.file), "The file has no tasks.");
      }
      for (Item item : source.root.all()) {
        if (!item.isTask() && !item.isProject && !item.inactive) {
          notes.changed(
              item.place, "The summary has no row. Its links and dates go to the tasks under it.");
        }
      }
    }
    return List.copyOf(projects);
  }

  private static void splitOff(Item summary, Notes notes) throws InputException {
    Item own = new Item(summary.place, summary.id, summary.name);
    own.shares.addAll(summary.shares);
    own.duration = summary.duration;
    own.finished = summary.finished;
    own.dateLike(summary);
    summary.shares.clear();
    summary.add(own);
    notes.changed(
        summary.place,
        "Its own " + Words.number(own.hours()) + " h become a task beside those under it.");
  }
}
