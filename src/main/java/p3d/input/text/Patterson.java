package p3d.input.text;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** Recognises Patterson's format for project scheduling, which no command reads. */
public final class Patterson {
  /** Follows the file's name. */
  public static final String REFUSAL =
      "is a Patterson file (.rcp), a scheduling benchmark that p3d does not read. 'p3d classic'"
          + " solves such problems from PSPLIB's files (.sm)";

  private Patterson() {}

  /** It has numbers alone: of activities and resources, the capacities, and each activity's. */
  public static boolean matches(Path file, String text) {
    String[] words = text.strip().split("\\s+", -1);
    if (words.length < 4 || !Stream.of(words).allMatch(word -> word.matches("\\d{1,6}"))) {
      return false;
    }
    int resources = Integer.parseInt(words[1]);
    int at = 2 + resources;
    int left = Integer.parseInt(words[0]);
    for (; left > 0 && at + resources + 1 < words.length; left--) {
      at += resources + 2 + Integer.parseInt(words[at + resources + 1]);
    }
    return (left == 0 && at == words.length)
        || file.toString().toLowerCase(Locale.ROOT).endsWith(".rcp");
  }
}
