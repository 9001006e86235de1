package p3d.input.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import p3d.model.Dependency;

/**
 * One way to read an item of a task's After, such as "Shop > Build SS +8h".
 *
 * @param target the task, perhaps with its project
 * @param kind SS, FS, FF, SF or empty
 * @param lag with its sign, or empty
 */
public record LinkText(String target, String kind, String lag) {
  private static final List<String> KINDS = List.of("SS", "FS", "FF", "SF");

  /**
   * Returns the readings of clean text, the longest target first, since a name may end in anything.
   */
  public static List<LinkText> readings(String item) {
    List<LinkText> readings = new ArrayList<>(List.of(new LinkText(item, "", "")));
    // In "Phase-2 SS" the dash belongs to the name.
    addWithKind(readings);
    int sign = item.length() - 1;
    while (sign > 0 && "+-−–".indexOf(item.charAt(sign)) < 0) {
      sign--;
    }
    String number = item.substring(sign + 1).strip();
    if (sign > 0 && !number.isEmpty() && Character.isDigit(number.charAt(0))) {
      String lag = (item.charAt(sign) == '+' ? "+" : "-") + number;
      readings.add(new LinkText(item.substring(0, sign).strip(), "", lag));
      addWithKind(readings);
    }
    return readings;
  }

  private static void addWithKind(List<LinkText> readings) {
    LinkText last = readings.get(readings.size() - 1);
    int space = last.target.lastIndexOf(' ');
    String kind = last.target.substring(space + 1).toUpperCase(Locale.ROOT);
    if (space > 0 && KINDS.contains(kind)) {
      readings.add(new LinkText(last.target.substring(0, space), kind, last.lag));
    }
  }

  public static String spell(Dependency link) {
    Double lag = link.lagHours();
    return (link.project() == null ? "" : link.project() + " > ")
        + link.task()
        + (link.kind().equals("FS") ? "" : " " + link.kind())
        + (lag == null ? "" : (lag < 0 ? " -" : " +") + Numbers.unmistakable(Math.abs(lag)) + "h");
  }
}
