package p3d.model.text;

import java.util.List;

/**
 * Tells warnings from other notes. A warning says that the plan lacks, or may misread, something
 * that the input holds. Its text marks it, so it stays one wherever notes are handed on or stored.
 */
public final class Notes {
  private static final String MARK = "Warning: ";

  /** Marks a note on input that only a re-plan uses. */
  public static final String ONLY_IN_A_REPLAN = "counts only in a re-plan (--from)";

  private Notes() {}

  public static String warning(String text) {
    return MARK + text;
  }

  public static boolean isWarning(String note) {
    return note.startsWith(MARK);
  }

  /** Returns a note without the mark of a warning. */
  public static String text(String note) {
    return isWarning(note) ? note.substring(MARK.length()) : note;
  }

  /** Returns a note as the console shows it. */
  public static String labelled(String note) {
    return isWarning(note) ? note : "Note: " + note;
  }

  /** Returns the texts of the warnings among some notes. */
  public static List<String> warningsIn(List<String> notes) {
    return notes.stream().filter(Notes::isWarning).map(Notes::text).toList();
  }

  public static List<String> withoutWarnings(List<String> notes) {
    return notes.stream().filter(note -> !isWarning(note)).toList();
  }

  /** Returns the notes that still hold once there is a plan to go on from. */
  public static List<String> inReplan(List<String> notes) {
    return notes.stream().filter(note -> !note.contains(ONLY_IN_A_REPLAN)).toList();
  }

  /** Words a sentence for a page or a workbook, whose readers know no flags. */
  public static String withoutFlags(String sentence) {
    // That sentence holds no name of the user's.
    String plain =
        sentence.startsWith("A short search with --afresh found ")
            ? sentence
                .replace("flow ", "summed end weeks ")
                .replace("value lost ", "bids left out and late costs ")
                .replace(" -> ", " → ")
            : sentence;
    return !plain.contains("--")
        ? plain
        : plain
            .replace("search with --afresh", "search afresh")
            .replace("With --afresh there is", "By planning afresh there is")
            .replace("What --afresh would", "What planning afresh would")
            .replace("only in a re-plan (--from)", "only when you plan on from an accepted plan")
            .replace(" (--from)", "")
            .replace("dates and --as-of", "dates and the as-of day")
            .replace("later --as-of", "later as-of day")
            .replace("longer --time-limit", "longer time limit")
            .replace("shorten --freeze", "shorten the freeze")
            .replace("--date-order", "the date order");
  }
}
