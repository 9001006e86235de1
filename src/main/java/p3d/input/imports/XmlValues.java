package p3d.input.imports;

import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import p3d.input.InputException;
import p3d.input.text.Names;
import p3d.input.workbook.XmlPart;

/** Refuses bad figures in MS Project's XML, which MPXJ would take for empty without a word. */
final class XmlValues implements XmlPart.Listener {
  private static final Set<String> SPANS =
      Set.of("Work", "RemainingWork", "ActualWork", "Duration");
  private static final Set<String> NUMBERS =
      Set.of(
          "TaskUID",
          "ResourceUID",
          "PredecessorUID",
          "LinkLag",
          "Units",
          "MaxUnits",
          "PercentComplete",
          "PercentWorkComplete",
          "OutlineLevel");
  private static final Set<String> DATES =
      Set.of("Deadline", "ConstraintDate", "StatusDate", "FromDate", "ToDate");
  private static final Pattern SPAN = Pattern.compile("PT?(?:[\\d.]+[YMDHS]T?)+|0");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:[.,]\\d*)?(?:[eE][-+]?\\d+)?");
  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT.*|NA");

  private final Path file;
  private final StringBuilder value = new StringBuilder();
  private String uid = "";

  XmlValues(Path file) {
    this.file = file;
  }

  @Override
  public void start(XmlPart element) {
    value.setLength(0);
  }

  @Override
  public void text(XmlPart element, char[] text, int start, int length) {
    value.append(text, start, Math.max(0, Math.min(length, 100 - value.length())));
  }

  @Override
  public void end(XmlPart element) throws InputException {
    String name = element.name();
    String text = value.toString().strip();
    if (SPANS.contains(name)) {
      check(element, text, SPAN, "a time such as PT8H0M0S");
    } else if (NUMBERS.contains(name) || (name.equals("UID") && element.isInside("Task"))) {
      check(element, text, NUMBER, "a number");
    } else if (DATES.contains(name)) {
      check(element, text, DATE, "a date such as 2027-03-25T17:00:00");
    }
    uid = name.equals("UID") ? text : uid;
  }

  private void check(XmlPart element, String text, Pattern shape, String expected)
      throws InputException {
    if (!text.isEmpty() && !shape.matcher(text).matches()) {
      String owner =
          Stream.of("Task", "Assignment", "Resource", "Calendar")
              .filter(element::isInside)
              .map(kind -> ", " + kind + " with UID " + uid)
              .findFirst()
              .orElse("");
      throw new InputException(
          "%s%s, %s: %s is not %s"
              .formatted(file, owner, element.name(), Names.quote(text), expected));
    }
  }
}
