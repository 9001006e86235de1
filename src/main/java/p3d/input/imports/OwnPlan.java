package p3d.input.imports;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mpxj.ProjectFile;
import org.mpxj.RelationType;
import org.mpxj.Resource;
import org.mpxj.Task;
import p3d.input.text.LinkText;

/** Restores what p3d's own plan.xml can only say in notes and flags. */
final class OwnPlan {
  private static final Pattern LOAD = Pattern.compile("(?:^|, )Max load ([\\d.]+)%");
  private static final Pattern DURATION =
      Pattern.compile("^(?:Course, )?(?:Lasts|Waits) ([\\d,.]+) work day");
  private static final Pattern CHANCE = Pattern.compile("^Tentative, ([\\d.]+)%");
  private static final Pattern FULL_LAG =
      Pattern.compile("The lag of ([\\d,.]+) h after (.+?) is shortened here");
  private static final Pattern ALSO =
      Pattern.compile("Also after (.+?)\\.(?= Also after | The lag of |$)");

  private OwnPlan() {}

  static boolean isOne(ProjectFile file) {
    return "p3d plan".equals(file.getProjectProperties().getProjectTitle());
  }

  /**
   * MS Project allows no comma or bracket in a resource's name, so plan.xml has the true one beside
   * it. A name that was changed there since wins.
   */
  static String nameOf(Resource resource) {
    String name = Objects.requireNonNullElse(resource.getName(), "");
    String kept = isOne(resource.getParentFile()) ? resource.getText(1) : null;
    return kept != null && withoutSigns(kept).equals(withoutSigns(name)) ? kept : name;
  }

  private static String withoutSigns(String name) {
    return name.replaceAll("[,;\\[\\]\\s]", "");
  }

  static void restore(Map<Task, Item> items, Source source, Notes notes) {
    source.root.children.forEach(top -> top.isProject = !top.children.isEmpty());
    // A milestone may lie before its project's Start.
    source.root.children.forEach(top -> firstWork(top).ifPresent(day -> top.plannedStart = day));
    firstWork(source.root).ifPresent(day -> source.root.plannedStart = day);
    Map<String, Item> byName = new HashMap<>();
    items.values().forEach(item -> byName.put(item.project().name + " > " + item.name, item));
    Map<List<String>, Double> fullLags = new HashMap<>();
    List<Link> further = new ArrayList<>();
    items.forEach(
        (task, item) -> {
          restoreTerms(task, item);
          for (Matcher lag = FULL_LAG.matcher(task.getNotes()); lag.find(); ) {
            fullLags.put(List.of(item.id, lag.group(2)), hours(lag.group(1)));
          }
          for (Matcher also = ALSO.matcher(task.getNotes()); also.find(); ) {
            link(item, also.group(1), byName).ifPresent(further::add);
          }
        });
    source.links.replaceAll(
        link -> {
          Item earlier = source.byId.get(link.earlier().id());
          Double lag =
              earlier == null ? null : fullLags.get(List.of(link.later().id(), earlier.name));
          return lag == null
              ? link
              : new Link(
                  link.place(), link.earlier(), link.later(), link.type(), lag, link.measure());
        });
    source.links.addAll(further);
    notes.changed(
        Place.of(source.file),
        "This is a plan of p3d's. Hours are those that it booked, with factors and padding, and each"
            + " project's Start is its planned start. Priorities, values and settings are not in the file.");
  }

  private static Optional<LocalDate> firstWork(Item whole) {
    return whole.all().stream()
        .filter(item -> item.hours() > 0)
        .map(item -> item.plannedStart)
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder());
  }

  private static void restoreTerms(Task task, Item item) {
    item.manager = item.isProject ? task.getContact() : null;
    LocalDateTime constraint = task.getConstraintDate();
    boolean moved = constraint != null && !constraint.equals(task.getStart());
    if (task.getFlag(1) || moved) {
      item.notBefore = MpxjDates.day(constraint);
    }
    item.together = task.getNotes().startsWith("Meeting") || task.getNotes().startsWith("Course");
    item.throughout = task.getNotes().startsWith("All through");
    item.standing = task.getNotes().startsWith("Standing work");
    if (item.standing) {
      item.notBefore = item.plannedStart;
      item.deadline = item.plannedEnd;
    }
    Matcher duration = DURATION.matcher(task.getNotes());
    if (duration.find() && !item.isOver()) {
      item.lasts =
          Math.rint(
                  hours(duration.group(1))
                      * task.getParentFile().getProjectProperties().getMinutesPerDay()
                      / 15)
              / 4;
    }
    Matcher chance = CHANCE.matcher(task.getNotes());
    item.chance = chance.find() ? Math.min(1, hours(chance.group(1)) / 100) : 1;
    // The units are only averages.
    Matcher load = LOAD.matcher(task.getNotes());
    item.maxLoad = load.find() ? Math.min(1, hours(load.group(1)) / 100) : 1;
  }

  private static Optional<Link> link(Item later, String text, Map<String, Item> byName) {
    for (LinkText reading : LinkText.readings(text)) {
      Item earlier =
          byName.getOrDefault(
              later.project().name + " > " + reading.target(), byName.get(reading.target()));
      if (earlier != null) {
        return Optional.of(
            new Link(
                later.place,
                Link.End.own(earlier.id),
                Link.End.own(later.id),
                switch (reading.kind()) {
                  case "SS" -> RelationType.START_START;
                  case "FF" -> RelationType.FINISH_FINISH;
                  case "SF" -> RelationType.START_FINISH;
                  default -> RelationType.FINISH_START;
                },
                reading.lag().isEmpty() ? 0 : hours(reading.lag()),
                Link.Measure.WORKING_HOURS));
      }
    }
    return Optional.empty();
  }

  private static double hours(String text) {
    return Double.parseDouble(text.replaceAll("[,h]", ""));
  }
}
