package p3d.input.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.RelationType;
import p3d.input.text.Names;

/**
 * Reads Jira's link columns, such as "Outward issue link (Blocks)". A link leads outward from the
 * earlier issue, or from the parent. Jira translates the words before the brackets; the link's name
 * within them is the site's own, or that of a Gantt app.
 */
final class JiraLinks {
  private static final Pattern HEADING =
      Pattern.compile("(?iu)([^(]*(?:link|enlace|verknüpf|lien)[^(]*)\\((.+)\\)");
  private static final Pattern OUTWARD = Pattern.compile("outward|ausgehend|sortant|saliente");
  private static final Pattern INWARD = Pattern.compile("inward|eingehend|entrant|interna");
  private static final Pattern ENDS =
      Pattern.compile("(end|finish|start)(?:to)?(end|finish|start)");
  private static final Pattern BLOCKS =
      Pattern.compile("\\d*(?:block|blocks|blocker|bloquea|blockiert|bloque|ganttdependency)");
  private static final Pattern HIERARCHY =
      Pattern.compile("(?:multilevelhierarchy|hierarchylink|contains)(?:wbs)?gantt");

  /** Names such as Dependency point one way on some sites, and the other way on others. */
  private static final Pattern MAY_ORDER =
      Pattern.compile(
          "gantt|block|bloq|depend|abhang|preced|predec|vorganger|succes|follow|sequen|requir");

  /** Two issues that a column joins in a way that is not understood. */
  private record Unread(Place column, Set<String> issues) {}

  private final Set<Set<String>> joined = new HashSet<>();
  private final List<Unread> unread = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<String, String> parents = new HashMap<>();

  /** Reads the links of those issues that come from this file. */
  void read(CsvTable table, Map<Item, CsvTable.Row> issues) {
    for (String heading : table.headings()) {
      Matcher parts = HEADING.matcher(heading);
      String words = parts.matches() ? Names.bare(parts.group(1)) : "";
      String name = parts.matches() ? Names.bare(parts.group(2)) : "";
      String column = table.key(heading);
      if (column.matches("blocks|(is)?blockedby")) {
        words = column.equals("blocks") ? "outward" : "inward";
        name = "blocks";
      }
      boolean outward = OUTWARD.matcher(words).find();
      boolean directed = outward || INWARD.matcher(words).find();
      RelationType type = type(name);
      boolean nests = HIERARCHY.matcher(name).matches();
      if (type == null && !MAY_ORDER.matcher(name).find()) {
        continue;
      }
      for (Map.Entry<Item, CsvTable.Row> issue : issues.entrySet()) {
        Item item = issue.getKey();
        CsvTable.Row row = issue.getValue();
        for (String other : row.table().equals(table) ? keys(row, column) : List.<String>of()) {
          Set<String> pair = Set.copyOf(List.of(Names.key(item.id), Names.key(other)));
          if (directed && (type != null || nests)) {
            joined.add(pair);
            add(item.place, outward ? item.id : other, outward ? other : item.id, type);
          } else {
            unread.add(new Unread(new Place(table.name(), "Column " + heading), pair));
          }
        }
      }
    }
  }

  private static @Nullable RelationType type(String name) {
    Matcher ends = ENDS.matcher(name);
    if (!ends.find()) {
      return BLOCKS.matcher(name).matches() ? RelationType.FINISH_START : null;
    }
    boolean toStart = ends.group(2).equals("start");
    if (ends.group(1).equals("start")) {
      return toStart ? RelationType.START_START : RelationType.START_FINISH;
    }
    return toStart ? RelationType.FINISH_START : RelationType.FINISH_FINISH;
  }

  private static List<String> keys(CsvTable.Row row, String column) {
    return row.all(column).stream()
        .flatMap(cell -> Stream.of(cell.split("[,; ]+", -1)))
        .filter(key -> !key.isEmpty())
        .toList();
  }

  private void add(Place place, String from, String to, @Nullable RelationType type) {
    if (type == null) {
      parents.putIfAbsent(Names.key(to), from);
    } else {
      links.add(
          new Link(
              place, Link.End.own(from), Link.End.own(to), type, 0, Link.Measure.WORKING_HOURS));
    }
  }

  /** Returns the key of the issue that a Gantt app's hierarchy link puts above this one. */
  @Nullable String parent(Item issue) {
    return parents.get(Names.key(issue.id));
  }

  /** Returns the links. Jira lists each at both its issues, so one column of the two is enough. */
  List<Link> finish(Notes notes) {
    for (Unread link : unread) {
      if (!joined.contains(link.issues())) {
        notes.warn(
            link.column(),
            "Its links are left out, because the heading does not say which issue comes first."
                + " Name it 'Blocks' if a row's issue does, else 'Is blocked by', and import again.");
      }
    }
    return links;
  }
}
