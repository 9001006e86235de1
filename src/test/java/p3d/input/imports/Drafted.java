package p3d.input.imports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import p3d.analysis.DraftTrial;
import p3d.input.text.LinkText;
import p3d.model.Plan;
import p3d.model.PlanFigures;
import p3d.model.Portfolio;
import p3d.model.Slot;
import p3d.model.Task;

/** An import and its trial plan. It writes no workbook, which makes it many times as quick. */
record Drafted(Portfolio portfolio, Plan plan, Notes notes) {
  /** Takes each file's name and then its content. */
  static Drafted of(Path folder, Object... files) throws Exception {
    List<Path> paths = new ArrayList<>();
    for (int at = 0; at < files.length; at += 2) {
      paths.add(Files.writeString(folder.resolve(files[at].toString()), files[at + 1].toString()));
    }
    Notes notes = new Notes();
    Portfolio portfolio = Importer.portfolio(paths, null, notes);
    return new Drafted(portfolio, DraftTrial.plan(portfolio).orElseThrow(), notes);
  }

  LocalDate lastDay() {
    return plan.timetable().stream().map(Slot::date).max(Comparator.naturalOrder()).orElseThrow();
  }

  LocalDate end() {
    return new PlanFigures(portfolio, plan).end().orElseThrow();
  }

  LocalDate firstDay(String task) {
    return plan.timetable().stream()
        .filter(slot -> slot.task().equals(task))
        .map(Slot::date)
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  Stream<Task> tasks() {
    return portfolio.projects().stream().flatMap(project -> project.tasks().stream());
  }

  Task task(String name) {
    return tasks().filter(task -> task.name().equals(name)).findFirst().orElseThrow();
  }

  List<String> after(String task) {
    return task(task).dependencies().stream().map(LinkText::spell).toList();
  }

  /** Returns the warnings that a project ends at another time than in its source. */
  List<String> slips() {
    return notes.warnings().stream().filter(note -> note.contains("in a trial plan")).toList();
  }

  String allNotes() {
    return notes.rows().toString();
  }
}
