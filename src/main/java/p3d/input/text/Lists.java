package p3d.input.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Lists in a cell: items between semicolons or line breaks, in quotes if they hold a semicolon. */
public final class Lists {
  private Lists() {}

  /** Returns the items, cleaned, without the empty ones. */
  public static List<String> split(String text) {
    List<String> items = new ArrayList<>();
    int from = 0;
    while (from < text.length()) {
      int end = endOfItem(text, from);
      String item = Names.clean(text.substring(from, end));
      if (item.length() >= 2 && item.startsWith("\"") && item.endsWith("\"")) {
        item = Names.clean(item.substring(1, item.length() - 1).replace("\"\"", "\""));
      }
      if (!item.isEmpty()) {
        items.add(item);
      }
      from = end + 1;
    }
    return items;
  }

  private static int endOfItem(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    boolean opensWithQuote = text.startsWith("\"", at);
    boolean inQuotes = false;
    for (; at < text.length(); at++) {
      char letter = text.charAt(at);
      inQuotes ^= opensWithQuote && letter == '"';
      if (letter == '\n' || letter == '\r' || (letter == ';' && !inQuotes)) {
        break;
      }
    }
    return at;
  }

  /** The reverse of {@link #split}. */
  public static String join(List<String> items) {
    return items.stream().map(Lists::protect).collect(Collectors.joining("; "));
  }

  private static String protect(String item) {
    boolean plain = !item.contains(";") && !item.startsWith("\"") && !isDash(item);
    return plain ? item : "\"" + item.replace("\"", "\"\"") + "\"";
  }

  /** Returns whether the text is a lone dash of any length, which stands for "none". */
  public static boolean isDash(String text) {
    return text.length() == 1 && "-–—−".contains(text);
  }
}
