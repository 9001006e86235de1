package p3d.output.view;

import java.util.ArrayList;
import java.util.List;
import p3d.model.Repeat;
import p3d.model.Settings;
import p3d.model.Task;
import p3d.model.links.Milestones;
import p3d.model.text.Words;

/** Says how a task must be worked, which explains the shape of its bar. */
public final class TaskTerms {
  private TaskTerms() {}

  /** Returns for example "Max load 50%", and for most tasks nothing. */
  public static String of(Task task, Settings settings) {
    List<String> terms = new ArrayList<>();
    Double duration = task.duration();
    Repeat repeat = task.repeat();
    if (task.together()) {
      terms.add(duration == null ? "Meeting" : "Course");
    }
    if (repeat != null) {
      terms.add("Standing work, " + repeat.label());
    }
    if (duration != null) {
      terms.add(
          (Milestones.hasNoHours(task) ? "Waits " : "Lasts ")
              + Words.number(duration / settings.dayHours())
              + (duration == settings.dayHours() ? " work day" : " work days"));
    }
    if (task.throughout()) {
      terms.add("All through the project");
    }
    Double load = task.maxLoad();
    if (load != null) {
      terms.add("Max load " + Words.number(100 * load) + "%");
    }
    return String.join(", ", terms);
  }
}
