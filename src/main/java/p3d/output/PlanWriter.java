package p3d.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.forecast.Forecast;
import p3d.output.csv.CsvFile;
import p3d.output.disk.Content;
import p3d.output.disk.FileBatch;
import p3d.output.disk.Inputs;
import p3d.output.disk.PersonFolder;
import p3d.output.disk.Writable;
import p3d.output.html.Dashboard;
import p3d.output.html.PersonPages;
import p3d.output.ics.PersonCalendars;
import p3d.output.json.PlanJson;
import p3d.output.json.ReplanDay;
import p3d.output.mspdi.ProjectXml;
import p3d.output.view.PlanTable;
import p3d.output.view.PlanView;
import p3d.output.view.Table;
import p3d.output.xlsx.PlanWorkbook;
import p3d.planner.NoPlanException;
import p3d.planner.PlanResult;

/** Writes a plan into a folder. Earlier results stay whole until all the new ones are on disk. */
public final class PlanWriter {
  private final Path folder;
  private final Set<Format> formats = EnumSet.noneOf(Format.class);
  private final Inputs inputs;
  private final String mark;

  /**
   * Prepares to write, without touching the disk.
   *
   * @param folder made when it is missing
   * @param inputs the files and CSV folders that must not be harmed. The folder's own {@code
   *     plan.json} may be among them: it is then kept as {@code plan.previous.json}
   */
  public PlanWriter(Path folder, Set<Format> formats, List<Path> inputs) {
    this(folder, formats, new Inputs(inputs), "");
  }

  private PlanWriter(Path folder, Set<Format> formats, Inputs inputs, String mark) {
    this.folder = folder;
    this.formats.addAll(formats);
    this.inputs = inputs;
    this.mark = mark;
  }

  /**
   * Returns a writer whose pages, workbook, calendars and MS Project file say that the plan is not
   * the accepted one.
   *
   * @param what it is instead, such as "Proposal"
   */
  public PlanWriter markedAs(String what) {
    return new PlanWriter(folder, formats, inputs, what);
  }

  /**
   * Finds out, before a long search, whether its results can be written. It creates nothing.
   *
   * @throws IOException with the cause in one line
   */
  public void checkWritable() throws IOException {
    Writable.checkFolder(folder);
    checkInputsAreSafe();
    for (Format format : formats) {
      if (format.isSubfolder()) {
        Writable.checkFolder(format.in(folder));
      }
      for (Path file : filesAtStake(format)) {
        Writable.checkFile(file);
      }
    }
    if (keepsPreviousPlan()) {
      Writable.checkFile(previousPlan());
    }
  }

  /**
   * Writes every format.
   *
   * @return the file or subfolder of each format
   * @throws IOException with the cause in one line
   */
  public List<Path> write(PlanResult result) throws IOException {
    return write(result, List.of());
  }

  /**
   * Writes every format, as {@link #write(PlanResult)} does.
   *
   * @param notes such as those from reading the input. The dashboard and the workbook show them
   *     after the search's own
   */
  public List<Path> write(PlanResult result, List<String> notes) throws IOException {
    return write(
        result,
        notes,
        formats.equals(Set.of(Format.JSON))
            ? null
            : Forecast.of(result.portfolio(), result.plan()).orElse(null));
  }

  /**
   * Writes every format, with a forecast that is already made.
   *
   * @param forecast null for results without one
   */
  public List<Path> write(PlanResult result, List<String> notes, @Nullable Forecast forecast)
      throws IOException {
    try (FileBatch batch = new FileBatch()) {
      batch.prepare(folder);
      checkInputsAreSafe();
      if (formats.contains(Format.JSON)) {
        addJson(batch, result, forecast);
      }
      // The sums behind the other formats take longer than all of plan.json.
      if (!formats.equals(Set.of(Format.JSON))) {
        addViews(
            batch,
            new PlanView(result, forecast, mark),
            PlanView.notesFor(
                result,
                Stream.concat(result.search().notes().stream(), notes.stream())
                    .distinct()
                    .toList()));
      }
      batch.commit();
    }
    return formats.stream().map(format -> format.in(folder)).toList();
  }

  /**
   * Writes a failure's {@linkplain NoPlanException#nearestPlan nearest plan} as {@code
   * plan.breaks-deadline.json}, {@code .xlsx} and {@code .html}: those that are among the formats,
   * or else the page. Each opens on the broken deadlines. No other file is touched.
   *
   * @return the files, of which there are none if the failure has no such plan
   * @throws IOException with the cause in one line
   */
  public List<Path> writeNearest(NoPlanException failure, List<String> notes) throws IOException {
    PlanResult result = failure.nearestPlan().orElse(null);
    if (result == null) {
      return List.of();
    }
    List<String> broken = failure.brokenDeadlines();
    Map<Format, Content> contents = new EnumMap<>(Format.class);
    contents.put(Format.JSON, out -> PlanJson.write(result, broken, out));
    contents.put(Format.XLSX, out -> PlanWorkbook.write(new PlanView(result), notes, broken, out));
    contents.put(Format.HTML, out -> Dashboard.write(result, notes, broken, out));
    contents
        .keySet()
        .retainAll(
            Collections.disjoint(formats, contents.keySet()) ? Set.of(Format.HTML) : formats);
    List<Path> files = new ArrayList<>();
    try (FileBatch batch = new FileBatch()) {
      batch.prepare(folder);
      for (Map.Entry<Format, Content> content : contents.entrySet()) {
        Path file = content.getKey().breakingDeadlineIn(folder);
        inputs.checkNotAnInput(file);
        Writable.checkFile(file);
        batch.add(file, content.getValue());
        files.add(file);
      }
      batch.commit();
    }
    return files;
  }

  /**
   * Returns where writing a result would keep the folder's present {@code plan.json}: as {@code
   * plan.previous.json}, unless that is an input. A re-plan that gives way to a first plan is also
   * kept under its as-of day, where the next run does not replace it; that copy comes first.
   */
  public List<Path> copiesOfReplacedPlan(PlanResult result) throws IOException {
    List<Path> copies = new ArrayList<>();
    if (replacesPlan() && result.portfolio().history() == null) {
      Optional<Path> dated =
          ReplanDay.in(Format.JSON.in(folder))
              .map(day -> folder.resolve("plan.as-of-" + day + ".json"));
      if (dated.isPresent() && !inputs.include(dated.get())) {
        copies.add(dated.get());
      }
    }
    if (keepsPreviousPlan()) {
      copies.add(previousPlan());
    }
    return copies;
  }

  private boolean replacesPlan() {
    return formats.contains(Format.JSON) && Files.isRegularFile(Format.JSON.in(folder));
  }

  private boolean keepsPreviousPlan() throws IOException {
    return replacesPlan() && !inputs.include(previousPlan());
  }

  private void addJson(FileBatch batch, PlanResult result, @Nullable Forecast forecast)
      throws IOException {
    Path target = Format.JSON.in(folder);
    for (Path copy : copiesOfReplacedPlan(result)) {
      batch.addCopy(target, copy);
    }
    batch.add(target, out -> PlanJson.write(result, List.of(), forecast, out));
  }

  private void addViews(FileBatch batch, PlanView view, List<String> notes) throws IOException {
    for (Format format : formats) {
      Path target = format.in(folder);
      switch (format) {
        case JSON -> {}
        case XLSX -> batch.add(target, out -> PlanWorkbook.write(view, notes, out));
        case HTML ->
            batch.add(
                target,
                out ->
                    new Dashboard(view.result(), notes, List.of(), view.forecast())
                        .writeMarked(mark, out));
        case MSPDI -> batch.add(target, out -> ProjectXml.write(view, out));
        case PEOPLE ->
            new PersonFolder(target)
                .addTo(batch, view.people(), ".html", new PersonPages(view.result(), mark)::write);
        case ICS -> addCalendars(batch, view);
        case CSV -> {
          batch.prepare(target);
          for (PlanTable table : PlanTable.values()) {
            Table<?> rows = table.of(view);
            // An earlier plan's table must not stay behind.
            if (!table.isOptional() || !rows.rows().isEmpty() || Files.exists(csvFile(table))) {
              batch.add(csvFile(table), out -> CsvFile.write(rows, out));
            }
          }
        }
      }
    }
  }

  /** Subscribers may hold the calendars that these replace, or those beside the earlier plan. */
  private void addCalendars(FileBatch batch, PlanView view) throws IOException {
    List<Path> earlier =
        Stream.concat(Stream.of(folder), inputs.planFolders().stream())
            .map(place -> Format.ICS.in(place).toAbsolutePath())
            .distinct()
            .toList();
    PersonFolder files = new PersonFolder(Format.ICS.in(folder));
    Map<String, String> names = files.fileNames(view.people(), ".ics");
    PersonCalendars calendars =
        new PersonCalendars(
            view,
            person ->
                earlier.stream()
                    .map(place -> place.resolve(Objects.requireNonNull(names.get(person))))
                    .toList());
    files.addTo(batch, view.people(), ".ics", calendars::write);
  }

  private void checkInputsAreSafe() throws IOException {
    for (Format format : formats) {
      // An earlier plan that is an input lives on as plan.previous.json, if that name is free.
      if (format == Format.JSON && !inputs.include(previousPlan())) {
        continue;
      }
      if (format == Format.CSV) {
        inputs.checkNotAnInputFolder(format.in(folder));
      }
      for (Path file : filesAtStake(format)) {
        inputs.checkNotAnInput(file);
      }
    }
  }

  /** Returns the files that writing a format may replace. */
  private List<Path> filesAtStake(Format format) throws IOException {
    Path target = format.in(folder);
    return switch (format) {
      case PEOPLE, ICS -> new PersonFolder(target).listedFiles();
      case CSV -> Arrays.stream(PlanTable.values()).map(this::csvFile).toList();
      default -> List.of(target);
    };
  }

  private Path csvFile(PlanTable table) {
    return Format.CSV
        .in(folder)
        .resolve(table.name().toLowerCase(Locale.ROOT).replace('_', '-') + ".csv");
  }

  private Path previousPlan() {
    return folder.resolve("plan.previous.json");
  }
}
