package p3d.thesis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Algorithm 2 for one class of projects: each is delayed by the weeks that it shares with the
 * others when all run as if alone. Where one lies inside another, they share the inner one's main
 * task.
 */
final class Overlaps {
  private Overlaps() {}

  /** A project run alone, from the end of week {@code after} to the end of week {@code finish}. */
  record Span(int after, int finish) {}

  /** A project, with the weeks that its main task takes. */
  record Member(String name, Span span, double mainWeeks) {}

  /** Projects with the same span are summed, which keeps thousands of them quick. */
  private record Group(int after, int finish, List<Member> members, int size, double mainWeeks) {}

  static Map<String, Integer> latestFinishWeeks(List<Member> members) {
    Map<Span, List<Member>> bySpan = new LinkedHashMap<>();
    members.forEach(
        member -> bySpan.computeIfAbsent(member.span(), span -> new ArrayList<>()).add(member));
    List<Group> groups = new ArrayList<>();
    bySpan.forEach(
        (span, same) -> {
          double mainWeeks = same.stream().mapToDouble(Member::mainWeeks).sum();
          groups.add(new Group(span.after(), span.finish(), same, same.size(), mainWeeks));
        });
    Map<String, Integer> latest = new HashMap<>();
    for (Group own : groups) {
      double shared = 0;
      int around = own.size() - 1;
      for (Group other : groups) {
        boolean sameSpan = own.after() == other.after() && own.finish() == other.finish();
        if (sameSpan || own.finish() < other.after() || own.after() > other.finish()) {
          continue;
        }
        if (own.after() < other.after()) {
          shared +=
              own.finish() < other.finish()
                  ? other.size() * ((double) own.finish() - other.after())
                  : other.mainWeeks();
        } else if (own.finish() > other.finish()) {
          shared += other.size() * ((double) other.finish() - own.after());
        } else {
          around += other.size();
        }
      }
      for (Member member : own.members()) {
        // The annex rounds the delay to the nearest week.
        double delay = Math.floor(shared + around * member.mainWeeks() + 0.5);
        latest.put(member.name(), (int) (own.finish() + delay));
      }
    }
    return latest;
  }
}
