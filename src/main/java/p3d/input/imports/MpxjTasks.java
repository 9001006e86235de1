package p3d.input.imports;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.CustomField;
import org.mpxj.Duration;
import org.mpxj.Priority;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.Resource;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.TaskType;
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
  private final boolean isGantt;
  private final XmlExtras.Found extras;
  private final MpxjDates dates;
  private final Map<Task, Item> items = new LinkedHashMap<>();
  private final Set<String> ids = new HashSet<>();

  private MpxjTasks(
      ProjectFile file, String name, boolean isGantt, XmlExtras.Found extras, Notes notes) {
    this.file = file;
    this.extras = extras;
    this.isGantt = isGantt;
    this.notes = notes;
    source = new Source(name);
    whole = Place.of(name);
    isOwn = OwnPlan.isOne(file);
    dates = new MpxjDates(file, extras.manualStarts(), isGantt, notes);
  }

  static Source read(
      ProjectFile file, String name, boolean isGantt, XmlExtras.Found extras, Notes notes)
      throws InputException {
    MpxjFile.noteIgnored(file, name, notes);
    extras.workWeeks().mend(file);
    MpxjTasks reader = new MpxjTasks(file, name, isGantt, extras, notes);
    Source source = reader.source;
    for (Task task : file.getTasks()) {
      reader.add(task);
    }
    reader.nameProject();
    reader.items.forEach(reader::addLinks);
    source.root.all().stream().filter(item -> item.isProject).forEach(reader.dates::addStart);
    List<Task> active =
        reader.items.keySet().stream().filter(task -> !reader.isInactive(task)).toList();
    reader.dates.addAsOf(source, active);
    new MpxjStaff(file, source, notes).read(isGantt);
    Clock clock = Clock.of(source.time);
    reader.items.forEach(
        (task, item) -> {
          item.clock = clock;
          if (!item.inactive && !item.equals(source.root)) {
            reader.dates.addConstraint(task, item);
          }
        });
    if (reader.isOwn) {
      OwnPlan.restore(reader.items, source, notes);
    }
    return source;
  }

  private boolean isInactive(Task task) {
    return Objects.requireNonNull(items.get(task)).inactive;
  }

  private void add(Task task) throws InputException {
    boolean isBlank =
        task.getName() == null && hours(task.getDuration()) == 0 && !task.hasChildTasks();
    if (Objects.equals(task.getUniqueID(), 0) && Objects.equals(task.getOutlineLevel(), 0)) {
      items.put(task, source.root);
      source.root.deadline = dates.deadline(task.getDeadline(), false);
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
    if (parent == null) {
      notes.leftOut(item.place, "The task lies under a row that is no task of this file.");
      return;
    }
    parent.add(item);
    items.put(task, item);
    source.byId.put(id, item);
    item.inactive = parent.inactive || !task.getActive();
    if (item.inactive) {
      notes.leftOut(item.place, "The task is inactive, or lies under one that is.");
      return;
    }
    String subproject = Objects.requireNonNullElse(task.getSubprojectFile(), "");
    if (subproject.isEmpty() || task.hasChildTasks()) {
      addWork(task, item);
    } else {
      addDuration(task, item);
    }
    dates.addTimes(task, item);
    if (!subproject.isEmpty()) {
      addSubproject(task, item, subproject);
    }
    noteTheRest(task, item);
  }

  private void addSubproject(Task task, Item item, String path) throws InputException {
    item.isProject = task.hasChildTasks();
    source.subprojects.put(item, path);
    XmlExtras.Found embedded = extras.embedded().get(task.getUniqueID());
    // For a subproject that is not embedded, MPXJ would open the file that the row names.
    ProjectFile content = embedded == null || item.isProject ? null : task.getSubprojectObject();
    if (embedded != null && content != null) {
      source.embedded.add(read(content, Source.fileName(path), false, embedded, notes));
    }
  }

  private static String idOf(Task task) {
    return task.getID() == null ? "uid " + task.getUniqueID() : task.getID().toString();
  }

  private Effort addDuration(Task task, Item item) throws InputException {
    double percent = number(task.getPercentageComplete(), 0);
    item.finished = percent >= 100 || MpxjDates.day(task.getActualFinish()) != null;
    item.begun = percent > 0 || MpxjDates.day(task.getActualStart()) != null;
    Effort effort = new Effort(item, notes);
    Duration duration = task.getDuration();
    // In plan.xml every duration is fixed, only so that MS Project moves nothing.
    item.hasFixedDuration = isGantt || (!isOwn && task.getType() == TaskType.FIXED_DURATION);
    effort.last(hours(duration), duration != null && duration.getUnits().isElapsed());
    return effort;
  }

  private void addWork(Task task, Item item) throws InputException {
    Effort effort = addDuration(task, item);
    for (ResourceAssignment assignment : task.getResourceAssignments()) {
      Resource resource = assignment.getResource();
      if (resource == null) {
        continue;
      }
      double work = hours(assignment.getWork());
      boolean isPerson = MpxjStaff.isPerson(resource);
      if (isPerson || (MpxjStaff.hasLeft(resource) && work > 0)) {
        effort.assign(
            isPerson ? MpxjStaff.nameOf(resource) : null,
            number(assignment.getUnits(), 100) / 100,
            work,
            Effort.left(
                work, stated(assignment.getRemainingWork()), hours(assignment.getActualWork())));
      }
      if (MpxjStaff.hasLeft(resource) && !item.finished) {
        notes.warn(
            item.place,
            Names.quote(MpxjStaff.nameOf(resource)) + " is inactive, so others do that work.");
      } else if (resource.getName() != null && MpxjStaff.whyNoPerson(resource) != null) {
        notes.leftOut(
            item.place,
            "Its use of %s, which is %s."
                .formatted(Names.quote(resource.getName()), MpxjStaff.whyNoPerson(resource)));
      }
    }
    double percent = number(task.getPercentageComplete(), 0);
    double workPercent = number(task.getPercentageWorkComplete(), 0);
    if (task.hasChildTasks()) {
      effort.settleSummary(percent);
    } else {
      double work = hours(task.getWork());
      if (item.finished) {
        item.estimate = hours(task.getBaselineWork());
        item.actual = hours(task.getActualWork());
      }
      effort.settle(
          work,
          Effort.left(work, stated(task.getRemainingWork()), hours(task.getActualWork())),
          workPercent > 0 ? workPercent : percent,
          task.getMilestone() || (isOwn && task.getResourceAssignments().isEmpty()));
    }
  }

  private void noteTheRest(Task task, Item item) {
    if (task.getCalendar() != null && !task.getCalendar().equals(file.getDefaultCalendar())) {
      item.traits.add(Item.Trait.OWN_CALENDAR);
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
      notes.leftOut(
          whole, "Baselines, but for the work of finished tasks, which goes into History.");
    }
  }

  private void addLinks(Task task, Item item) {
    for (Relation relation : task.getPredecessors()) {
      addLink(item, relation);
    }
    for (XmlExtras.OuterLink link : extras.links().getOrDefault(task.getUniqueID(), List.of())) {
      addLink(item, link.earlier(), end(task), link.type(), link.lag());
    }
    for (Relation relation : task.getSuccessors()) {
      if (relation.getSuccessorTask().getExternalTask()) {
        addLink(item, relation);
      }
    }
  }

  private void addLink(Item item, Relation relation) {
    addLink(
        item,
        end(relation.getPredecessorTask()),
        end(relation.getSuccessorTask()),
        relation.getType(),
        Objects.requireNonNullElse(relation.getLag(), Duration.getInstance(0, TimeUnit.HOURS)));
  }

  private void addLink(
      Item item, Link.End earlier, Link.End later, RelationType type, Duration lag) {
    boolean isPercent =
        lag.getUnits() == TimeUnit.PERCENT || lag.getUnits() == TimeUnit.ELAPSED_PERCENT;
    Link.Measure measure =
        lag.getUnits().isElapsed() ? Link.Measure.CALENDAR_HOURS : Link.Measure.WORKING_HOURS;
    source.links.add(
        new Link(
            item.place,
            earlier,
            later,
            type,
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
