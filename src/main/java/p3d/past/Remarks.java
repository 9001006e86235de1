package p3d.past;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import p3d.model.NeedId;
import p3d.model.text.Notes;
import p3d.model.text.Words;

/** Gathers notes, so that each kind is one line however many cases it has. */
final class Remarks {
  private static final int MOST_NAMED = 5;
  private static final int MOST_TO_CONFIRM = 50;

  private final Map<String, Set<String>> cases = new LinkedHashMap<>();
  private final Set<String> toConfirm = new HashSet<>();

  /** Adds a case to the note whose text has {@code %s} in the place of the cases. */
  void add(String text, String oneCase) {
    cases.computeIfAbsent(text, key -> new LinkedHashSet<>()).add(oneCase);
  }

  /** Does the same for cases that the user should confirm one by one, and so must see. */
  void addToConfirm(String text, String oneCase) {
    toConfirm.add(text);
    add(text, oneCase);
  }

  void warn(String text, String oneCase) {
    add(Notes.warning(text), oneCase);
  }

  void report(Consumer<String> notes) {
    cases.forEach(
        (text, all) -> {
          int most = toConfirm.contains(text) ? MOST_TO_CONFIRM : MOST_NAMED;
          notes.accept(text.replace("%s", Words.list(List.copyOf(all), most)));
        });
  }

  static String name(NeedId need) {
    return need.project() + " / " + need.task() + " (" + need.role() + ")";
  }
}
