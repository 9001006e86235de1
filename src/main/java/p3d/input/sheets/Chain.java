package p3d.input.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import p3d.model.Need;
import p3d.model.Task;

/** Makes tasks that run one after another. */
final class Chain {
  private Chain() {}

  /** Takes the needs by role of each task, in the order of the tasks. */
  static List<Task> of(Map<String, Map<String, Need>> needsByTask) {
    List<Task> tasks = new ArrayList<>();
    List<String> previous = List.of();
    for (Map.Entry<String, Map<String, Need>> task : needsByTask.entrySet()) {
      tasks.add(new Task(task.getKey(), List.copyOf(task.getValue().values()), previous, 0, null));
      previous = List.of(task.getKey());
    }
    return tasks;
  }
}
