package p3d.input.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import p3d.input.InputException;
import p3d.input.text.Names;
import p3d.model.text.Words;

/** The tables of one input. A file reader names the sheets it has, then fills those it is given. */
public final class Book {
  /** The hidden sheet in which a written workbook works out the choices of its drop-downs. */
  public static final String CHOICES_SHEET = "p3d_choices";

  /** The sheet on which an import lists what it left out or guessed. It is for people to read. */
  public static final String IMPORT_SHEET = "Import notes";

  private static final int MOST_SHEETS_NAMED = 30;

  private final Findings findings;
  private final Map<Sheet, Table> tables = new EnumMap<>(Sheet.class);
  private final List<Table> otherTimesheets = new ArrayList<>();
  private final List<OtherSheet> otherSheets = new ArrayList<>();
  private final Map<Sheet, Integer> rowCounts = new EnumMap<>(Sheet.class);
  private final Map<String, String> misspelt = new LinkedHashMap<>();
  private final Conventions conventions = new Conventions(this::allTables);
  private final Additions additions;
  private final Set<String> unknownNames = new LinkedHashSet<>();
  private final ImportNotes importNotes = new ImportNotes();
  private boolean isFolder;
  private boolean isTimesheet;
  private Set<Sheet> layout = Sheet.ownLayout();

  public Book(Findings findings) {
    this.findings = findings;
    this.additions = new Additions(findings, conventions);
  }

  /** Returns a book for a file that should hold a timesheet, under any name, and no portfolio. */
  public static Book ofTimesheet(Findings findings) {
    Book book = new Book(findings);
    book.isTimesheet = true;
    book.open(Sheet.ACTUALS, Sheet.ACTUALS.title(), Table.WORKBOOK);
    return book;
  }

  boolean isTimesheet() {
    return isTimesheet;
  }

  public ImportNotes importNotes() {
    return importNotes;
  }

  /**
   * Recognises the layout, and reports missing and misspelt sheets.
   *
   * @param names the workbook's sheet names, or the folder's CSV file names
   * @return the sheet that each of the known names stands for
   * @throws InputException when no name is known
   */
  public Map<String, Sheet> recognise(Path input, List<String> names, boolean files)
      throws InputException {
    Map<String, Sheet> own = match(names, Sheet.ownLayout(), files);
    Map<String, Sheet> thesis = match(names, Sheet.thesisLayout(), files);
    boolean isThesis =
        thesis.containsValue(Sheet.PROY_TAREAS) && !own.containsValue(Sheet.PROJECTS);
    layout = isThesis ? Sheet.thesisLayout() : Sheet.ownLayout();
    Map<String, Sheet> known = isThesis ? thesis : own;
    if (isTimesheet) {
      if (known.values().stream().anyMatch(sheet -> sheet != Sheet.ACTUALS)) {
        throw new InputException(input + " is a portfolio, not a timesheet");
      }
      unknownNames.addAll(names);
      return Map.of();
    }
    if (known.isEmpty()) {
      String needs = files ? "files people.csv and projects.csv" : "sheets People and Projects";
      String has =
          names.isEmpty()
              ? ""
              : "; it has " + Words.list(names.stream().map(Names::quote).toList(), 6);
      throw new InputException(input + " is not a portfolio: it lacks the " + needs + has);
    }
    isFolder = files;
    unknownNames.addAll(names);
    unknownNames.removeAll(known.keySet());
    unknownNames.remove(CHOICES_SHEET);
    unknownNames.remove(IMPORT_SHEET);
    for (Sheet sheet : layout) {
      List<String> same = new ArrayList<>();
      List<String> close = new ArrayList<>();
      for (String name : names) {
        if (known.get(name) == sheet) {
          same.add(name);
        } else if (!known.containsKey(name)
            && Names.closest(stem(name, files), List.of(sheet.title())) != null) {
          close.add(name);
        }
      }
      if (same.size() > 1) {
        String twice =
            input
                + " has "
                + sheet.title()
                + " twice, as "
                + Words.list(same, 6)
                + "; remove or rename one";
        if (!sheet.isAddition()) {
          throw new InputException(twice);
        }
        findings.fault(sheet, 0, twice);
        same.forEach(known::remove);
        absent(sheet, List.of(), files);
      } else if (same.isEmpty()) {
        absent(sheet, close, files);
      }
    }
    return known;
  }

  private void absent(Sheet sheet, List<String> close, boolean files) {
    String name = files ? sheet.fileName() : sheet.title();
    Table table = open(sheet, files ? name : "Sheet " + name, Table.WORKBOOK);
    if (close.isEmpty()) {
      if (!sheet.isOptional()) {
        table.fail("is missing");
      }
    } else if (sheet.isOptional()) {
      misspelt.put(close.get(0), name);
    } else {
      unknownNames.remove(close.get(0));
      table.fail(
          "is missing; is it " + Names.quote(Names.clean(close.get(0))) + "? Then rename it");
    }
  }

  private static Map<String, Sheet> match(List<String> names, Set<Sheet> sheets, boolean files) {
    Map<String, Sheet> known = new LinkedHashMap<>();
    for (String name : names) {
      String bare = Names.bare(stem(name, files));
      for (Sheet sheet : sheets) {
        if (Names.bare(sheet.title()).equals(bare)) {
          known.put(name, sheet);
        }
      }
    }
    return known;
  }

  private static String stem(String name, boolean file) {
    return file ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** Returns a new, empty table for a file reader to fill. */
  public Table open(Sheet sheet, String label, char dialect) {
    Table table = new Table(this, sheet, label, dialect);
    tables.put(sheet, table);
    return table;
  }

  /** Returns the names that {@link #recognise} did not know. */
  public List<String> otherNames() {
    return List.copyOf(unknownNames);
  }

  /** Returns what takes the lines of a sheet of another name, in case that is a timesheet. */
  public OtherSheet openOther(String name, String label, char dialect) {
    OtherSheet other = new OtherSheet(this, name, label, dialect);
    otherSheets.add(other);
    return other;
  }

  Table openTimesheet(String name, String label, char dialect) {
    Table table = new Table(this, Sheet.ACTUALS, label, dialect);
    otherTimesheets.add(table);
    unknownNames.remove(name);
    return table;
  }

  /** Counts one more row, and returns the number so far. All timesheets share one limit. */
  int countRow(Sheet sheet) {
    return rowCounts.merge(sheet, 1, Integer::sum);
  }

  /** Refuses the input for a sheet that cannot be read, unless the first release passed it over. */
  public void refuse(Sheet sheet, String label, InputException refusal) throws InputException {
    if (!sheet.isAddition()) {
      throw refusal;
    }
    open(sheet, label, Table.WORKBOOK);
    findings.fault(sheet, 0, refusal.faults().get(0));
  }

  /** Says that a sheet which {@link #recognise} did not know holds no data, and needs no note. */
  public void markEmpty(String name) {
    unknownNames.remove(name);
  }

  /** Checks the headers, and notes what is not read. Call it when all tables are filled. */
  public void finish() throws InputException {
    otherSheets.stream()
        .filter(OtherSheet::warnIfUnusable)
        .forEach(other -> unknownNames.remove(other.name()));
    misspelt.forEach(this::reportMisspelt);
    if (!unknownNames.isEmpty()) {
      List<String> names = unknownNames.stream().map(Names::clean).map(Names::quote).toList();
      findings.note(
          (isFolder ? "File" : "Sheet")
              + (names.size() == 1 ? " " : "s ")
              + Words.list(names, MOST_SHEETS_NAMED)
              + (names.size() == 1 ? " is" : " are")
              + " passed over");
    }
    for (Table table : allTables()) {
      table.finish();
    }
  }

  private void reportMisspelt(String name, String meant) {
    if (unknownNames.remove(name)) {
      String remark =
          (isFolder ? "File " : "Sheet ")
              + Names.quote(Names.clean(name))
              + " is passed over; did you mean '"
              + meant
              + "'?";
      // Beside a missing Actuals, any name like it is likely the timesheet.
      if (Names.isSlip(name, meant) || Names.bare(name).startsWith("actual")) {
        findings.warn(remark);
      } else {
        findings.note(remark);
      }
    }
  }

  private List<Table> allTables() {
    return Stream.concat(tables.values().stream(), otherTimesheets.stream()).toList();
  }

  /** Returns Actuals, and then the timesheets that go by other names. */
  public List<Table> timesheets() {
    return Stream.concat(Stream.of(table(Sheet.ACTUALS)), otherTimesheets.stream()).toList();
  }

  public boolean hasThesisLayout() {
    return layout.contains(Sheet.PROY_TAREAS);
  }

  /** Returns a sheet of the layout; one that the input lacks has no rows. */
  public Table table(Sheet sheet) {
    return Objects.requireNonNull(tables.get(sheet));
  }

  public Additions additions() {
    return additions;
  }

  public Conventions conventions() {
    return conventions;
  }

  public Findings findings() {
    return findings;
  }
}
