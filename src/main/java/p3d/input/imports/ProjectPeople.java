package p3d.input.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import p3d.input.text.BadValue;
import p3d.input.text.Names;
import p3d.input.text.Numbers;
import p3d.model.text.Words;

/** Reads the resource names of MS Project's CSV, which mix people, materials and costs. */
final class ProjectPeople {
  private static final String COLUMN = "resourcenames";
  private static final Pattern RESOURCE = Pattern.compile("(.*?) ?\\[([^\\[]*)\\]");
  private static final double LARGEST_TEAM = 20;
  private static final double MOST_UNITS = 10_000;

  /**
   * One entry of the list.
   *
   * @param units null for a cost, or an amount with a label
   * @param bare whether they are a plain number, as both 0.5 of a person and 500 bricks may be
   */
  private record Use(String text, String name, @Nullable Double units, boolean bare) {}

  private final CsvTable table;
  private final Source source;
  private final Notes notes;
  private final String separator;
  private final Map<String, Worker> workers = new HashMap<>();
  private final Set<String> people = new HashSet<>();
  private final Set<String> materials = new HashSet<>();

  ProjectPeople(CsvTable table, Source source, Notes notes) {
    this.table = table;
    this.source = source;
    this.notes = notes;
    separator = separator(table);
    List<Use> uses = table.rows().stream().flatMap(row -> uses(row).stream()).toList();
    // Project shows all units in percent, or none.
    boolean inPercent = uses.stream().anyMatch(use -> use.text().endsWith("%]"));
    for (Use use : uses) {
      if (use.units() != null && !use.bare()) {
        people.add(Names.key(use.name()));
      } else if (use.units() != null && use.units() > (inPercent ? 1 : LARGEST_TEAM)) {
        materials.add(Names.key(use.name()));
      }
    }
    materials.removeAll(people);
  }

  /** Where lists use semicolons, a name may hold a comma. */
  private static String separator(CsvTable table) {
    List<String> lists =
        table.rows().stream().flatMap(row -> row.all(COLUMN, "predecessors").stream()).toList();
    boolean semicolons =
        lists.stream().anyMatch(list -> list.contains(";"))
            || (table.separator() == ';'
                && lists.stream().noneMatch(list -> list.matches(".*,\\p{L}.*")));
    return semicolons ? ";" : ",(?![^\\[]*\\])";
  }

  private List<Use> uses(CsvTable.Row row) {
    List<Use> uses = new ArrayList<>();
    for (String part : row.text(COLUMN).split(separator, -1)) {
      String text = part.strip();
      Matcher resource = RESOURCE.matcher(text);
      if (resource.matches()) {
        String units = resource.group(2).strip();
        uses.add(new Use(text, resource.group(1), units(units), !units.endsWith("%")));
      } else if (!text.isEmpty()) {
        uses.add(new Use(text, text, 1.0, false));
      }
    }
    return uses;
  }

  /** Project shows two decimals at most, so a mark before three digits separates thousands. */
  private static @Nullable Double units(String text) {
    try {
      double units =
          Numbers.parse(text.replace("%", "").strip(), mark -> mark == '.' ? ',' : '.')
              / (text.endsWith("%") ? 100 : 1);
      return units >= 0 && units < MOST_UNITS ? units : null;
    } catch (BadValue labelled) {
      return null;
    }
  }

  /** Returns whether anyone is assigned. */
  boolean assign(Item item, CsvTable.Row row, Effort effort) {
    boolean any = false;
    for (Use use : uses(row)) {
      Double units = use.units();
      if (units == null || materials.contains(Names.key(use.name()))) {
        notes.leftOut(
            item.place,
            "Its use of " + Names.quote(use.text()) + ", which is a material or a cost.");
      } else if (!use.name().isEmpty()) {
        if (units >= 1 && !people.contains(Names.key(use.name()))) {
          notes.warn(
              new Place(table.name(), use.name()),
              "%s counts as the time of %s. If it is a material, take it out of the file."
                  .formatted(
                      Names.quote(use.text()),
                      units == 1 ? "one person" : Words.number(units) + " people"));
        }
        effort.assign(worker(use.name(), units).name, units, 0, null);
        any = true;
      }
    }
    return any;
  }

  private Worker worker(String name, double units) {
    Worker worker = workers.get(Names.key(name));
    if (worker == null) {
      worker = new Worker(table.name(), name);
      workers.put(Names.key(name), worker);
      source.workers.add(worker);
    }
    // Nobody works double time, so this must be a team.
    if (units >= 2 && (worker.units == null || units > worker.units)) {
      worker.units = units;
    }
    return worker;
  }
}
