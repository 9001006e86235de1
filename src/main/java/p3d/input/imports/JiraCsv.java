package p3d.input.imports;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import p3d.input.InputException;
import p3d.input.text.Names;

/** Reads Jira's exports together, because a long one comes in parts that link to each other. */
final class JiraCsv {
  private static final String[] KEY = {"issuekey", "workitemkey", "key", "issueid"};
  private static final String[] START = {"startdate", "targetstart"};
  private static final String[] DUE = {"duedate", "due", "targetend"};
  private static final String[] CHANGED = {"updated", "resolved", "created"};
  private static final String[] WEIGHTY = {
    "Status", "Assignee", "Original Estimate", "Remaining Estimate", "Time Spent", "Due date"
  };

  private final Source source;
  private final Notes notes;
  private final Map<Item, CsvTable.Row> issues = new LinkedHashMap<>();
  private final Map<Item, JiraStatus> statuses = new HashMap<>();
  private final JiraLinks links = new JiraLinks();
  private final Map<String, Item> projects = new LinkedHashMap<>();

  private JiraCsv(String file, Notes notes) {
    this.source = new Source(file);
    this.notes = notes;
  }

  static Source read(List<CsvTable> tables, Notes notes) throws InputException {
    JiraCsv jira = new JiraCsv(tables.get(0).name(), notes);
    for (CsvTable table : tables) {
      CsvDates dates =
          table.dates(Stream.of(START, DUE, CHANGED).flatMap(Stream::of).toArray(String[]::new));
      table.rows().forEach(row -> jira.add(row, dates));
      jira.links.read(table, jira.issues);
    }
    jira.nest();
    jira.source.links.addAll(jira.links.finish(notes));
    JiraWork.settle(jira.issues, jira.statuses, notes);
    List<String> faults = tables.stream().flatMap(table -> table.finish(WEIGHTY).stream()).toList();
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return jira.source;
  }

  private void add(CsvTable.Row row, CsvDates dates) {
    String file = row.table().name();
    String key = row.text(KEY);
    String summary = row.text("summary");
    if (key.isEmpty()) {
      notes.warn(
          new Place(file, "Row " + row.number), "The row has no issue key, and is left out.");
      return;
    }
    Item item = new Item(new Place(file, key + ": " + summary), key, key + " " + summary);
    if (source.byId.putIfAbsent(Names.key(key), item) != null) {
      notes.leftOut(item.place, "Row " + row.number + " has this issue again. The first counts.");
      return;
    }
    row.ids("issueid", "workitemid").forEach(id -> source.byId.putIfAbsent(Names.key(id), item));
    issues.put(item, row);
    CsvTable.Parser<LocalDate> firstDay =
        text -> CsvDay.USUAL.start(dates.parse(text)).firstDayAfter();
    item.notBefore = row.parsed(firstDay, START);
    item.deadline = row.parsed(text -> CsvDay.USUAL.end(dates.parse(text)).lastDayBefore(), DUE);
    JiraStatus status = JiraStatus.of(row, notes);
    statuses.put(item, status);
    item.finished = status == JiraStatus.DONE;
    item.begun = status == JiraStatus.UNDER_WAY;
    for (String column : CHANGED) {
      LocalDate date = row.parsed(firstDay, column);
      if (date != null && (source.asOf == null || date.isAfter(source.asOf))) {
        source.asOf = date;
        source.asOfReason = "the last change to an issue";
      }
    }
    if (!JiraWork.assignee(row).isEmpty()) {
      source.workers.add(new Worker(file, JiraWork.assignee(row)));
    }
  }

  /** An epic with issues is a project; any other issue goes to its Jira project. */
  private void nest() throws InputException {
    Map<Item, Item> parents = new HashMap<>();
    issues.forEach(
        (item, row) -> parentOf(item, row, parents).ifPresent(parent -> parents.put(item, parent)));
    Set<Item> hasChildren = new HashSet<>(parents.values());
    for (Map.Entry<Item, CsvTable.Row> issue : issues.entrySet()) {
      Item item = issue.getKey();
      CsvTable.Row row = issue.getValue();
      item.isProject =
          Translations.JIRA_VALUES
                  .english(row.text("issuetype", "worktype", "workitemtype", "type"))
                  .equals("epic")
              && hasChildren.contains(item);
      if (item.isProject) {
        item.name = row.text("summary", "epicname");
      }
      String name = row.text("projectname", "project", "projectkey");
      Item parent = parents.get(item);
      (parent == null ? project(name.isEmpty() ? prefix(item) : name, item) : parent).add(item);
    }
  }

  private static String prefix(Item item) {
    int dash = item.id.lastIndexOf('-');
    return dash > 0 ? item.id.substring(0, dash) : Source.stem(item.place.file());
  }

  private Optional<Item> parentOf(Item item, CsvTable.Row row, Map<Item, Item> parents) {
    List<String> named =
        Stream.concat(
                row.ids("parentkey", "parentid", "parent", "epiclink").stream(),
                Stream.ofNullable(links.parent(item)))
            .toList();
    Item parent =
        named.stream()
            .map(id -> source.byId.get(Names.key(id)))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (parent == null && !named.isEmpty()) {
      notes.leftOut(item.place, "Its parent " + named.get(0) + ", which is not in the export.");
    }
    int depth = 0;
    for (Item above = parent; above != null; above = parents.get(above)) {
      if (above.equals(item) || ++depth > Item.DEEPEST / 10) {
        notes.leftOut(
            item.place,
            "Its parent "
                + named.get(0)
                + ", because the parents form a cycle or nest too deeply.");
        return Optional.empty();
      }
    }
    return Optional.ofNullable(parent);
  }

  private Item project(String name, Item first) throws InputException {
    Item project = projects.get(Names.key(name));
    if (project == null) {
      project = new Item(new Place(first.place.file(), name), "", name);
      project.isProject = true;
      projects.put(Names.key(name), project);
      source.root.add(project);
    }
    return project;
  }
}
