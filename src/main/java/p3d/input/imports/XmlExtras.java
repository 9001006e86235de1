package p3d.input.imports;

import java.math.BigInteger;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mpxj.Duration;
import org.mpxj.RelationType;
import org.mpxj.TimeUnit;
import org.mpxj.mspdi.DatatypeConverter;
import p3d.input.InputException;
import p3d.input.workbook.XmlPart;

/**
 * Reads what MPXJ misses or spoils in MS Project's XML. For a link to another file it makes up a
 * task, and shifts IDs and the outline to make room. So it never sees those links.
 */
final class XmlExtras implements XmlPart.Listener {
  private static final Pattern OTHER_FILE = Pattern.compile("(?<=[</:])CrossProjectName(?=\\s*>)");
  private static final Set<String> FIELDS =
      Set.of(
          "UID",
          "Summary",
          "Active",
          "IsNull",
          "ExternalTask",
          "ManualStart",
          "PredecessorUID",
          "Type",
          "CrossProject",
          "CrossProjectName",
          "LinkLag",
          "LagFormat");
  private static final int LONGEST_VALUE = 1000;

  /** A link from a task that the file does not hold. */
  record OuterLink(Link.End earlier, RelationType type, Duration lag) {}

  /** One project's extras, by the UID of the task. */
  record Found(
      Map<Integer, List<OuterLink>> links,
      Map<Integer, LocalDateTime> manualStarts,
      Map<Integer, Found> embedded,
      WorkWeeks workWeeks) {
    Found() {
      this(new HashMap<>(), new HashMap<>(), new HashMap<>(), new WorkWeeks());
    }
  }

  /** A project that is being read. */
  private static final class Open {
    final Found found = new Found();
    final Map<String, String> task = new HashMap<>();
    final Map<String, String> link = new HashMap<>();
    final Set<Integer> uids = new HashSet<>();

    /** Pairs of a task and a predecessor that had not come yet. */
    final List<int[]> ahead = new ArrayList<>();

    final List<OuterLink> links = new ArrayList<>();
    final List<Integer> unseen = new ArrayList<>();
    @Nullable Found embedded;
  }

  private final XmlValues values;
  private final Census census;
  private final Deque<Open> projects = new ArrayDeque<>();
  private final Deque<String> path = new ArrayDeque<>(List.of(""));
  private final StringBuilder value = new StringBuilder();
  private Found found = new Found();

  XmlExtras(SourceFile file) {
    values = new XmlValues(file.path());
    census = new Census(file.path().toString());
  }

  /** MPXJ passes over a link to another file that has no name. */
  static String withoutOuterLinks(String xml) {
    return OTHER_FILE.matcher(xml).replaceAll("Hidden");
  }

  Found found() {
    return found;
  }

  @Override
  public void start(XmlPart element) throws InputException {
    values.start(element);
    value.setLength(0);
    if (isProject(element)) {
      projects.push(new Open());
    } else if (element.name().equals("Resource")) {
      census.resource();
    }
    path.push(element.name());
  }

  @Override
  public void text(XmlPart element, char[] text, int start, int length) {
    values.text(element, text, start, length);
    value.append(text, start, Math.max(0, Math.min(length, LONGEST_VALUE - value.length())));
  }

  @Override
  public void end(XmlPart element) throws InputException {
    values.end(element);
    path.pop();
    Open open = projects.getFirst();
    String name = element.name();
    open.found.workWeeks().see(name, path, value);
    if (isProject(element)) {
      endProject(projects.pop());
    } else if (name.equals("Task")) {
      endTask(open);
    } else if (name.equals("PredecessorLink")) {
      endLink(open);
    } else if (FIELDS.contains(name) && path.getFirst().equals("Task")) {
      open.task.put(name, value.toString().strip());
    } else if (FIELDS.contains(name) && path.getFirst().equals("PredecessorLink")) {
      open.link.put(name, value.toString().strip());
    }
  }

  private boolean isProject(XmlPart element) {
    return element.name().equals("Project") && (path.size() == 1 || path.getFirst().equals("Task"));
  }

  private void endLink(Open open) {
    Map<String, String> link = open.link;
    Integer earlier = whole(link.get("PredecessorUID"));
    if (isSet(link.get("CrossProject"))) {
      String name = link.getOrDefault("CrossProjectName", "");
      int cut = Math.max(name.lastIndexOf('\\'), name.lastIndexOf('/'));
      TimeUnit unit =
          DatatypeConverter.parseDurationTimeUnits(
              BigInteger.valueOf(Objects.requireNonNullElse(whole(link.get("LagFormat")), 7)));
      int lag = Objects.requireNonNullElse(whole(link.get("LinkLag")), 0);
      boolean isPercent = unit == TimeUnit.PERCENT || unit == TimeUnit.ELAPSED_PERCENT;
      open.links.add(
          new OuterLink(
              new Link.End(
                  cut <= 0 ? "another file" : Source.stem(name.substring(0, cut)),
                  name.isEmpty() ? "?" : name.substring(cut + 1)),
              RelationType.getInstance(Objects.requireNonNullElse(whole(link.get("Type")), 1)),
              // A lag is in tenths of a minute.
              isPercent
                  ? Duration.getInstance(lag, unit)
                  : Duration.getInstance(
                      lag / 600.0, unit.isElapsed() ? TimeUnit.ELAPSED_HOURS : TimeUnit.HOURS)));
    } else if (earlier != null && !open.uids.contains(earlier)) {
      open.unseen.add(earlier);
    }
    link.clear();
  }

  private void endTask(Open open) throws InputException {
    Map<String, String> task = open.task;
    census.row(
        !isSet(task.get("Summary"))
            && !isSet(task.get("IsNull"))
            && !isSet(task.get("ExternalTask"))
            && isSet(task.getOrDefault("Active", "1")));
    Integer uid = whole(task.get("UID"));
    if (uid != null) {
      open.uids.add(uid);
      open.unseen.forEach(earlier -> open.ahead.add(new int[] {uid, earlier}));
      if (!open.links.isEmpty()) {
        open.found.links().put(uid, new ArrayList<>(open.links));
      }
      LocalDateTime start = DatatypeConverter.parseDateTime(task.get("ManualStart"));
      if (start != null) {
        open.found.manualStarts().put(uid, start);
      }
      if (open.embedded != null) {
        open.found.embedded().put(uid, open.embedded);
      }
    }
    task.clear();
    open.links.clear();
    open.unseen.clear();
    open.embedded = null;
  }

  /** MPXJ drops a link from a task that is not there without a word. */
  private void endProject(Open open) {
    for (int[] link : open.ahead) {
      if (!open.uids.contains(link[1])) {
        open.found
            .links()
            .computeIfAbsent(link[0], first -> new ArrayList<>())
            .add(
                new OuterLink(
                    Link.End.own("with UID " + link[1]),
                    RelationType.FINISH_START,
                    Duration.getInstance(0, TimeUnit.HOURS)));
      }
    }
    found = open.found;
    if (!projects.isEmpty()) {
      projects.getFirst().embedded = found;
    }
  }

  private static boolean isSet(@Nullable String flag) {
    return "1".equals(flag) || "true".equalsIgnoreCase(flag);
  }

  private static @Nullable Integer whole(@Nullable String text) {
    return text != null && text.matches("-?\\d{1,9}") ? Integer.valueOf(text) : null;
  }
}
