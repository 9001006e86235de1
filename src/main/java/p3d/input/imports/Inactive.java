package p3d.input.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Hands the links of inactive tasks on, as MS Project does since 2013: they take no time. */
final class Inactive {
  private Inactive() {}

  static void bridge(List<Item> projects, Notes notes) {
    ItemOrder.of(projects).forEach(task -> bridge(task, notes));
  }

  private static void bridge(Item task, Notes notes) {
    Map<List<Object>, Item.Edge> longest = new LinkedHashMap<>();
    for (Item.Edge edge : new ArrayList<>(task.after)) {
      if (!edge.earlier().inactive) {
        continue;
      }
      task.after.remove(edge);
      for (Item.Edge before : edge.earlier().after) {
        longest.merge(
            List.of(before.earlier(), before.fromStart(), edge.toEnd()),
            new Item.Edge(
                before.earlier(), before.fromStart(), before.lag() + edge.lag(), edge.toEnd()),
            (one, other) -> one.lag() >= other.lag() ? one : other);
        if (!task.inactive) {
          notes.changed(
              task.place,
              "It follows %s, in place of the inactive %s."
                  .formatted(before.earlier().label(), edge.earlier().label()));
        }
      }
    }
    task.after.addAll(longest.values());
  }
}
