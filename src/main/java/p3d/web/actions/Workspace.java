package p3d.web.actions;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import p3d.web.plans.HeldPlan;
import p3d.web.plans.PlanFolder;
import p3d.web.plans.Plans;
import p3d.web.scenarios.ChangeForms;
import p3d.web.scenarios.Quotes;
import p3d.web.scenarios.Scenarios;
import p3d.web.workbook.FaultText;
import p3d.web.workbook.Reading;
import p3d.web.workbook.Watch;

/** One workbook, its plans and its scenarios, kept up with their files. */
public final class Workspace {
  private final Path input;
  private final Watch inputWatch;
  private final Watch planWatch;
  private final Runnable changed;
  private final Plans plans;
  private final Scenarios scenarios;
  private final Quotes quotes;
  private volatile Reading reading;
  private volatile String done = "";
  private volatile List<String> arrival = List.of();

  /**
   * @param changed is told of each change
   */
  Workspace(Path input, Runnable changed, Consumer<Throwable> log) {
    this.input = input;
    this.changed = changed;
    inputWatch = new Watch(input);
    inputWatch.hasChanged();
    reading = Reading.of(input);
    PlanFolder folder = PlanFolder.of(input, reading);
    planWatch = new Watch(folder.accepted().file());
    planWatch.hasChanged();
    plans = new Plans(folder, reading, changed, log);
    scenarios = new Scenarios(folder);
    quotes = new Quotes(folder);
  }

  /** Takes in what was saved, once it has stood still. */
  synchronized void look() {
    takeIn(inputWatch.hasSettled(), planWatch.hasSettled());
  }

  /** Takes in what was saved, however lately, so that nothing is done from an old file. */
  public synchronized Workspace caughtUp() {
    takeIn(inputWatch.hasChanged(), planWatch.hasChanged());
    return this;
  }

  /** For a file that could not be read, though it has not changed since. */
  synchronized void readAgain() {
    inputWatch.hasChanged();
    planWatch.hasChanged();
    takeIn(true, true);
  }

  private void takeIn(boolean workbook, boolean plan) {
    if (workbook) {
      try {
        reading = Reading.of(input);
      } catch (RuntimeException | OutOfMemoryError fault) {
        // What was read before must not pass for the saved workbook.
        reading = Reading.refused(FaultText.words(fault));
        changed.run();
        throw fault;
      }
    }
    if (workbook || plan) {
      plans.readAccepted(reading);
      changed.run();
    }
  }

  /** Returns the forms of changes that go on from the current plan. */
  public ChangeForms forms() {
    HeldPlan current = plans.current();
    return new ChangeForms(input, current == null ? null : current.saved());
  }

  void tell(String sentence) {
    done = sentence;
  }

  /** Returns what the last action wrote, if anything. */
  public String done() {
    return done;
  }

  void arrivedWith(List<String> notes) {
    arrival = notes;
  }

  /** Returns the notes of the upload or import that brought the workbook. */
  public List<String> arrival() {
    return arrival;
  }

  public Path input() {
    return input;
  }

  public Reading reading() {
    return reading;
  }

  public Plans plans() {
    return plans;
  }

  public Scenarios scenarios() {
    return scenarios;
  }

  public Quotes quotes() {
    return quotes;
  }
}
