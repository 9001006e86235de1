package p3d.web.plans;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import p3d.model.text.Causes;
import p3d.output.Format;
import p3d.output.PlanWriter;
import p3d.output.disk.FileBatch;
import p3d.output.disk.Writable;
import p3d.planner.PlanResult;
import p3d.web.workbook.FaultText;

/**
 * Writes the accepted plan's files that people open without p3d. That takes long for a large plan,
 * so it runs on its own, and a marker has the next start finish it.
 */
public final class Publisher {
  private static final String UNFINISHED =
      "<!DOCTYPE html><html lang=\"en\"><meta charset=\"utf-8\"><title>Plan</title><p>A new plan was accepted. p3d is writing this page, the workbook and the calendars, or does so when it next opens the workbook.";

  private final PlanFolder folder;
  private final Path marker;
  private final Runnable changed;
  private final Consumer<Throwable> log;
  private volatile CompletableFuture<Void> running = CompletableFuture.completedFuture(null);
  private volatile List<String> faults = List.of();

  Publisher(PlanFolder folder, Runnable changed, Consumer<Throwable> log) {
    this.folder = folder;
    this.changed = changed;
    this.log = log;
    marker = folder.path().resolve("unpublished.txt");
  }

  /** Has the batch that accepts a plan say that these files are behind. */
  void addTo(FileBatch batch, HeldPlan plan) throws IOException {
    batch.add(marker, out -> out.write(plan.digest().getBytes(StandardCharsets.UTF_8)));
    try {
      Writable.checkFile(page());
    } catch (IOException held) {
      // Publishing reports it.
      return;
    }
    batch.add(page(), out -> out.write(UNFINISHED.getBytes(StandardCharsets.UTF_8)));
  }

  private Path page() {
    return folder.path().resolve("plan.html");
  }

  /** Starts on the files, if they are behind. */
  synchronized void resume(HeldPlan plan) {
    if (Files.exists(marker)) {
      running =
          running.thenRunAsync(() -> publish(plan), job -> new Thread(job, "p3d-publish").start());
    }
  }

  private void publish(HeldPlan plan) {
    PlanResult result = plan.result();
    List<String> found = new ArrayList<>();
    if (result == null) {
      found.add("The plan's own workbook is not kept, so plan again to renew them.");
    } else {
      for (Format format : List.of(Format.HTML, Format.ICS, Format.XLSX)) {
        try {
          write(plan, result, format);
        } catch (IOException | RuntimeException | OutOfMemoryError fault) {
          found.add(FaultText.describe(fault, log));
        }
      }
    }
    try {
      if (found.isEmpty()
          && Files.exists(marker)
          && folder.accepted().digest().equals(plan.digest())) {
        Files.delete(marker);
      }
    } catch (IOException e) {
      found.add(Causes.of(e));
    }
    faults = List.copyOf(found);
    changed.run();
  }

  private void write(HeldPlan plan, PlanResult result, Format format) throws IOException {
    PlanWriter writer = new PlanWriter(folder.path(), Set.of(format), List.of(folder.input()));
    writer.checkWritable();
    if (format != Format.HTML) {
      writer.write(result, plan.notes(), plan.forecast());
      return;
    }
    try (FileBatch batch = new FileBatch()) {
      batch.add(page(), out -> plan.dashboard().writeMarked("", out));
      batch.commit();
    }
  }

  /** Returns why some files are not up to date. */
  public List<String> faults() {
    return faults;
  }

  /** Waits for the files, but no longer than some time. */
  public void await(Duration most) {
    try {
      running.get(most.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      log.accept(e);
    } catch (TimeoutException e) {
      // They follow in the background.
    }
  }
}
