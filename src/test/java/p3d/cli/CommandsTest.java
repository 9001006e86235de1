package p3d.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.cli.Run.SMALL;
import static p3d.cli.Run.oneTask;
import static p3d.cli.Run.p3d;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plan",
        "check",
        "serve",
        "bounds",
        "why",
        "what-if",
        "diff",
        "init",
        "import",
        "generate",
        "compare",
        "benchmark",
        "thesis",
        "classic",
        "generate-completion"
      })
  void everyCommandHasAnExampleAndTheManualHasItsFlags(String command) throws IOException {
    String help = p3d(command, "--help").succeeds().out();

    assertThat(help).contains("Example", "p3d " + command);
    assertThat(Files.readString(Path.of("docs/internals/commands.md")))
        .contains("./p3d " + command)
        .contains(
            Pattern.compile("--[a-z-]+")
                .matcher(help)
                .results()
                .map(flag -> flag.group())
                .toList());
  }

  @Test
  void serveRefusesAMissingInputAndAPortThatItCannotHave() throws IOException {
    p3d("serve", dir.resolve("gone.xlsx"), "--no-open").isRefused("gone.xlsx does not exist");
    p3d("serve", "--port=70000", "--no-open").isRefused("--port must be from 0 to 65535");
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      p3d("serve", "--no-open", "--port", taken.getLocalPort())
          .isRefused("Port " + taken.getLocalPort() + " is in use");
    }
  }

  @Test
  void showsTheWayWithoutACommand() {
    p3d().isRefused("Commands:", "Exit codes");
    p3d("paln").isRefused("paln", "The commands are plan, check", "--help");
    assertThat(p3d("--version").succeeds().out()).startsWith("p3d ");
    assertThat(p3d("generate-completion").succeeds().out())
        .contains("what-if", "--time-limit", "complete -F");
  }

  @Test
  void generateRepeatsForASeedAndReplacesNothing() {
    for (String name : List.of("a", "b")) {
      p3d("generate", dir.resolve(name), "--projects=6", "--people=8", "--seed=3", "--leave")
          .succeeds();
    }

    assertThat(dir.resolve("a/projects.csv")).hasSameBinaryContentAs(dir.resolve("b/projects.csv"));
    assertThat(p3d("check", dir.resolve("a")).succeeds().out()).contains("8 people, 6 projects");
    p3d("generate", dir.resolve("a")).isRefused(dir.resolve("a").toString());
    p3d("generate", dir.resolve("c"), "--projects=0").isRefused("projects must lie between");
  }

  @Test
  void boundsNamesTheCause() throws IOException {
    assertThat(p3d("bounds", oneTask(dir, 100)).succeeds().out())
        .contains("Lower bound: 3 weeks, proven.", "Earliest finish")
        .containsPattern("Shop +1 +3 ");
  }

  @Test
  void whatIfRanksHiresAndLosses() throws IOException {
    // 160 hours take one person four weeks, and two people two.
    assertThat(p3d("what-if", oneTask(dir, 160), "--move-limit=100").succeeds().out())
        .contains("Today: 4 weeks, flow 4 (proven)")
        .containsPattern("Developer +2 \\(-2\\) +2 \\(-2\\) +proven")
        .containsPattern("Ada +- +- +proven impossible");
  }

  @Test
  void compareRunsEachEngineWithEachSeed() throws IOException {
    Path out = dir.resolve("out");

    Run run =
        p3d(
                "compare",
                oneTask(dir.resolve("in"), 100),
                "--engines=draft,milp",
                "--seeds=1,2",
                "-o",
                out)
            .succeeds();

    assertThat(run.out())
        .containsPattern("draft +1 +optimal +3 +3 +0")
        .containsPattern("milp +2 +optimal +3 +3 +0");
    assertThat(out.resolve("compare.csv")).content().hasLineCount(5);
    assertThat(out.resolve("compare.html")).isNotEmptyFile();
    p3d("compare", SMALL, "-o", out.resolve("compare.csv")).isRefused("not a folder");
  }

  @Test
  void thesisPrintsOnlyJsonOnRequest() {
    Path input = Path.of("data/thesis/1AI75");

    assertThat(p3d("thesis", input, "--json").succeeds().out().replaceAll("\\s", ""))
        .startsWith("[{")
        .contains("\"status\":\"optimal\",\"makespanWeeks\":3,")
        .endsWith("}]");
    assertThat(p3d("thesis", input, "--horizon=1").exits(Exit.IMPOSSIBLE).out())
        .contains("impossible");
  }

  @ParameterizedTest
  @ValueSource(strings = {"compare", "thesis"})
  void aFaultAmongSeveralInputsNamesItsInput(String command) throws IOException {
    Path bad = oneTask(dir.resolve("second"), -8);

    p3d(command, SMALL, bad).isRefused(bad + ": ", "row 2", "-8");
  }

  @Test
  void anErrorOfTheJvmIsOneLine() {
    assertThat(failingWith(new StackOverflowError()))
        .hasLineCount(1)
        .contains("Internal fault", "--verbose");
    assertThat(failingWith(new OutOfMemoryError())).hasLineCount(1).contains("JAVA_OPTS=-Xmx");
  }

  /** Returns what {@code plan} prints when reading the clock throws. */
  private String failingWith(Error error) {
    StringWriter printed = new StringWriter();
    PrintWriter both = new PrintWriter(printed);
    Console console =
        new Console(
            both,
            both,
            false,
            new Interrupt(),
            () -> {
              throw error;
            });

    assertThat(Main.run(new String[] {"plan", SMALL.toString(), "-o", dir.toString()}, console))
        .isEqualTo(Exit.FAULT);
    return printed.toString();
  }
}
