package p3d.input.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;

/** Reads the JSON value at which a parser stands, and words each fault with its place. */
final class JsonCursor {
  private static final int SHOWN_CHARACTERS = 60;
  private static final int DATE_LENGTH = "2027-01-31".length();

  private final JsonParser json;
  private final String file;

  // A timetable repeats a few names and dates very often; each is held once.
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, LocalDate> dates = new HashMap<>();

  /** Reads one value. */
  @FunctionalInterface
  interface Reading<T> {
    T read() throws IOException, InputException;
  }

  JsonCursor(JsonParser json, String file) {
    this.json = json;
    this.file = file;
  }

  /** Enters an object, and returns its first key as {@link #nextKey} does. */
  @Nullable String firstKey() throws IOException, InputException {
    expect(json.hasToken(JsonToken.START_OBJECT), "an object in { }");
    return nextKey();
  }

  /** Moves to the object's next value and returns its key; null at the object's end. */
  @Nullable String nextKey() throws IOException {
    String key = json.nextFieldName();
    if (key != null) {
      json.nextToken();
    }
    return key;
  }

  <T> List<T> list(Reading<T> entry) throws IOException, InputException {
    expect(json.hasToken(JsonToken.START_ARRAY), "a list in [ ]");
    List<T> entries = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      entries.add(entry.read());
    }
    return entries;
  }

  void skip() throws IOException {
    json.skipChildren();
  }

  boolean isNull() {
    return json.hasToken(JsonToken.VALUE_NULL);
  }

  String text() throws IOException, InputException {
    expect(json.hasToken(JsonToken.VALUE_STRING), "text in quotes");
    return texts.computeIfAbsent(json.getText(), text -> text);
  }

  double number() throws IOException, InputException {
    expect(json.currentToken().isNumeric() && Double.isFinite(json.getDoubleValue()), "a number");
    return json.getDoubleValue();
  }

  int count() throws IOException, InputException {
    double number = number();
    int count = (int) number;
    expect(count >= 0 && count == number, "a whole number of zero or more");
    return count;
  }

  LocalDate date() throws IOException, InputException {
    String text = json.getText();
    try {
      if (json.hasToken(JsonToken.VALUE_STRING) && text.length() == DATE_LENGTH) {
        return dates.computeIfAbsent(text, LocalDate::parse);
      }
    } catch (DateTimeParseException e) {
      throw fault(quoted(text) + " is not a date; write it as year-month-day, like 2027-01-31");
    }
    throw unexpected("a date like \"2027-01-31\"");
  }

  void expect(boolean holds, String wanted) throws IOException, InputException {
    if (!holds) {
      throw unexpected(wanted);
    }
  }

  /** Returns a value that the object just read must have had. */
  <T> T required(@Nullable T value, String key) throws InputException {
    if (value == null) {
      throw fault("the key \"" + key + "\" is missing");
    }
    return value;
  }

  /** Returns a fault at the current value. */
  InputException fault(String cause) {
    String path = path(json.getParsingContext());
    String line = "line " + json.currentLocation().getLineNr();
    return faultAt(path.isEmpty() ? line : line + ", " + path, cause);
  }

  InputException faultAt(String place, String cause) {
    String message = file + ", " + place + ": " + cause;
    return new InputException(message.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "));
  }

  static String quoted(String text) {
    return "'" + shortened(text) + "'";
  }

  private InputException unexpected(String wanted) throws IOException {
    String found =
        switch (json.currentToken()) {
          case START_OBJECT -> "an object";
          case START_ARRAY -> "a list";
          case VALUE_STRING -> "the text " + quoted(json.getText());
          default -> shortened(json.getText());
        };
    return fault("expected " + wanted + ", but found " + found);
  }

  /** Returns for example {@code timetable[3].date}. */
  private static String path(@Nullable JsonStreamContext context) {
    if (context == null || context.inRoot()) {
      return "";
    }
    String outer = path(context.getParent());
    if (context.inArray()) {
      return context.hasCurrentIndex() ? outer + "[" + context.getCurrentIndex() + "]" : outer;
    }
    String key = context.getCurrentName();
    return key == null ? outer : shortened(outer + (outer.isEmpty() ? "" : ".") + key);
  }

  private static String shortened(String text) {
    return text.length() <= SHOWN_CHARACTERS ? text : text.substring(0, SHOWN_CHARACTERS) + "...";
  }
}
