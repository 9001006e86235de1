package p3d.input.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mpxj.ConstraintType;
import org.mpxj.RelationType;
import p3d.input.text.BadValue;
import p3d.input.text.Names;
import p3d.input.text.Numbers;
import p3d.input.text.Unit;
import p3d.input.text.Week;
import p3d.model.text.Words;

/** Reads MS Project's spellings of durations, shares, constraints and predecessors. */
final class ProjectCells {
  /** A comma inside a lag, as in 3FS+1,5d, parts nothing. */
  private static final Pattern BETWEEN_LINKS =
      Pattern.compile(
          ";|(?<![+-] ?\\d{1,6}),|,(?!\\d+ ?(?!(?i:[FS]{2}|[FC]{2}|[EA]{2}|[FD]{2})(?!\\p{L}))[\\p{L}%])");

  private static final Pattern LINK =
      Pattern.compile("(?i)(?:(.+)\\\\)?(\\d{1,9})(?:\\.0+)? ?([FSCEAD]{2})? ?(?:([+-]) ?(.+))?");
  private static final Pattern SPAN =
      Pattern.compile("([\\d.,' ]*\\d) ?([\\p{L}-]*|[ef]?%)\\.?\\??");

  /** Marks time that passes round the clock: 3ed, 3fT, 3je. */
  private static final Pattern ELAPSED = Pattern.compile("(?iu)^[ef]|-?[eé](?:coul[eé]e?s?)?$");

  private static final String MONTHS = "mo";
  private static final Week WEEK = new Week(8, 5);
  private static final Week ROUND_THE_CLOCK = new Week(24, 7);
  private static final Map<String, RelationType> TYPES =
      Map.of(
          "fs",
          RelationType.FINISH_START,
          "ss",
          RelationType.START_START,
          "ff",
          RelationType.FINISH_FINISH,
          "sf",
          RelationType.START_FINISH);

  record Span(double amount, Link.Measure measure) {}

  private final CsvTable table;
  private final boolean sharesAreFractions;

  ProjectCells(CsvTable table) {
    this.table = table;
    // A spreadsheet that has lost the format saves 50% as 0.5.
    List<String> shares =
        table.rows().stream()
            .flatMap(
                row ->
                    row
                        .all("complete", "percentcomplete", "workcomplete", "percentworkcomplete")
                        .stream())
            .toList();
    sharesAreFractions = shares.stream().allMatch(text -> text.matches("0([.,]\\d+)?|1([.,]0+)?"));
  }

  static double number(String text, double most) throws BadValue {
    double number = Numbers.parse(text, mark -> mark);
    if (number < 0 || number > most) {
      throw new BadValue("does not lie between 0 and " + Words.number(most));
    }
    return number;
  }

  static ConstraintType constraint(String text) throws BadValue {
    for (ConstraintType type : ConstraintType.values()) {
      if (Names.bare(type.name()).equals(Translations.PROJECT_VALUES.english(text))) {
        return type;
      }
    }
    throw new BadValue("is not a constraint type such as Start No Earlier Than");
  }

  double percent(String text) throws BadValue {
    return number(text.replace("%", "").strip(), 100) * (sharesAreFractions ? 100 : 1);
  }

  double work(String text) throws BadValue {
    return length(text, "h").amount();
  }

  /** Takes the unit of a bare number. */
  Span length(String text, String usualUnit) throws BadValue {
    Span span = span(text, usualUnit);
    if (span.measure() == Link.Measure.PERCENT || span.amount() > Effort.MOST_HOURS) {
      throw notATime();
    }
    return span;
  }

  private Span span(String text, String usualUnit) throws BadValue {
    Matcher span = SPAN.matcher(text);
    if (text.length() > 40 || !span.matches()) {
      throw notATime();
    }
    double amount = Numbers.parse(span.group(1), table::decimalMark);
    String word = span.group(2).isEmpty() ? usualUnit : span.group(2);
    if (word.endsWith("%")) {
      return new Span(amount, Link.Measure.PERCENT);
    }
    String name = unitName(word);
    boolean elapsed = !isUnit(name);
    if (elapsed) {
      name = unitName(ELAPSED.matcher(word).replaceFirst(""));
    }
    boolean months = name.equals(MONTHS);
    Unit unit = months ? Unit.DAYS : Unit.named(name);
    if (unit == null || unit.isShare()) {
      throw notATime();
    }
    return elapsed
        ? new Span(
            unit.toHours(amount * (months ? 30 : 1), ROUND_THE_CLOCK), Link.Measure.CALENDAR_HOURS)
        : new Span(unit.toHours(amount * (months ? 20 : 1), WEEK), Link.Measure.WORKING_HOURS);
  }

  /** Returns a name that {@link Unit} knows, or that of months, if the word is a unit. */
  private String unitName(String word) {
    // The German Project tells months from minutes by the capital.
    if (word.equals("M") && Translations.GERMAN.equals(table.language())) {
      return MONTHS;
    }
    String name = Translations.PROJECT_UNITS.english(word);
    return name.matches("mons?|months?")
        ? MONTHS
        : name.matches("dys?") ? "d" : name.equals("m") ? "min" : name;
  }

  private static boolean isUnit(String name) {
    return name.equals(MONTHS) || Unit.named(name) != null;
  }

  List<Link> links(String text, Item later) throws BadValue {
    if (text.endsWith("...")) {
      throw new BadValue(
          "was cut off by MS Project at 255 characters; save the project as XML instead");
    }
    List<Link> links = new ArrayList<>();
    for (String part : BETWEEN_LINKS.split(text, -1)) {
      Matcher link = LINK.matcher(part.strip());
      if (link.matches()) {
        Span lag =
            link.group(5) == null
                ? new Span(0, Link.Measure.WORKING_HOURS)
                : span(link.group(5), "d");
        RelationType type =
            TYPES.get(
                Translations.PROJECT_VALUES.english(
                    Objects.requireNonNullElse(link.group(3), "FS")));
        if (type == null) {
          throw notLinks();
        }
        links.add(
            new Link(
                later.place,
                new Link.End(
                    link.group(1) == null ? "" : Source.stem(link.group(1)), link.group(2)),
                Link.End.own(later.id),
                type,
                "-".equals(link.group(4)) ? -lag.amount() : lag.amount(),
                lag.measure()));
      } else if (!part.isBlank()) {
        throw notLinks();
      }
    }
    return links;
  }

  private static BadValue notLinks() {
    return new BadValue("is not a list of task IDs such as 2,3FS+2d");
  }

  private static BadValue notATime() {
    return new BadValue("does not give a time such as 3 days or 12 hrs");
  }
}
