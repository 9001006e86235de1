package p3d.web.plans;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.PlanReader;
import p3d.model.History;
import p3d.model.SavedPlan;
import p3d.web.json.Form;
import p3d.web.json.Json;
import p3d.web.workbook.Digests;

/** Every plan that was accepted or replaced on the page, and which of them is the baseline. */
public final class PlanHistory {
  private static final Pattern NAME =
      Pattern.compile("plan-(\\d{4}-\\d\\d-\\d\\d)-[0-9a-f]{8}\\.json");

  private final Path folder;
  private final Path baseline;

  /**
   * One earlier plan.
   *
   * @param asOf null for a first plan
   * @param missed how many deadlines it misses, where that is known
   */
  public record Entry(
      String name,
      LocalDate accepted,
      @Nullable LocalDate asOf,
      @Nullable LocalDate ends,
      int missed,
      boolean hasPortfolio) {}

  PlanHistory(PlanFolder plans) {
    folder = plans.path().resolve("history");
    baseline = plans.path().resolve("baseline.json");
  }

  /** Returns the latest first. */
  private List<StoredPlan> all() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> NAME.matcher(String.valueOf(file.getFileName())).matches())
          .map(StoredPlan::new)
          .sorted(
              Comparator.comparing(PlanHistory::dayOf)
                  .thenComparingLong(each -> each.file().toFile().lastModified())
                  .reversed())
          .toList();
    }
  }

  private static String dayOf(StoredPlan plan) {
    return NAME.matcher(String.valueOf(plan.file().getFileName())).replaceFirst("$1");
  }

  public Optional<StoredPlan> find(String name) throws IOException {
    return all().stream().filter(each -> each.name().equals(name)).findFirst();
  }

  /** Leaves out what cannot be read. */
  public List<Entry> entries() throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (StoredPlan plan : all()) {
      try {
        entries.add(entry(plan));
      } catch (InputException | DateTimeParseException damaged) {
        // It stays on disk, but cannot be restored.
      }
    }
    return entries;
  }

  private static Entry entry(StoredPlan plan) throws InputException {
    Form about = Form.stored(plan.aboutFile());
    LocalDate accepted = LocalDate.parse(dayOf(plan));
    if (about.has("digest")) {
      return new Entry(
          plan.name(),
          accepted,
          about.dateIfAny("asOf"),
          about.dateIfAny("ends"),
          (int) about.number("missed", 0, Integer.MAX_VALUE),
          Files.exists(plan.source()));
    }
    SavedPlan saved = PlanReader.read(plan.file());
    History history = saved.history();
    return new Entry(
        plan.name(),
        accepted,
        history == null ? null : history.asOf(),
        HeldPlan.endOf(saved),
        0,
        false);
  }

  /** Returns whether an entry is the plan of some digest. */
  public static boolean holds(String name, String digest) {
    return !digest.isEmpty() && name.endsWith(Digests.tag(digest));
  }

  /**
   * Returns the place for a plan, unless it is there already with all that the page shows of it.
   */
  Optional<StoredPlan> placeFor(String digest, LocalDate day) throws IOException {
    StoredPlan place =
        all().stream()
            .filter(each -> holds(each.name(), digest))
            .findFirst()
            .orElse(
                new StoredPlan(
                    folder.resolve("plan-" + day + "-" + Digests.tag(digest) + ".json")));
    return Files.exists(place.aboutFile()) ? Optional.empty() : Optional.of(place);
  }

  public Optional<StoredPlan> baseline() throws IOException {
    return find(Form.stored(baseline).textOr("name", ""));
  }

  /**
   * Chooses the baseline.
   *
   * @param name no text for none
   */
  public void setBaseline(String name) throws IOException {
    Json.store(baseline, Json.object("name", name));
  }
}
