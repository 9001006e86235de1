package p3d.input.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import p3d.input.InputException;
import p3d.input.text.Names;

/** Puts each inserted subproject in the place of the row that stands for it, so its links hold. */
final class Subprojects {
  private final Map<String, Source> byStem = new HashMap<>();
  private final Map<Source, Item> places = new HashMap<>();
  private final Notes notes;

  private Subprojects(Notes notes) {
    this.notes = notes;
  }

  /** Returns the sources, followed by those that they embed. */
  static List<Source> insert(List<Source> files, Notes notes) throws InputException {
    Subprojects all = new Subprojects(notes);
    List<Source> sources = new ArrayList<>(files);
    files.forEach(file -> all.byStem.putIfAbsent(key(file.file), file));
    for (int index = 0; index < sources.size(); index++) {
      for (Source embedded : sources.get(index).embedded) {
        Source known = all.byStem.putIfAbsent(key(embedded.file), embedded);
        if (known == null || known.equals(sources.get(index))) {
          sources.add(embedded);
          all.byStem.put(key(embedded.file), embedded);
        } else {
          notes.leftOut(
              Place.of(sources.get(index).file),
              "Its copy of "
                  + embedded.file
                  + ", because that project is read from "
                  + known.file
                  + ".");
        }
      }
    }
    for (Source source : sources) {
      for (Map.Entry<Item, String> row : source.subprojects.entrySet()) {
        all.insert(row.getKey(), row.getValue(), source);
      }
    }
    return sources;
  }

  private static String key(String file) {
    return Names.key(Source.stem(file));
  }

  private void insert(Item row, String file, Source master) throws InputException {
    Source sub = byStem.get(key(file));
    Item place = sub == null ? null : places.getOrDefault(sub, sub.root);
    if (sub == null || place == null || row.isWithin(place)) {
      if (row.children.isEmpty()) {
        row.idle = row.duration;
        notes.warn(
            row.place,
            "Its tasks are in "
                + file
                + ". Import that file too. Without it, only its time passes.");
      }
    } else if (!row.children.isEmpty()) {
      notes.warn(
          row.place,
          "Its tasks are both here and in "
              + sub.file
              + ", and count twice. Import only one of them.");
    } else if (sub.isInserted) {
      master.byId.put(row.id, place);
      row.inactive = true;
    } else {
      move(sub, row);
    }
  }

  private void move(Source sub, Item row) throws InputException {
    row.isProject = true;
    row.name = sub.root.name;
    row.plannedStart = sub.root.plannedStart;
    if (sub.root.deadline != null) {
      Constraints.endBy(row, sub.root.deadline);
    }
    for (Item child : sub.root.children) {
      row.add(child);
    }
    sub.root.children.clear();
    sub.isInserted = true;
    places.put(sub, row);
  }
}
