package p3d.input.imports;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import p3d.input.InputException;
import p3d.input.text.Names;
import p3d.input.text.YesNo;

/** Reads the task table that MS Project saves as CSV. */
final class ProjectCsv {
  private static final String[] NAME = {"name", "taskname"};
  private static final String[] WORK = {"work", "scheduledwork"};

  private final CsvTable table;
  private final Source source;
  private final Notes notes;
  private final ProjectDates dates;
  private final ProjectCells cells;
  private final Map<Item, CsvTable.Row> rows = new LinkedHashMap<>();
  private final Set<Item> summaries = new HashSet<>();
  private final ProjectPeople people;
  private final ProjectTimes times;

  private ProjectCsv(CsvTable table, Notes notes) {
    this.table = table;
    this.notes = notes;
    source = new Source(table.name());
    cells = new ProjectCells(table);
    dates = new ProjectDates(table, cells, notes);
    people = new ProjectPeople(table, source, notes);
    times = new ProjectTimes(source);
  }

  static Source read(CsvTable table, Notes notes) throws InputException {
    ProjectCsv reader = new ProjectCsv(table, notes);
    reader.outline();
    Map<Item, ProjectDates.Bar> bars = new LinkedHashMap<>();
    for (Map.Entry<Item, CsvTable.Row> row : reader.rows.entrySet()) {
      Item item = row.getKey();
      List<Link> links = reader.addLinks(item, row.getValue());
      if (!item.inactive) {
        bars.put(item, reader.fill(item, row.getValue(), links));
      }
    }
    reader.times.settle();
    bars.forEach(
        (item, bar) ->
            reader.dates.addConstraint(item, Objects.requireNonNull(reader.rows.get(item)), bar));
    reader.source.root.all().stream().filter(item -> item.isProject).forEach(ProjectCsv::addStart);
    List<String> faults = table.finish("Start", "Predecessors", "Resource Names", "% Complete");
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    notes.guessed(
        Place.of(table.name()),
        "The file has no calendar, so a day counts as 8 hours, a week as 5 days and a month as 20.");
    return reader.source;
  }

  private void outline() throws InputException {
    TreeMap<Integer, Item> open = new TreeMap<>(Map.of(0, source.root));
    Set<String> ids = new HashSet<>();
    String title = null;
    int position = 0;
    for (CsvTable.Row row : table.rows()) {
      String name = row.text(NAME);
      String id =
          table.has("id")
              ? row.ids("id").stream().findFirst().orElse("")
              : Integer.toString(++position);
      Place place = new Place(table.name(), "Row " + row.number + ": " + name);
      int level = level(row);
      if (level == 0 || id.equals("0")) {
        title = name;
        source.root.deadline = dates.deadline(source.root, row);
      } else if (name.isEmpty() && row.text("duration", "work", "scheduledwork").isEmpty()) {
        notes.leftOut(place, "The row has no name, duration or work.");
      } else if (!id.matches("\\d+")
          && (name.isEmpty() || Names.bare(name).matches("totals?|sum"))) {
        notes.leftOut(place, "The row has no ID, and seems to hold totals.");
      } else if (!id.isEmpty() && !ids.add(id)) {
        row.refuse("is the ID of an earlier row too", "id");
      } else {
        Item item = new Item(place, id, name);
        open.tailMap(level).clear();
        Item parent = open.lastEntry().getValue();
        open.put(level, item);
        summaries.add(parent);
        parent.add(item);
        source.byId.put(id, item);
        rows.put(item, row);
        item.inactive = parent.inactive || Boolean.FALSE.equals(row.parsed(YesNo::parse, "active"));
        if (item.inactive) {
          notes.leftOut(place, "The task is inactive, or lies under one that is.");
        }
      }
    }
    Outline.nameProject(source.root, title);
    if (!table.has("id")) {
      notes.guessed(Place.of(table.name()), "There is no column ID, so the rows count from 1.");
    }
    if (!table.has("outlinelevel", "outlinenumber", "wbs")) {
      notes.warn(
          Place.of(table.name()),
          "There is no column Outline Level, so a summary task counts as work of its own. If there are any, export that column too.");
    }
  }

  private static int level(CsvTable.Row row) {
    Double level = row.parsed(text -> ProjectCells.number(text, Item.DEEPEST), "outlinelevel");
    String number = row.text("outlinenumber", "wbs");
    return level != null ? level.intValue() : number.split("\\.", -1).length;
  }

  /** A project starts with its first task. */
  private static void addStart(Item project) {
    project.all().stream()
        .filter(Item::isTask)
        .map(task -> task.plannedStart)
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder())
        .ifPresent(first -> project.startAt(Moment.morning(first)));
  }

  private List<Link> addLinks(Item item, CsvTable.Row row) {
    List<Link> links =
        Objects.requireNonNullElse(
            row.parsed(text -> cells.links(text, item), "predecessors"), List.of());
    source.links.addAll(links);
    return links;
  }

  private ProjectDates.Bar fill(Item item, CsvTable.Row row, List<Link> links)
      throws InputException {
    ProjectDates.Bar bar = dates.bar(row, item.place);
    addWork(item, row, bar);
    dates.addTimes(item, row, bar);
    times.add(item, links, bar.hasTimedStart(), bar.hasTimedFinish());
    LocalDate after = dates.afterActuals(row);
    if (after != null && (source.asOf == null || after.isAfter(source.asOf))) {
      source.asOf = after;
      source.asOfReason = "the last actual start or finish";
    }
    return bar;
  }

  private void addWork(Item item, CsvTable.Row row, ProjectDates.Bar bar) throws InputException {
    Effort effort = new Effort(item, notes);
    boolean assigned = people.assign(item, row, effort);
    ProjectCells.Span duration = bar.duration();
    if (duration != null) {
      effort.last(duration.amount(), duration.measure() == Link.Measure.CALENDAR_HOURS);
    }
    Double percent = row.parsed(cells::percent, "complete", "percentcomplete");
    Double workPercent = row.parsed(cells::percent, "workcomplete", "percentworkcomplete");
    item.finished = row.has("actualfinish") || (percent != null && percent == 100);
    item.begun = row.has("actualstart") || (percent != null && percent > 0);
    Double work = row.parsed(cells::work, WORK);
    Double remaining = row.parsed(cells::work, "remainingwork");
    double actual = Objects.requireNonNullElse(row.parsed(cells::work, "actualwork"), 0.0);
    boolean milestone = Boolean.TRUE.equals(row.parsed(YesNo::parse, "milestone"));
    if (summaries.contains(item) || Boolean.TRUE.equals(row.parsed(YesNo::parse, "summary"))) {
      if (item.children.isEmpty()) {
        notes.changed(
            item.place, "It is a summary with no task under it, and becomes a milestone.");
      }
      effort.settleSummary(0);
      return;
    }
    if (bar.vague() && duration == null && (work == null || work == 0) && !milestone) {
      notes.warn(
          item.place,
          "It has text for a duration, and counts as one day. Give it its Hours in the workbook.");
      effort.last(8, false);
    } else if (duration == null && work == null && !milestone) {
      notes.guessed(
          item.place,
          "It has neither duration nor work, and counts as "
              + (assigned ? "a day." : "a milestone."));
      effort.last(assigned ? 8 : 0, false);
    }
    double hours = Objects.requireNonNullElse(work, 0.0);
    double done =
        workPercent != null && workPercent > 0
            ? workPercent
            : Objects.requireNonNullElse(percent, 0.0);
    effort.settle(hours, Effort.left(hours, remaining, actual), done, milestone);
  }
}
