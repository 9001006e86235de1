package p3d.input.text;

import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.LocalDate;
import java.time.Year;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import p3d.model.Holidays;
import p3d.model.Limits;
import p3d.model.text.Words;

/** Looks up the public holidays of a country or region, in the years that a plan can reach. */
public final class PublicHolidays {
  private static final int YEARS = Limits.WEEKS / 52;

  private final int firstYear;
  private final Map<String, Holidays> found = new HashMap<>();

  public PublicHolidays(LocalDate planStart) {
    firstYear = planStart.getYear();
  }

  /** Reads a code of ISO 3166, such as DE or DE-BY, or a dash for none. */
  public Holidays parse(String text) throws BadValue {
    if (Lists.isDash(text)) {
      return Holidays.NONE;
    }
    String region = text.toUpperCase(Locale.ROOT).replaceAll("[-–_/ ]+", "-");
    Holidays known = found.get(region);
    if (known == null) {
      known = lookUp(region);
      found.put(region, known);
    }
    return known;
  }

  private Holidays lookUp(String region) throws BadValue {
    String[] codes = region.toLowerCase(Locale.ROOT).split("-", -1);
    if (!HolidayManager.getSupportedCalendarCodes().contains(region.split("-", -1)[0])) {
      throw new BadValue(
          "is not a known country; write its two letters, as in DE or GB, or add a region, as in DE-BY");
    }
    HolidayManager manager = HolidayManager.getInstance(ManagerParameters.create(codes[0]));
    String[] within = Arrays.copyOfRange(codes, 1, codes.length);
    // Jollyday would take an unknown region for its country.
    CalendarHierarchy place = manager.getCalendarHierarchy();
    for (String code : within) {
      CalendarHierarchy part = place.getChildren().get(code);
      if (part == null) {
        List<String> choices =
            place.getChildren().keySet().stream()
                .map(each -> each.toUpperCase(Locale.ROOT))
                .sorted()
                .toList();
        throw new BadValue(
            "has no known region "
                + Names.quote(code.toUpperCase(Locale.ROOT))
                + "; leave it out"
                + (choices.isEmpty()
                    ? ""
                    : ", or choose from " + Words.list(choices, choices.size())));
      }
      place = part;
    }
    NavigableMap<LocalDate, String> days = new TreeMap<>();
    for (int year = firstYear - 1; year <= firstYear + YEARS + 1; year++) {
      for (Holiday day : manager.getHolidays(Year.of(year), HolidayType.PUBLIC_HOLIDAY, within)) {
        days.merge(
            day.getDate(),
            day.getDescription(Locale.ENGLISH),
            BinaryOperator.minBy(Comparator.<String>naturalOrder()));
      }
    }
    return new Holidays(region, days);
  }
}
