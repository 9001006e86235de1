package p3d.input.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.model.History;
import p3d.model.Ledger;
import p3d.model.Limits;
import p3d.model.NeedId;
import p3d.model.Plan;
import p3d.model.SavedPlan;
import p3d.model.Slot;
import p3d.model.text.Words;

/** Turns the keys of {@code plan.json}, in any order, into a saved plan. */
public final class PlanParser {
  private static final int NEWEST_FORMAT = 1;
  private static final String NOT_A_PLAN = ": not a plan; expected the plan.json that p3d writes";

  /** Character codes, and the advice to programmers that follows a colon or opens a bracket. */
  private static final Pattern PARSER_JARGON =
      Pattern.compile("(?s) \\(code \\d[^)]*\\)|(: | \\((?!['(])).*");

  private final JsonCursor json;
  private final Set<String> projects = new HashSet<>();
  private final Map<String, String> managers = new LinkedHashMap<>();
  private final Map<String, Integer> finishWeeks = new LinkedHashMap<>();
  private final Map<String, LocalDate> ends = new LinkedHashMap<>();
  private final Map<NeedId, Double> doneHours = new LinkedHashMap<>();
  private final Map<String, Map<String, Double>> factors = new LinkedHashMap<>();
  private final Map<String, String> fingerprints = new LinkedHashMap<>();
  private final Map<String, Set<String>> standing = new HashMap<>();
  private @Nullable Integer format;
  private @Nullable Boolean optimal;
  private @Nullable LocalDate start;
  private @Nullable Integer makespanWeeks;
  private @Nullable Integer lowerBoundWeeks;
  private @Nullable List<String> planned;
  private @Nullable List<Slot> timetable;
  private @Nullable Replan replan;
  private @Nullable Ledger ledger;
  private List<String> leftOut = List.of();

  private record Replan(LocalDate asOf, LocalDate thaw, List<String> released, List<Slot> kept) {}

  private PlanParser(JsonCursor json) {
    this.json = json;
  }

  /** Parses a plan; {@code file} is its name in messages. */
  public static SavedPlan parse(InputStream in, String file) throws IOException, InputException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .build();
    try (JsonParser parser = factory.createParser(in)) {
      JsonToken first = parser.nextToken();
      if (first != JsonToken.START_OBJECT) {
        throw new InputException(file + (first == null ? ": the file is empty" : NOT_A_PLAN));
      }
      return parseObject(in, parser, new JsonCursor(parser, file));
    } catch (JsonProcessingException | CharConversionException e) {
      throw new InputException(file + NOT_A_PLAN);
    }
  }

  private static SavedPlan parseObject(InputStream in, JsonParser parser, JsonCursor json)
      throws IOException, InputException {
    try {
      SavedPlan saved = new PlanParser(json).readPlan();
      if (parser.nextToken() != null) {
        throw json.fault("the file is damaged: more follows the end of the plan");
      }
      return saved;
    } catch (JsonProcessingException e) {
      if (!parser.getParsingContext().inRoot()
          && (e instanceof JsonEOFException || isSpent(in, parser))) {
        throw json.fault("the file is cut short: it ends in the middle of the plan");
      }
      String detail = PARSER_JARGON.matcher(String.valueOf(e.getOriginalMessage())).replaceAll("");
      throw json.fault("the file is damaged: " + detail);
    }
  }

  private static boolean isSpent(InputStream in, JsonParser parser) throws IOException {
    return parser.releaseBuffered(OutputStream.nullOutputStream()) <= 0 && in.read() < 0;
  }

  private SavedPlan readPlan() throws IOException, InputException {
    for (String key = json.firstKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "format" -> format = readFormat();
        case "status" -> optimal = readOptimal();
        case "start" -> start = readMonday();
        case "makespanWeeks" -> makespanWeeks = json.count();
        case "lowerBoundWeeks" -> lowerBoundWeeks = json.count();
        case "projects" -> planned = json.list(() -> readProject(true));
        case "leftOut" -> leftOut = json.list(() -> readProject(false));
        case "factors" -> json.list(this::readFactor);
        case "standing" -> json.list(this::readStanding);
        case "done" -> json.list(this::readDone);
        case "fingerprints" -> json.list(this::readFingerprint);
        case "replan" -> replan = json.isNull() ? null : readReplan();
        case "ledger" -> ledger = json.isNull() ? null : LedgerParser.read(json);
        case "timetable" -> timetable = readSlots();
        default -> json.skip();
      }
    }
    json.required(format, "format");
    json.required(planned, "projects");
    Plan plan =
        new Plan(
            json.required(start, "start"),
            managers,
            leftOut,
            json.required(timetable, "timetable"),
            standing);
    checkWeeks(plan, plan.timetable(), "timetable");
    return new SavedPlan(
        plan,
        json.required(optimal, "status"),
        json.required(makespanWeeks, "makespanWeeks"),
        json.required(lowerBoundWeeks, "lowerBoundWeeks"),
        finishWeeks,
        factors,
        doneHours,
        replan == null ? null : history(plan, replan),
        fingerprints,
        ledger,
        ends);
  }

  private int readFormat() throws IOException, InputException {
    int number = json.count();
    if (number > NEWEST_FORMAT) {
      throw json.fault(
          "format " + number + " is newer than this p3d reads (" + NEWEST_FORMAT + "); update p3d");
    }
    json.expect(number >= 1, "format 1");
    return number;
  }

  private boolean readOptimal() throws IOException, InputException {
    String status = json.text();
    json.expect(status.equals("optimal") || status.equals("feasible"), "optimal or feasible");
    return status.equals("optimal");
  }

  private LocalDate readMonday() throws IOException, InputException {
    LocalDate date = json.date();
    if (date.getDayOfWeek() != DayOfWeek.MONDAY) {
      throw json.fault(Words.day(date) + " is not a Monday");
    }
    return date;
  }

  private String readProject(boolean isPlanned) throws IOException, InputException {
    String project = null;
    String manager = null;
    Integer finishWeek = null;
    LocalDate end = null;
    for (String key = json.firstKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "project" -> project = json.text();
        case "manager" -> manager = json.isNull() ? null : json.text();
        case "finishWeek" -> finishWeek = json.count();
        case "end" -> end = json.isNull() ? null : json.date();
        default -> json.skip();
      }
    }
    String name = json.required(project, "project");
    if (!projects.add(name)) {
      throw json.fault("project " + JsonCursor.quoted(name) + " is listed twice");
    }
    if (isPlanned) {
      finishWeeks.put(name, json.required(finishWeek, "finishWeek"));
      if (end != null) {
        ends.put(name, end);
      }
      if (manager != null) {
        managers.put(name, manager);
      }
    }
    return name;
  }

  private String readFactor() throws IOException, InputException {
    WorkEntry entry = new WorkEntry(json);
    Map<String, Double> roles =
        factors.computeIfAbsent(entry.person(), name -> new LinkedHashMap<>());
    if (roles.put(entry.role(), entry.factor()) != null) {
      throw json.fault(JsonCursor.quoted(entry.person()) + " is listed twice in this role");
    }
    return entry.person();
  }

  private String readStanding() throws IOException, InputException {
    WorkEntry entry = new WorkEntry(json);
    standing.computeIfAbsent(entry.project(), name -> new HashSet<>()).add(entry.task());
    return entry.task();
  }

  private NeedId readDone() throws IOException, InputException {
    WorkEntry entry = new WorkEntry(json);
    NeedId need = entry.need();
    if (doneHours.put(need, entry.hours()) != null) {
      throw json.fault("task " + JsonCursor.quoted(need.task()) + " is listed twice in this role");
    }
    return need;
  }

  private String readFingerprint() throws IOException, InputException {
    String of = null;
    String digest = null;
    for (String key = json.firstKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "of" -> of = json.text();
        case "digest" -> digest = json.text();
        default -> json.skip();
      }
    }
    String name = json.required(of, "of");
    fingerprints.put(name, json.required(digest, "digest"));
    return name;
  }

  private Replan readReplan() throws IOException, InputException {
    LocalDate asOf = null;
    LocalDate thaw = null;
    List<String> released = List.of();
    List<Slot> kept = List.of();
    for (String key = json.firstKey(); key != null; key = json.nextKey()) {
      switch (key) {
        case "asOf" -> asOf = json.date();
        case "thaw" -> thaw = readMonday();
        case "released" -> released = json.list(json::text);
        case "kept" -> kept = readSlots();
        default -> json.skip();
      }
    }
    LocalDate first = json.required(asOf, "asOf");
    return new Replan(first, thaw == null || thaw.isBefore(first) ? first : thaw, released, kept);
  }

  private List<Slot> readSlots() throws IOException, InputException {
    return json.list(() -> new WorkEntry(json).slot());
  }

  private History history(Plan plan, Replan from) throws InputException {
    checkWeeks(plan, from.kept(), "replan.kept");
    Stream<Slot> past = plan.timetable().stream().filter(slot -> slot.date().isBefore(from.asOf()));
    Stream<Slot> kept = from.kept().stream().filter(slot -> !slot.date().isBefore(from.asOf()));
    return new History(
        plan.start(),
        from.asOf(),
        Stream.concat(past, kept).toList(),
        doneHours,
        Set.copyOf(from.released()),
        Map.of(),
        List.of(),
        ledger,
        from.thaw());
  }

  private void checkWeeks(Plan plan, List<Slot> slots, String key) throws InputException {
    for (int index = 0; index < slots.size(); index++) {
      LocalDate date = slots.get(index).date();
      int week = plan.weekOf(date);
      if (week < 1 || week > Limits.WEEKS) {
        String where = week < 1 ? "before" : "more than " + Limits.WEEKS + " weeks after";
        throw json.faultAt(
            key + "[" + index + "].date",
            date + " lies " + where + " the plan's start, " + plan.start());
      }
    }
  }
}
