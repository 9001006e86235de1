package p3d.web.plans;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.forecast.Forecast;
import p3d.model.History;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.SavedPlan;
import p3d.output.disk.Content;
import p3d.output.html.Dashboard;
import p3d.output.json.PlanJson;
import p3d.output.json.PromisedDates;
import p3d.planner.MissedDeadline;
import p3d.planner.PlanResult;
import p3d.web.workbook.Digests;
import p3d.web.workbook.Reading;

/** A plan that the page can show and hand out. */
public final class HeldPlan {
  private final String id = UUID.randomUUID().toString();
  private final SavedPlan saved;
  private final Content json;
  private final String digest;
  private final @Nullable PlanResult result;
  private final List<String> notes;
  private @Nullable Forecast forecast;
  private @Nullable Dashboard dashboard;

  /**
   * @param result null if the workbook from which the plan was made is no longer to be had
   * @param forecast null to have it made when it is first asked for
   */
  HeldPlan(
      SavedPlan saved,
      Content json,
      @Nullable PlanResult result,
      List<String> notes,
      @Nullable Forecast forecast)
      throws IOException {
    this.saved = saved;
    this.json = json;
    this.result = result;
    this.notes = notes;
    this.forecast = forecast;
    digest = Digests.of(json);
  }

  /** Makes its forecast too, which {@code plan.json} keeps as the dates promised. */
  public static HeldPlan of(PlanResult result, List<String> notes) throws IOException {
    return of(result, notes, Forecast.of(result.portfolio(), result.plan()).orElse(null));
  }

  static HeldPlan of(PlanResult result, List<String> notes, @Nullable Forecast forecast)
      throws IOException {
    return new HeldPlan(
        PromisedDates.addedTo(result.saved(), forecast),
        out -> PlanJson.write(result, List.of(), forecast, out),
        result,
        Stream.concat(result.search().notes().stream(), notes.stream()).distinct().toList(),
        forecast);
  }

  public String id() {
    return id;
  }

  public SavedPlan saved() {
    return saved;
  }

  public Content json() {
    return json;
  }

  /** Tells this plan's {@code plan.json} from any other. */
  public String digest() {
    return digest;
  }

  public @Nullable PlanResult result() {
    return result;
  }

  public List<String> notes() {
    return notes;
  }

  /** Returns a sentence for each deadline that it misses. */
  public List<String> missed() {
    return result == null
        ? List.of()
        : result.missedDeadlines().stream().map(MissedDeadline::sentence).toList();
  }

  /** Returns the as-of day of a re-plan. */
  public @Nullable LocalDate asOf() {
    History history = saved.history();
    return history == null ? null : history.asOf();
  }

  /** Returns the first day that it planned. */
  public LocalDate firstDay() {
    return Objects.requireNonNullElse(asOf(), saved.plan().start());
  }

  public @Nullable LocalDate end() {
    return endOf(saved);
  }

  static @Nullable LocalDate endOf(SavedPlan saved) {
    return saved.endByProject().values().stream().max(Comparator.naturalOrder()).orElse(null);
  }

  /**
   * Also compares what the fingerprints of older plans leave out, where the plan's own portfolio is
   * known.
   */
  public boolean isMadeFrom(Reading workbook) {
    Portfolio portfolio = workbook.portfolio();
    return portfolio != null
        && workbook.isSourceOf(saved)
        && (result == null
            || (Objects.equals(
                    portfolio.settings().planEnd(), result.portfolio().settings().planEnd())
                && rates(portfolio).equals(rates(result.portfolio()))));
  }

  private static Map<String, Optional<Double>> rates(Portfolio portfolio) {
    return portfolio.people().stream()
        .collect(Collectors.toMap(Person::name, person -> Optional.ofNullable(person.rate())));
  }

  public synchronized @Nullable Forecast forecast() {
    if (forecast == null && result != null) {
      forecast = Forecast.of(result.portfolio(), result.plan()).orElse(null);
    }
    return forecast;
  }

  /** Kept, because its reasons take trials. */
  public synchronized Dashboard dashboard() throws IOException {
    if (dashboard == null) {
      dashboard = new Dashboard(Objects.requireNonNull(result), notes, List.of(), forecast());
    }
    return dashboard;
  }
}
