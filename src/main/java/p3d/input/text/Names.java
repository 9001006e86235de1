package p3d.input.text;

import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tidies and compares the names that people type. */
public final class Names {
  private static final int LONGEST_COMPARED = 80;
  private static final int LONGEST_SHOWN = 60;

  private Names() {}

  /** Trims, turns each run of spaces into one, and drops invisible characters. */
  public static String clean(String text) {
    if (isClean(text)) {
      return text;
    }
    StringBuilder clean = new StringBuilder(text.length());
    boolean gap = false;

    for (int index = 0; index < text.length(); index++) {
      char letter = text.charAt(index);
      if (Character.isWhitespace(letter) || Character.isSpaceChar(letter)) {
        gap = !clean.isEmpty();
      } else if (!isInvisible(letter)) {
        clean.append(gap ? " " : "").append(letter);
        gap = false;
      }
    }
    // The normalizer is slow to load.
    return isAscii(text) ? clean.toString() : Normalizer.normalize(clean, Normalizer.Form.NFC);
  }

  /** Most text is ASCII with single spaces between its words, and needs no copy. */
  private static boolean isClean(String text) {
    char previous = ' ';
    for (int index = 0; index < text.length(); index++) {
      char letter = text.charAt(index);
      if (letter < ' ' || letter > '~' || (letter == ' ' && previous == ' ')) {
        return false;
      }
      previous = letter;
    }
    return previous != ' ' || text.isEmpty();
  }

  /** Joiners stay, because Persian and emoji need them. */
  private static boolean isInvisible(char letter) {
    return Character.isISOControl(letter)
        || (Character.getType(letter) == Character.FORMAT && letter != 0x200C && letter != 0x200D);
  }

  /** Returns what clean names that differ only in letter case or width have in common. */
  public static String key(String name) {
    return isAscii(name)
        ? name.toLowerCase(Locale.ROOT)
        : narrow(name).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  /** Turns the full-width letters and digits of East Asian keyboards into ASCII. */
  public static String narrow(String text) {
    if (isAscii(text)) {
      return text;
    }
    StringBuilder narrow = new StringBuilder();
    for (int index = 0; index < text.length(); index++) {
      char letter = text.charAt(index);
      narrow.append(letter >= '！' && letter <= '～' ? (char) (letter - '！' + '!') : letter);
    }
    return narrow.toString();
  }

  /** Returns only the letters and digits, in lower case and with no accents. */
  public static String bare(String text) {
    String apart = isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFD);
    StringBuilder bare = new StringBuilder();
    for (int index = 0; index < apart.length(); index++) {
      if (Character.isLetterOrDigit(apart.charAt(index))) {
        bare.append(apart.charAt(index));
      }
    }
    return key(bare.toString());
  }

  private static boolean isAscii(String text) {
    for (int index = 0; index < text.length(); index++) {
      if (text.charAt(index) >= 128) {
        return false;
      }
    }
    return true;
  }

  /** Returns a value as messages show it. */
  public static String quote(String text) {
    boolean cut = text.length() > LONGEST_SHOWN;
    return "'" + (cut ? text.substring(0, LONGEST_SHOWN) + "..." : text) + "'";
  }

  /** Returns the candidate that a name most likely misspells, if any is close. */
  public static @Nullable String closest(String name, Iterable<String> candidates) {
    String typed = bare(name);
    if (typed.isEmpty() || typed.length() > LONGEST_COMPARED) {
      return null;
    }
    String best = null;
    int allowed = Math.min(3, (typed.length() + 2) / 4);
    int fewest = allowed + 2;
    for (String candidate : candidates) {
      int edits = edits(typed, bare(candidate), allowed);
      if (edits < fewest) {
        fewest = edits;
        best = candidate;
      }
    }
    return best;
  }

  /** Returns whether two names differ by a slip of the finger, unlike AI and BI consultant. */
  public static boolean isSlip(String one, String other) {
    String first = bare(one);
    String second = bare(other);
    return first.regionMatches(0, second, 0, 2) && distance(first, second) <= 2;
  }

  /** Returns "; did you mean 'X'?", or the other ending when nothing is close. */
  public static String suggest(String name, Iterable<String> candidates, String otherwise) {
    String closest = closest(name, candidates);
    return closest == null ? otherwise : "; did you mean " + quote(closest) + "?";
  }

  /** A name that only adds a word to the other ranks just behind every allowed slip. */
  private static int edits(String one, String other, int allowed) {
    if (Math.abs(one.length() - other.length()) <= allowed) {
      int distance = distance(one, other);
      if (distance <= allowed) {
        return distance;
      }
    }
    String shorter = one.length() < other.length() ? one : other;
    String longer = one.length() < other.length() ? other : one;
    boolean extended =
        (shorter.length() >= 3 && longer.startsWith(shorter))
            || (shorter.length() >= 5 && longer.endsWith(shorter));
    return extended ? allowed + 1 : Integer.MAX_VALUE;
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String one, String other) {
    int[][] cost = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[one.length()][other.length()];
  }
}
