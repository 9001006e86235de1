package p3d;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import p3d.input.PortfolioGenerator;
import p3d.input.PortfolioReader;
import p3d.model.Portfolio;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;
import p3d.planner.PlanResult;
import p3d.planner.Planner;

/** Uses p3d as another program would. */
class LibraryTest {
  @TempDir Path dir;

  @Test
  void theManualsExampleUsesOnlyTheApiAndRuns() throws Exception {
    String source =
        Files.readString(Path.of("docs/internals/library.md"))
            .split("```java\n", -1)[1]
            .split("```", -1)[0];
    assertThat(source.lines().filter(line -> line.startsWith("import p3d")))
        .allMatch(
            line -> line.matches("import p3d\\.(model|check|planner|input|output)\\.[A-Z]\\w+;"));
    Path file = Files.writeString(dir.resolve("Example.java"), source);

    int code =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                file.toString());

    assertThat(code).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {dir.toUri().toURL()}, getClass().getClassLoader())) {
      String[] args = {"data/thesis/1AI75", dir.resolve("plan").toString()};
      loader.loadClass("Example").getMethod("main", String[].class).invoke(null, (Object) args);
    }
    assertThat(dir.resolve("plan").toFile().list())
        .containsExactlyInAnyOrder("plan.json", "plan.previous.json", "plan.xlsx");
  }

  @Test
  void plansAtOnceAreThePlansAlone() throws Exception {
    PlanOptions options =
        PlanOptions.defaults().withTimeLimit(Duration.ofHours(1)).withMoveLimit(600);
    Portfolio generated =
        PortfolioGenerator.generate(new PortfolioGenerator.Options(25, 0, 2, 1, 0.5, 0, 0.3));
    Portfolio small = PortfolioReader.read(Path.of("data/thesis/2AI150"));
    List<Callable<PlanResult>> plans =
        List.of(
            () -> Planner.plan(generated, options.withEngine(Engine.TIMEFOLD).withSeed(1)),
            () -> Planner.plan(generated, options.withEngine(Engine.TIMEFOLD).withSeed(2)),
            () -> Planner.plan(small, options.withEngine(Engine.MILP)),
            () -> Planner.plan(generated, options.withCancellation(() -> true)));
    ExecutorService threads = Executors.newFixedThreadPool(plans.size());
    List<Future<PlanResult>> together;
    try {
      together = threads.invokeAll(plans);
    } finally {
      threads.shutdown();
    }

    assertThat(together.get(0).get().plan()).isEqualTo(plans.get(0).call().plan());
    assertThat(together.get(1).get().plan()).isEqualTo(plans.get(1).call().plan());
    assertThat(together.get(1).get().search().moves()).isPositive();
    assertThat(together.get(2).get().optimal()).isTrue();
    assertThat(together.get(2).get().plan().makespanWeeks()).isEqualTo(8);
    assertThat(together.get(3).get().search().moves()).isZero();
  }
}
