package p3d.input.imports;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.ConstraintType;
import org.mpxj.CustomField;
import org.mpxj.Duration;
import org.mpxj.Priority;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.Relation;
import org.mpxj.Resource;
import org.mpxj.ResourceAssignment;
import org.mpxj.ResourceType;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.TimeUnit;
import p3d.input.InputException;
import p3d.input.text.Names;
import p3d.model.text.Words;

/** Turns the tasks that MPXJ has read into a source. */
final class MpxjTasks {
  private final ProjectFile file;
  private final Source source;
  private final Notes notes;
  private final Place whole;
  private final boolean isOwn;
  private final @Nullable LocalDate firstDay;
  private final Map<Task, Item> items = new LinkedHashMap<>();
  private final Set<String> ids = new HashSet<>();

  private MpxjTasks(ProjectFile file, String name, Notes notes) {
    this.file = file;
    this.notes = notes;
    source = new Source(name);
    whole = Place.of(name);
    isOwn = OwnPlan.isOne(file);
    firstDay =
        Stream.concat(
                Stream.ofNullable(isOwn ? null : file.getProjectProperties().getStartDate()),
                file.getTasks().stream()
                    .filter(task -> !task.getExternalTask())
                    .map(Task::getStart))
            .map(MpxjTasks::day)
            .filter(Objects::nonNull)
            .min(Comparator.naturalOrder())
            .orElse(null);
  }

  static Source read(ProjectFile file, SourceFile from, Notes notes) throws InputException {
    MpxjTasks reader = new MpxjTasks(file, from.name(), notes);
    for (Task task : file.getTasks()) {
      reader.add(task);
    }
    reader.nameProject();
    reader.dateProject();
    reader.items.forEach(reader::addLinks);
    new MpxjStaff(file, reader.source, notes).read(from.kind() == SourceFile.Kind.GANTT);
    if (reader.isOwn) {
      OwnPlan.restore(reader.items, reader.source, notes);
    }
    return reader.source;
  }

  /** Some programs write 1970 or the year 1 for no date. MS Project's own begin in 1984. */
  static @Nullable LocalDate day(@Nullable LocalDateTime time) {
    return time == null || time.getYear() < 1984 || time.getYear() > 9999
        ? null
        : time.toLocalDate();
  }

  private void add(Task task) throws InputException {
    boolean isBlank =
        task.getName() == null && hours(task.getDuration()) == 0 && !task.hasChildTasks();
    if (Objects.equals(task.getUniqueID(), 0) && Objects.equals(task.getOutlineLevel(), 0)) {
      items.put(task, source.root);
      source.root.deadline = day(task.getDeadline());
      return;
    }
    if (task.getNull() || task.getExternalTask() || (isBlank && task.getPredecessors().isEmpty())) {
      return;
    }
    String id = idOf(task);
    String name = Objects.requireNonNullElse(task.getName(), "");
    Item item = new Item(new Place(source.file, "Task " + id + ": " + name), id, name);
    Item parent = task.getParentTask() == null ? source.root : items.get(task.getParentTask());
    if (!ids.add(id)) {
      throw new InputException(item.place.before("another task has the same ID"));
    }
    if (!task.getActive() || parent == null) {
      notes.leftOut(item.place, "The task is inactive, or lies under one that is left out.");
      return;
    }
    if (task.getSubprojectFile() != null && !task.getSubprojectFile().isEmpty()) {
      item.isProject = true;
      if (!task.hasChildTasks()) {
        notes.warn(
            item.place, "Its tasks are in " + task.getSubprojectFile() + ". Import that file too.");
        return;
      }
    }
    parent.add(item);
    items.put(task, item);
    source.byId.put(id, item);
    item.plannedStart = day(task.getStart());
    item.finishedOn = day(task.getActualFinish());
    item.deadline = day(task.getDeadline());
    addWork(task, item);
    addConstraint(task, item);
    noteTheRest(task, item);
  }

  private static String idOf(Task task) {
    return task.getID() == null ? "uid " + task.getUniqueID() : task.getID().toString();
  }

  private void addWork(Task task, Item item) throws InputException {
    Effort effort = new Effort(item, notes);
    for (ResourceAssignment assignment : task.getResourceAssignments()) {
      Resource resource = assignment.getResource();
      if (resource != null && MpxjStaff.isPerson(resource)) {
        double work = hours(assignment.getWork());
        effort.assign(
            MpxjStaff.nameOf(resource),
            number(assignment.getUnits(), 100) / 100,
            work,
            Effort.left(
                work, stated(assignment.getRemainingWork()), hours(assignment.getActualWork())));
      } else if (resource != null
          && resource.getName() != null
          && resource.getType() != ResourceType.WORK) {
        notes.leftOut(
            item.place,
            "Its use of " + Names.quote(resource.getName()) + ", which is a material or a cost.");
      }
    }
    double percent = number(task.getPercentageComplete(), 0);
    double workPercent = number(task.getPercentageWorkComplete(), 0);
    item.finished = percent >= 100 || item.finishedOn != null;
    Duration duration = task.getDuration();
    effort.last(hours(duration), duration != null && duration.getUnits().isElapsed());
    if (task.hasChildTasks()) {
      effort.settleSummary(percent);
    } else {
      double work = hours(task.getWork());
      effort.settle(
          work,
          Effort.left(work, stated(task.getRemainingWork()), hours(task.getActualWork())),
          workPercent > 0 ? workPercent : percent,
          task.getMilestone());
    }
  }

  private void addConstraint(Task task, Item item) {
    if (isOwn) {
      return;
    }
    ConstraintType type = task.getConstraintType();
    if (type != null) {
      Constraints.apply(item, type, day(task.getConstraintDate()), notes);
    }
    if (task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED && !task.hasChildTasks()) {
      boolean linked = false;
      for (Task each = task; each != null; each = each.getParentTask()) {
        linked |= !each.getPredecessors().isEmpty();
      }
      if (!linked) {
        Constraints.keepPlannedStart(item, firstDay, notes);
      }
    }
  }

  private void noteTheRest(Task task, Item item) {
    if (task.getCalendar() != null && !task.getCalendar().equals(file.getDefaultCalendar())) {
      notes.leftOut(item.place, "The task's own calendar. Its people's calendars count.");
    }
    if (task.getPriority() != null && task.getPriority().getValue() != Priority.MEDIUM) {
      notes.leftOut(item.place, "The task's priority. In p3d only projects have a Priority.");
    }
    if (!isOwn && !task.getNotes().isBlank()) {
      notes.leftOut(item.place, "The task's note: " + task.getNotes());
    }
    if (number(task.getFixedCost(), 0) != 0) {
      notes.leftOut(
          item.place,
          "The task's fixed cost of " + Words.number(number(task.getFixedCost(), 0)) + ".");
    }
    if (task.getBaselineStart() != null) {
      notes.leftOut(whole, "Baselines.");
    }
  }

  private void addLinks(Task task, Item item) {
    for (Relation relation : task.getPredecessors()) {
      addLink(item, relation);
    }
    for (Relation relation : task.getSuccessors()) {
      if (relation.getSuccessorTask().getExternalTask()) {
        addLink(item, relation);
      }
    }
  }

  private void addLink(Item item, Relation relation) {
    Duration lag =
        Objects.requireNonNullElse(relation.getLag(), Duration.getInstance(0, TimeUnit.HOURS));
    boolean isPercent =
        lag.getUnits() == TimeUnit.PERCENT || lag.getUnits() == TimeUnit.ELAPSED_PERCENT;
    Link.Measure measure =
        lag.getUnits().isElapsed() ? Link.Measure.CALENDAR_HOURS : Link.Measure.WORKING_HOURS;
    source.links.add(
        new Link(
            item.place,
            end(relation.getPredecessorTask()),
            end(relation.getSuccessorTask()),
            relation.getType(),
            isPercent ? lag.getDuration() : hours(lag),
            isPercent ? Link.Measure.PERCENT : measure));
  }

  private static Link.End end(Task task) {
    if (!task.getExternalTask()) {
      return Link.End.own(idOf(task));
    }
    String other = Objects.requireNonNullElse(task.getSubprojectFile(), task.getProject());
    return new Link.End(
        Source.stem(Objects.requireNonNullElse(other, "another file")),
        String.valueOf(task.getSubprojectTaskID()));
  }

  private void nameProject() {
    ProjectProperties properties = file.getProjectProperties();
    Optional<String> title =
        Stream.of(properties.getProjectTitle(), properties.getName())
            .filter(Objects::nonNull)
            .map(name -> name.replaceFirst("(?i)\\.(mpp|xml)$", "").strip())
            .filter(name -> !name.matches("|Project ?\\d*|Untitled Gantt Project|project"))
            .findFirst();
    if (!isOwn) {
      Outline.nameProject(source.root, title.orElse(null));
    }
    for (CustomField field : file.getCustomFields()) {
      if (field.getAlias() != null && !field.getAlias().isBlank()) {
        notes.leftOut(
            new Place(source.file, "Column " + field.getAlias()),
            "p3d has no use for this column.");
      }
    }
  }

  private void dateProject() {
    source.root.plannedStart = firstDay;
    source.asOf = day(file.getProjectProperties().getStatusDate());
    source.asOfReason = "the status date";
    source.hasStatusDate = source.asOf != null;
    if (source.asOf == null) {
      source.asOf =
          items.keySet().stream()
              .flatMap(task -> Stream.of(task.getActualStart(), task.getActualFinish()))
              .map(MpxjTasks::day)
              .filter(Objects::nonNull)
              .max(Comparator.naturalOrder())
              .orElse(null);
      source.asOfReason = "the last actual start or finish";
    }
  }

  private @Nullable Double stated(@Nullable Duration duration) {
    return duration == null ? null : hours(duration);
  }

  private double hours(@Nullable Duration duration) {
    return duration == null
        ? 0
        : duration.convertUnits(TimeUnit.HOURS, file.getProjectProperties()).getDuration();
  }

  static double number(@Nullable Number number, double otherwise) {
    return number == null ? otherwise : number.doubleValue();
  }
}
