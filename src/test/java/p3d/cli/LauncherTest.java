package p3d.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./p3d} in a small clone, with scripts in place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String BUILDS =
      "echo noise; echo build >> builds; sleep 0.2; touch target/p3d.jar";

  @TempDir Path dir;
  private Path clone;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void makeAClone() throws IOException {
    clone = dir.resolve("my clone");
    Files.createDirectories(clone.resolve("src/main"));
    Files.createDirectories(clone.resolve("src/dist"));
    for (String file : List.of("p3d", "pom.xml", "src/dist/launch.sh")) {
      Files.copy(Path.of(file), clone.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
    }
    Files.createSymbolicLink(dir.resolve("link"), Path.of("my clone/p3d"));
    Files.createDirectory(dir.resolve("bin"));
    program("java", "printf '[%s]' \"$@\"");
    program("mvn", BUILDS);
    environment.put("JAVA_HOME", dir.toString());
    environment.put("PATH", dir.resolve("bin") + ":" + System.getenv("PATH"));
  }

  @Test
  void launchersStartedTogetherShareOneQuietBuild() throws Exception {
    Process other = start();
    Run first = finish(start("plan", "a b*.xlsx")).succeeds();
    Run second = finish(other).succeeds();

    assertThat(first.out())
        .endsWith("my clone/target/p3d.jar][plan][a b*.xlsx]")
        .doesNotContain("noise");
    assertThat(first.err() + second.err()).startsWith("Building p3d").hasLineCount(1);
    assertThat(finish(start()).succeeds().err()).isEmpty();
    assertThat(clone.resolve("builds")).content().hasLineCount(1);
  }

  @Test
  void aStaleJarIsNeverRun() throws Exception {
    finish(start()).succeeds();
    Files.setLastModifiedTime(clone.resolve("target/p3d.jar"), FileTime.fromMillis(0));
    program("mvn", "echo 'cannot compile'; exit 1");

    Run failed = finish(start()).exits(Exit.FAULT);

    assertThat(failed.err()).contains("cannot compile", "the build failed");
    assertThat(failed.out()).isEmpty();
    program("mvn", BUILDS);
    assertThat(finish(start()).succeeds().err()).contains("Building p3d");
  }

  @Test
  void theUsersHeapAndCollectorStandAlone() throws Exception {
    assertThat(finish(start()).out()).contains("UseParallelGC", "MaxRAMPercentage");

    environment.put("JAVA_OPTS", "-Xmx512m -XX:+UseG1GC");

    assertThat(finish(start()).out())
        .contains("[-Xmx512m][-XX:+UseG1GC]")
        .doesNotContain("UseParallelGC", "RAMPercentage");
  }

  @Test
  void aMissingJavaIsNamed() throws Exception {
    Files.delete(dir.resolve("bin/java"));

    assertThat(finish(start()).exits(Exit.FAULT).err())
        .contains("JAVA_HOME", "no bin/java")
        .hasLineCount(1);
  }

  private void program(String name, String script) throws IOException {
    Path file = Files.writeString(dir.resolve("bin").resolve(name), "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Process start(String... args) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("./link"), Stream.of(args)).toList());
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder.directory(dir.toFile()).start();
  }

  private static Run finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.waitFor(), out, err);
  }
}
