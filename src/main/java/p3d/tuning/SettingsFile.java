package p3d.tuning;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import p3d.model.text.Words;

/** Reads {@link SearchSettings}. A key is a group and a name, as the records spell them. */
public final class SettingsFile {
  private static final double MOST = 1e9;

  /** Keys that stored files may have, and that steer nothing. */
  private static final Set<String> RETIRED =
      Set.of("annealing.hottest", "effort.valueShare", "score.overTarget", "steady.seconds");

  private SettingsFile() {}

  /** Returns a sentence for each of some changes that has no effect. */
  public static List<String> notes(Map<String, String> changes) {
    return changes.keySet().stream()
        .filter(RETIRED::contains)
        .sorted()
        .map(key -> "The search no longer has the setting '" + key + "', so it has no effect.")
        .toList();
  }

  /** Returns the keys and values of a properties file. */
  public static Map<String, String> read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    }
  }

  /** Returns the default value of every key. */
  public static Map<String, String> defaults() {
    try (InputStream in =
        Objects.requireNonNull(SettingsFile.class.getResourceAsStream("search.properties"))) {
      return read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, String> read(InputStream in) throws IOException {
    Properties properties = new Properties();
    // Notepad may begin a file with a byte order mark.
    properties.load(
        new StringReader(
            new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\uFEFF", "")));
    Map<String, String> values = new TreeMap<>();
    properties.forEach((key, value) -> values.put(key.toString(), value.toString().strip()));
    return values;
  }

  /**
   * Returns the default settings with some changes.
   *
   * @throws IllegalArgumentException that names a key that is unknown, or whose value is wrong
   */
  public static SearchSettings with(Map<String, String> changes) {
    Map<String, String> values = defaults();
    changes.forEach(
        (key, value) -> {
          if (values.put(key, value) == null && !RETIRED.contains(key)) {
            throw new IllegalArgumentException("The search has no setting '" + key + "'");
          }
        });
    return SearchSettings.class.cast(fill(SearchSettings.class, "", values));
  }

  private static Object fill(Class<?> type, String prefix, Map<String, String> values) {
    RecordComponent[] parts = type.getRecordComponents();
    Object[] arguments = new Object[parts.length];
    for (int at = 0; at < parts.length; at++) {
      String key = prefix + parts[at].getName();
      arguments[at] =
          parts[at].getType().isRecord()
              ? fill(parts[at].getType(), key + ".", values)
              : number(parts[at], key, Objects.requireNonNull(values.get(key), key));
    }
    try {
      return type.getDeclaredConstructors()[0].newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Object number(RecordComponent part, String key, String text) {
    boolean whole = part.getType() == int.class;
    SearchSettings.Within within = part.getAnnotation(SearchSettings.Within.class);
    double least = within != null ? within.least() : whole ? 1 : 0;
    double most = within != null ? within.most() : MOST;
    double value = text.matches("\\d+(\\.\\d+)?") ? Double.parseDouble(text) : Double.NaN;
    if (!(value >= least && value <= most) || (whole && value != Math.rint(value))) {
      throw new IllegalArgumentException(
          key
              + " must be a "
              + (whole ? "whole " : "")
              + "number from "
              + Words.number(least)
              + " to "
              + Words.number(most)
              + ", not '"
              + text
              + "'");
    }
    if (whole) {
      return (int) value;
    }
    return value;
  }
}
