package p3d.input.sheets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import p3d.model.Task;

/** Finds tasks that wait for each other. */
final class Cycles {
  private Cycles() {}

  /** Returns one cycle, each task before the one it follows; empty if there is none. */
  static List<String> find(List<Task> tasks) {
    if (followsOnlyTasksAbove(tasks)) {
      return List.of();
    }
    Map<String, Task> byName = new HashMap<>();
    for (Task task : tasks) {
      byName.put(task.name(), task);
    }
    Set<String> seen = new HashSet<>();
    Set<String> cleared = new HashSet<>();
    // A depth-first search with its own stack, because a chain may be 100,000 tasks long.
    List<String> path = new ArrayList<>();
    Deque<Iterator<String>> untried = new ArrayDeque<>();
    untried.push(tasks.stream().map(Task::name).iterator());
    while (!path.isEmpty() || untried.element().hasNext()) {
      if (!untried.element().hasNext()) {
        untried.pop();
        cleared.add(path.remove(path.size() - 1));
        continue;
      }
      String name = untried.element().next();
      if (seen.add(name)) {
        path.add(name);
        untried.push(Objects.requireNonNull(byName.get(name)).after().iterator());
      } else if (!cleared.contains(name)) {
        return path.subList(path.indexOf(name), path.size());
      }
    }
    return List.of();
  }

  /** The usual case, which needs no search. */
  private static boolean followsOnlyTasksAbove(List<Task> tasks) {
    Set<String> above = new HashSet<>();
    for (Task task : tasks) {
      if (!above.containsAll(task.after())) {
        return false;
      }
      above.add(task.name());
    }
    return true;
  }
}
