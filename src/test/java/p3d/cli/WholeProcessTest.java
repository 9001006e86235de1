package p3d.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.cli.Run.p3d;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own shows: signals, and what libraries print or leave behind. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "It watches the process through /proc")
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class WholeProcessTest {
  @TempDir Path dir;
  @TempDir Path temporary;
  private Process process;

  @AfterEach
  void stop() {
    process.destroyForcibly();
  }

  @ParameterizedTest
  @ValueSource(strings = {"timefold", "milp"})
  void ctrlCWritesTheBestPlan(String engine) throws Exception {
    Path input = dir.resolve("in");
    p3d("generate", input, "--projects=30", "--seed=1", "--load=2").succeeds();
    start("plan", input.toString(), "--engine", engine, "--time-limit=1h", "--format=json");
    while (process.isAlive() && !isSearching()) {
      Thread.sleep(20);
    }

    new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();

    Run run = finish().succeeds();
    assertThat(run.err()).contains("Interrupted");
    assertThat(run.out()).contains("30 projects done by");
    p3d("check", input, dir.resolve("plan")).succeeds();
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void librariesPrintNothingAndLeaveNothing() throws Exception {
    Path input = dir.resolve("in.xlsx");
    p3d("init", input).succeeds();

    start(
        "plan",
        input.toString(),
        "--quiet",
        "--time-limit=4s",
        "--move-limit=50",
        "--format=json,xlsx,html,people,csv,ics,mspdi",
        "--export-model=model.lp");

    Run run = finish().succeeds();
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).matches("(?s)\\d+ projects done by .*\nWritten: [^\n]*model.lp\n");
    assertThat(temporary).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ctrl-C", "Quit"})
  void servePrintsItsAddressFirstAndItsEndKeepsTheBestPlan(String end) throws Exception {
    Path input = dir.resolve("in");
    p3d("generate", input, "--projects=30", "--seed=1", "--load=2").succeeds();
    start("serve", "in", "--port=0", "--no-open");
    while (process.isAlive() && !Files.readString(dir.resolve("stdout")).endsWith("\n")) {
      Thread.sleep(20);
    }
    String address = Files.readString(dir.resolve("stdout")).strip();
    HttpRequest plan =
        HttpRequest.newBuilder(URI.create(address + "do/plan"))
            .POST(HttpRequest.BodyPublishers.ofString("{\"timeLimit\": 3600}"))
            .build();
    assertThat(HttpClient.newHttpClient().send(plan, HttpResponse.BodyHandlers.ofString()).body())
        .contains("\"search\"");

    if (end.equals("Quit")) {
      HttpRequest quit =
          HttpRequest.newBuilder(URI.create(address + "quit"))
              .POST(HttpRequest.BodyPublishers.noBody())
              .build();
      assertThat(
              HttpClient.newHttpClient()
                  .send(quit, HttpResponse.BodyHandlers.discarding())
                  .statusCode())
          .isEqualTo(204);
    } else {
      new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
    }

    Run run = finish().succeeds();
    assertThat(run.out()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/\n");
    assertThat(run.err()).isEqualTo("Open this address in your browser. Ctrl-C here ends p3d.\n");
    p3d("check", input, dir.resolve("in-plans/proposed")).succeeds();
    try (Stream<Path> left = Files.walk(temporary)) {
      // POI keeps an empty folder of its own.
      assertThat(left).containsExactly(temporary, temporary.resolve("poifiles"));
    }
  }

  private void start(String... args) throws IOException {
    // A build that runs in the background ignores SIGINT, and its children would too.
    List<String> command =
        new ArrayList<>(List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV", "--"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + temporary,
            "-Duser.home=" + dir,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
    command.addAll(List.of(args));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(dir.toFile())
            .redirectOutput(dir.resolve("stdout").toFile())
            .redirectError(dir.resolve("stderr").toFile());
    // Java announces these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    process = builder.start();
  }

  /** Returns whether either engine has a thread. Linux keeps 15 characters of a name. */
  private boolean isSearching() {
    try (Stream<Path> threads =
        Files.list(Path.of("/proc", Long.toString(process.pid()), "task"))) {
      for (Path thread : threads.toList()) {
        if (Files.readString(thread.resolve("comm")).matches("p3d-(timefold|solver-watc)\n")) {
          return true;
        }
      }
      return false;
    } catch (IOException | UncheckedIOException threadEnded) {
      return false;
    }
  }

  private Run finish() throws InterruptedException, IOException {
    return new Run(
        process.waitFor(),
        Files.readString(dir.resolve("stdout")),
        Files.readString(dir.resolve("stderr")));
  }
}
