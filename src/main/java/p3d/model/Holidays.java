package p3d.model;

import java.time.LocalDate;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The public holidays of a region.
 *
 * @param region such as DE or DE-BY
 * @param days each with its name
 */
public record Holidays(String region, NavigableMap<LocalDate, String> days) {
  /** For someone who does not take the firm's. */
  public static final Holidays NONE = new Holidays("-", new TreeMap<>());

  public Holidays {
    days = Collections.unmodifiableNavigableMap(new TreeMap<>(days));
  }
}
