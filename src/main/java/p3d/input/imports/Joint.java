package p3d.input.imports;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import p3d.input.text.Names;

/** A link whose two ends are found. */
record Joint(Link link, Item earlier, Item later) {
  /** Returns the links that lead somewhere, each once, and notes the others. */
  static List<Joint> find(List<Source> sources, Notes notes) {
    Map<String, Source> byStem = new HashMap<>();
    sources.forEach(source -> byStem.putIfAbsent(Names.key(Source.stem(source.file)), source));
    Map<List<Object>, Joint> joints = new LinkedHashMap<>();
    for (Source source : sources) {
      for (Link link : source.links) {
        Item earlier = find(link.earlier(), source, byStem);
        Item later = find(link.later(), source, byStem);
        if (earlier != null && later != null) {
          joints.putIfAbsent(
              List.of(earlier, later, link.type(), link.lag()), new Joint(link, earlier, later));
        } else {
          Link.End lost = earlier == null ? link.earlier() : link.later();
          notes.leftOut(
              link.place(),
              "Its link %s %s%s, which is not among the imported tasks."
                  .formatted(
                      earlier == null ? "from task" : "to task",
                      lost.id(),
                      lost.file().isEmpty() ? "" : " of " + lost.file()));
        }
      }
    }
    return List.copyOf(joints.values());
  }

  private static @Nullable Item find(Link.End end, Source own, Map<String, Source> byStem) {
    Source source = end.file().isEmpty() ? own : byStem.get(Names.key(end.file()));
    return source == null ? null : source.byId.get(Names.key(end.id()));
  }
}
