package p3d.web.scenarios;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.output.disk.FileBatch;
import p3d.web.json.Form;
import p3d.web.json.Json;
import p3d.web.plans.HeldPlan;
import p3d.web.plans.PlanFolder;
import p3d.web.plans.StoredPlan;
import p3d.web.workbook.Digests;
import p3d.web.workbook.FaultText;
import p3d.web.workbook.Reading;

/** The scenarios of one workbook, the latest first, as its plans folder keeps them. */
public final class Scenarios {
  public static final int MOST = 20;

  private final PlanFolder folder;
  private final Path file;
  private volatile List<Scenario> all = List.of();
  private volatile List<String> warnings = List.of();
  private boolean damaged;

  /**
   * The plan that was last used, and any that could not be stored. The others are large, and stay
   * on disk.
   */
  private final Map<String, HeldPlan> held = new HashMap<>();

  private final Set<String> unstored = new HashSet<>();

  public Scenarios(PlanFolder folder) {
    this.folder = folder;
    file = folder.path().resolve("scenarios.json");
    try {
      if (Files.exists(file)) {
        all = read();
      }
    } catch (IOException | InputException e) {
      damaged = true;
      warnings =
          List.of(file + " cannot be read. Before p3d writes another, it keeps a copy beside it.");
    }
  }

  private List<Scenario> read() throws IOException, InputException {
    Form json = Form.parse(Files.readAllBytes(file));
    if (!(json.fields().get("scenarios") instanceof List)) {
      throw json.fault("scenarios", "is missing");
    }
    List<Scenario> read = new ArrayList<>();
    for (Form each : json.forms("scenarios")) {
      // An id names files, so only one of p3d's own making will do.
      String id = each.textOr("id", "");
      read.add(
          new Scenario(
              id.matches("[0-9a-f-]{36}") ? id : newId(),
              each.text("title"),
              each.forms("changes"),
              each.form("terms"),
              each.form("answer")));
    }
    return List.copyOf(read);
  }

  public static String newId() {
    return UUID.randomUUID().toString();
  }

  public List<Scenario> all() {
    return all;
  }

  public List<String> warnings() {
    return warnings;
  }

  public Optional<Scenario> find(String id) {
    return all.stream().filter(scenario -> scenario.id().equals(id)).findFirst();
  }

  public Scenario get(String id) throws InputException {
    return find(id).orElseThrow(() -> new InputException("That scenario has been removed."));
  }

  /** Takes a scenario that {@link Scenario#hasPlan has one}. */
  public synchronized HeldPlan planOf(Scenario scenario, Reading workbook)
      throws IOException, InputException {
    HeldPlan plan = held.get(scenario.id());
    return hold(scenario.id(), plan == null ? stored(scenario.id()).read(workbook) : plan);
  }

  /** Returns where a scenario's plan is stored, if it is. */
  public synchronized @Nullable StoredPlan filesOf(Scenario scenario) {
    return unstored.contains(scenario.id()) ? null : stored(scenario.id());
  }

  private StoredPlan stored(String id) {
    return new StoredPlan(folder.path().resolve("scenarios").resolve(id + ".json"));
  }

  private HeldPlan hold(String id, HeldPlan plan) {
    held.keySet().retainAll(unstored);
    held.put(id, plan);
    return plan;
  }

  /**
   * Puts a scenario first.
   *
   * @param isNew false for one that was planned again, and may have been removed meanwhile
   */
  public synchronized void put(Scenario scenario, @Nullable HeldPlan plan, boolean isNew) {
    if (!isNew && find(scenario.id()).isEmpty()) {
      return;
    }
    List<Scenario> now =
        Stream.concat(Stream.of(scenario), without(scenario.id()).stream()).toList();
    try {
      folder.claim();
      if (plan != null) {
        hold(scenario.id(), plan);
        stored(scenario.id()).store(plan, "");
      }
      unstored.remove(scenario.id());
      save(now);
    } catch (IOException | RuntimeException e) {
      unstored.add(scenario.id());
      Optional.ofNullable(plan).ifPresent(made -> hold(scenario.id(), made));
      warnings = List.of("This scenario will be gone when p3d ends. " + FaultText.words(e));
    }
    all = now;
  }

  public synchronized void remove(String id) throws IOException {
    if (find(id).isPresent()) {
      if (Files.exists(file)) {
        save(without(id));
      }
      all = without(id);
      held.remove(id);
      stored(id).delete();
    }
  }

  private List<Scenario> without(String id) {
    return all.stream().filter(scenario -> !scenario.id().equals(id)).toList();
  }

  private void save(List<Scenario> scenarios) throws IOException {
    List<String> said = List.of();
    if (damaged) {
      Path copy =
          file.resolveSibling("scenarios.damaged-" + Digests.tag(Digests.ofPath(file)) + ".json");
      try (FileBatch batch = new FileBatch()) {
        batch.addCopy(file, copy);
        batch.commit();
      }
      said = List.of("The scenarios that could not be read are kept as " + copy + ".");
      damaged = false;
    }
    Json.store(
        file,
        Json.object(
            "scenarios",
            scenarios.stream()
                .map(
                    each ->
                        Json.object(
                            "id",
                            each.id(),
                            "title",
                            each.title(),
                            "changes",
                            each.changes().stream().map(Form::fields).toList(),
                            "terms",
                            each.terms().fields(),
                            "answer",
                            each.answer().fields()))
                .toList()));
    warnings = said;
  }
}
