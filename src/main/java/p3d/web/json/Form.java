package p3d.web.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.text.Names;
import p3d.model.text.Words;

/**
 * The fields of a JSON object. A key is the field's label in camel case, so a fault can name it.
 */
public record Form(Map<?, ?> fields) {
  public static final Form EMPTY = new Form(Map.of());

  private static final int FIRST_YEAR = 1900;
  private static final int LAST_YEAR = 9999;

  public static Form parse(byte[] json) throws InputException {
    try {
      return of(Json.parse(json));
    } catch (IOException e) {
      throw new InputException("The form is not readable.");
    }
  }

  /** Reads a file of p3d's own. One that is missing or damaged has no fields. */
  public static Form stored(Path file) {
    try {
      return parse(Files.readAllBytes(file));
    } catch (IOException | InputException unreadable) {
      return EMPTY;
    }
  }

  private static Form of(@Nullable Object value) {
    return new Form(value instanceof Map<?, ?> fields ? fields : Map.of());
  }

  public boolean has(String key) {
    return !textOr(key, "").isEmpty();
  }

  public String textOr(String key, String otherwise) {
    Object value = fields.get(key);
    return value == null
            || value instanceof Map
            || value instanceof List
            || value.toString().isBlank()
        ? otherwise
        : value.toString().strip();
  }

  public String text(String key) throws InputException {
    if (!has(key)) {
      throw fault(key, "is not filled in");
    }
    return textOr(key, "");
  }

  public List<String> texts(String key) {
    return list(key).stream().map(String::valueOf).toList();
  }

  public Form form(String key) {
    return of(fields.get(key));
  }

  public List<Form> forms(String key) {
    return list(key).stream().map(Form::of).toList();
  }

  private List<?> list(String key) {
    return fields.get(key) instanceof List<?> list ? list : List.of();
  }

  public double number(String key, double least, double most) throws InputException {
    double number;
    try {
      number = Double.parseDouble(text(key));
    } catch (NumberFormatException e) {
      number = Double.NaN;
    }
    if (number >= least && number <= most) {
      return number;
    }
    throw fault(key, "must be a number from " + Words.number(least) + " to " + Words.number(most));
  }

  public LocalDate date(String key) throws InputException {
    String text = text(key);
    try {
      LocalDate date = LocalDate.parse(text);
      if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
        throw fault(key, "must have a year of four digits, from " + FIRST_YEAR + " on");
      }
      return date;
    } catch (DateTimeParseException e) {
      throw fault(key, "must be a date, not " + Names.quote(text));
    }
  }

  public @Nullable LocalDate dateIfAny(String key) throws InputException {
    return has(key) ? date(key) : null;
  }

  public InputException fault(String key, String cause) {
    String label = key.replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
    return new InputException(
        "\"" + Character.toUpperCase(label.charAt(0)) + label.substring(1) + "\" " + cause + ".");
  }
}
