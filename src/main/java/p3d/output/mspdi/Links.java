package p3d.output.mspdi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mpxj.ProjectCalendar;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.Task;
import p3d.model.Project;
import p3d.model.links.TaskLink;
import p3d.model.text.Words;
import p3d.output.view.PlainText;

/** Links the file's tasks once all are there, since a link may point to a later project. */
final class Links {
  private final ProjectCalendar calendar;
  private final Map<Id, Task> written = new HashMap<>();

  /** A task, or with none a project's summary. */
  private record Id(String project, @Nullable String task) {}

  Links(ProjectCalendar calendar) {
    this.calendar = calendar;
  }

  void register(Project project, @Nullable String task, Task inFile) {
    written.put(new Id(project.name(), task), inFile);
  }

  void add(Project project) {
    Task summary = written.get(new Id(project.name(), null));
    for (String name : project.after()) {
      Task earlier = written.get(new Id(name, null));
      if (summary != null && earlier != null) {
        relate(earlier, summary, RelationType.FINISH_START, 0);
      }
    }
    for (p3d.model.Task stated : project.tasks()) {
      Task task = written.get(new Id(project.name(), stated.name()));
      if (task != null) {
        Map<Id, List<TaskLink>> byEarlier = new LinkedHashMap<>();
        for (TaskLink link : TaskLink.of(project, stated)) {
          byEarlier
              .computeIfAbsent(new Id(link.project(), link.task()), id -> new ArrayList<>())
              .add(link);
        }
        byEarlier.forEach((id, links) -> add(project, written.get(id), task, links));
      }
    }
  }

  /** MS Project allows one link between two tasks, so the tightest stands for all. */
  private void add(Project project, @Nullable Task earlier, Task task, List<TaskLink> links) {
    if (earlier == null) {
      return;
    }
    links.sort(Comparator.comparingDouble(link -> room(earlier, task, link) - link.lagHours()));
    TaskLink link = links.get(0);
    // A lag runs on through holidays in p3d but not in MS Project, which would start later.
    double lag = Math.min(link.lagHours(), Math.max(0, room(earlier, task, link)));
    relate(earlier, task, typeOf(link), lag);
    if (lag < link.lagHours()) {
      note(
          task,
          "The lag of "
              + Words.number(link.lagHours())
              + " h after "
              + link.task()
              + " is shortened here to keep p3d's dates.");
    }
    links.stream()
        .skip(1)
        .forEach(other -> note(task, "Also after " + other.spelledIn(project) + "."));
  }

  private double room(Task earlier, Task task, TaskLink link) {
    return new Span(
            link.fromStart() ? earlier.getStart() : earlier.getFinish(),
            link.toEnd() ? task.getFinish() : task.getStart())
        .hoursOn(calendar);
  }

  private static RelationType typeOf(TaskLink link) {
    if (link.toEnd()) {
      return link.fromStart() ? RelationType.START_FINISH : RelationType.FINISH_FINISH;
    }
    return link.fromStart() ? RelationType.START_START : RelationType.FINISH_START;
  }

  private static void relate(Task earlier, Task later, RelationType type, double lag) {
    later.addPredecessor(
        new Relation.Builder().predecessorTask(earlier).type(type).lag(Hours.of(lag)));
  }

  private static void note(Task task, String sentence) {
    task.setNotes((task.getNotes() + " " + PlainText.of(sentence)).strip());
  }
}
