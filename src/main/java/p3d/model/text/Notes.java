package p3d.model.text;

import java.util.List;

/**
 * Tells warnings from other notes. A warning says that the plan lacks, or may misread, something
 * that the input holds. Its text marks it, so it stays one wherever notes are handed on or stored.
 */
public final class Notes {
  private static final String MARK = "Warning: ";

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
}
