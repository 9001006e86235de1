package p3d.input.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import p3d.input.InputException;
import p3d.model.Dependency;
import p3d.model.Limits;
import p3d.model.Need;
import p3d.model.PastEstimate;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Repeat;
import p3d.model.Settings;
import p3d.model.Task;
import p3d.model.text.Words;

/** Joins the sources into one portfolio. */
final class Assembly {
  private final Notes notes;
  private final List<Source> sources;
  private final Portfolio portfolio;
  private final List<PastEstimate> pastEstimates = new ArrayList<>();
  private final Map<List<String>, Item> items = new HashMap<>();

  Assembly(List<Source> files, Notes notes) throws InputException {
    this.notes = notes;
    sources = Subprojects.insert(files, notes);
    List<Item> outline = Outline.projects(sources, notes);
    if (outline.isEmpty()) {
      throw new InputException(
          "There are no tasks to import in "
              + Words.list(sources.stream().map(source -> source.file).toList(), 6));
    }
    if (outline.size() > Limits.PROJECTS) {
      throw tooMany(Limits.PROJECTS, "project");
    }
    if (outline.stream().mapToInt(project -> project.tasks.size()).sum() > Limits.TASKS) {
      throw tooMany(Limits.TASKS, "task");
    }
    Settings week = Timing.week(sources, notes);
    Linking linking = new Linking(sources, week, notes);
    linking.apply(outline);
    Timing.handDown(sources, linking, notes);
    new Starts(week, PlanStart.latest(sources).map(source -> source.asOf).orElse(null), notes)
        .apply(outline);
    Settings settings = PlanStart.apply(week, sources, outline, notes);
    linking.fitInCells(outline);
    Naming.apply(outline, notes);
    Staffing staffing = new Staffing(sources, outline, settings, notes);
    List<Person> people = staffing.people().values().stream().flatMap(List::stream).toList();
    List<Project> projects =
        outline.stream().map(project -> project(project, staffing, settings)).toList();
    portfolio =
        Portfolio.of(
                people,
                projects,
                Absences.of(sources, staffing.people(), settings),
                fitted(settings, people, projects))
            .toBuilder()
            .pastEstimates(pastEstimates)
            .build();
  }

  static InputException tooMany(int limit, String noun) {
    return new InputException(
        "The files have more than " + Words.count(limit, noun) + ", which is the limit");
  }

  Portfolio portfolio() {
    return portfolio;
  }

  List<Source> sources() {
    return sources;
  }

  /** Returns where a task of the portfolio comes from. */
  Item item(Project project, Task task) {
    return Objects.requireNonNull(items.get(List.of(project.name(), task.name())));
  }

  private Project project(Item project, Staffing staffing, Settings settings) {
    LocalDate start = Timing.settle(project, settings.planStart(), notes);
    List<Task> tasks = new ArrayList<>();
    for (Item task : project.tasks) {
      List<String> plain = new ArrayList<>();
      List<Dependency> others = new ArrayList<>();
      for (Item.Edge edge : task.after) {
        Item home = edge.earlier().project();
        if (home.equals(project) && !edge.fromStart() && !edge.toEnd() && edge.lag() == 0) {
          plain.add(edge.earlier().name);
        } else {
          others.add(
              new Dependency(
                  home.equals(project) ? null : home.name,
                  edge.earlier().name,
                  edge.fromStart(),
                  edge.lag() == 0 ? null : edge.lag(),
                  edge.toEnd()));
        }
      }
      Task plainTask =
          staffing
              .task(task)
              .after(plain)
              .links(others)
              .start(task.notBefore)
              .deadline(task.deadline)
              .build();
      if (Effort.round(task.estimate) > 0 && Effort.round(task.actual) > 0) {
        pastEstimates.add(
            new PastEstimate(
                project.name,
                task.name,
                plainTask.needs().size() == 1 ? plainTask.needs().get(0).role() : "",
                "",
                Effort.round(task.estimate),
                Effort.round(task.actual)));
      }
      boolean stands =
          task.standing && task.deadline != null && task.after.isEmpty() && !plainTask.together();
      tasks.add(
          plainTask.toBuilder()
              .repeat(stands ? Repeat.SPREAD : null)
              .duration(task.lasts == 0 || stands ? null : task.lasts)
              .throughout(task.throughout && !stands && task.lasts == 0 && !plainTask.together())
              .build());
      items.put(List.of(project.name, task.name), task);
    }
    return Project.builder(project.name, start, tasks)
        .due(project.deadline)
        .chance(project.chance)
        .manager(staffing.manager(project))
        .after(project.afterProjects.stream().map(earlier -> earlier.name).toList())
        .build();
  }

  /** Returns whether an open task that its source dates has hours or lags of no whole days. */
  private static boolean isOffTheDay(Item task, double dayHours) {
    return task.end() != null
        && !task.isOver()
        && DoubleStream.concat(
                task.shares.stream().mapToDouble(Item.Share::left),
                task.after.stream().mapToDouble(Item.Edge::lag))
            .anyMatch(hours -> Math.abs(Math.IEEEremainder(hours, dayHours)) > Clock.NOISE);
  }

  /** The other tools have none of p3d's limits on bookings, so these must not add or delay work. */
  private Settings fitted(Settings usual, List<Person> people, List<Project> projects) {
    List<Double> bites = new ArrayList<>();
    boolean scraps = false;
    for (Project project : projects) {
      for (Task task : project.tasks()) {
        for (Need need : task.needs()) {
          if (!Objects.equals(need.done(), 1.0)) {
            double each =
                Objects.requireNonNullElse(need.remaining(), need.hours())
                    / Math.max(1, need.people().size());
            scraps |= each < Math.min(usual.minBookingHours(), need.hours());
            bites.add(
                Math.min(
                    each, Objects.requireNonNullElse(task.maxLoad(), 1.0) * usual.weekHours()));
          }
        }
      }
    }
    // A task that starts or ends with a scrap of a week would wait, and so would all that follows.
    scraps |= items.values().stream().anyMatch(task -> isOffTheDay(task, usual.dayHours()));
    Collections.sort(bites);
    double small = bites.isEmpty() ? usual.weekHours() : Math.max(1, bites.get(bites.size() / 4));
    Settings settings =
        usual.toBuilder()
            .padSmallTasks(false)
            .minBookingHours(scraps ? 1 : Math.min(usual.minBookingHours(), usual.dayHours()))
            .maxTasksPerWeek(
                Math.max(usual.maxTasksPerWeek(), (int) Math.ceil(usual.weekHours() / small)))
            .managersMayHelp(people.stream().anyMatch(person -> person.holds(usual.managerRole())))
            .build();
    notes.guessed(
        Place.EVERYWHERE,
        "To suit the size of the tasks, Settings has Max tasks per week %s, Min booking hours %s and Pad small tasks no."
            .formatted(
                Words.number(settings.maxTasksPerWeek()),
                Words.number(settings.minBookingHours())));
    return settings;
  }
}
