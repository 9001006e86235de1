package p3d.input.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What one file holds, in the terms that all the tools share. All Jira files make one source. */
final class Source {
  final String file;

  /** Holds the outline, and is the project of every task that lies in no other. */
  final Item root;

  final Map<String, Item> byId = new HashMap<>();
  final List<Link> links = new ArrayList<>();
  final List<Worker> workers = new ArrayList<>();

  /** The rows that stand for an inserted subproject, each with the name of its file. */
  final Map<Item, String> subprojects = new LinkedHashMap<>();

  /** The subprojects whose content this file holds. */
  final List<Source> embedded = new ArrayList<>();

  /** Whether its outline has moved into that of another source. */
  boolean isInserted;

  /** The work days on which a calendar has other hours than p3d can give them. */
  final NavigableSet<LocalDate> unusualDays = new TreeSet<>();

  /** The firm's working time, if the file has one. */
  @Nullable WorkingTime time;

  /** The day on which the file's progress was true, and how that is known. */
  @Nullable LocalDate asOf;

  String asOfReason = "";

  /** Whether the file states that day. Otherwise its progress may be younger. */
  boolean hasStatusDate;

  Source(String file) {
    this.file = file;
    root = new Item(Place.of(file), "", stem(file));
    root.isProject = true;
  }

  /** Returns a file's name without folder or ending, as a link from another file may give it. */
  static String stem(String path) {
    return fileName(path).replaceFirst("(?i)\\.(mpp|mpt|xml|gan|csv|tsv|txt)$", "");
  }

  static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
