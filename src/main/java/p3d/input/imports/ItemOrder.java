package p3d.input.imports;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Puts tasks after those that they follow, without recursion, since a chain may be very long. */
final class ItemOrder {
  private ItemOrder() {}

  /** Returns the projects' tasks, and the inactive ones that those follow. */
  static Set<Item> of(List<Item> projects) {
    Set<Item> ordered = new LinkedHashSet<>();
    Set<Item> entered = new HashSet<>();
    Deque<Item> open = new ArrayDeque<>();
    projects.forEach(project -> open.addAll(project.tasks));
    while (!open.isEmpty()) {
      Item task = open.getFirst();
      if (entered.add(task)) {
        task.after.stream()
            .map(Item.Edge::earlier)
            .filter(earlier -> !entered.contains(earlier))
            .forEach(open::push);
      } else {
        ordered.add(open.pop());
      }
    }
    return ordered;
  }
}
