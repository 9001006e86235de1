package p3d.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import p3d.model.Limits;
import p3d.model.Portfolio;

/** Runs in a JVM of its own, with a small heap, no fonts, and a far locale and time zone. */
class BareMachineTest {
  @TempDir Path folder;

  /** Reads the first argument, and writes it as a workbook to the second if there is one. */
  public static void main(String[] arguments) throws Exception {
    Portfolio portfolio = PortfolioReader.read(Path.of(arguments[0]));
    if (arguments.length > 1) {
      PortfolioWriter.writeWorkbook(portfolio, Path.of(arguments[1]));
    }
  }

  /** Returns the classes that the JVM loaded. */
  private String run(Path... arguments) throws Exception {
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    Path log = folder.resolve("classes.log");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-verbose:class",
                "-Duser.home=" + folder,
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Duser.timezone=Pacific/Kiritimati",
                "-Dfile.encoding=US-ASCII",
                "-cp",
                System.getProperty("java.class.path"),
                BareMachineTest.class.getName()));
    Stream.of(arguments).forEach(argument -> command.add(argument.toString()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(log.toFile());
    builder.environment().put("FONTCONFIG_FILE", noFonts.toString());
    Process process = builder.start();
    String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(process.waitFor()).as(errors).isZero();
    return Files.readString(log);
  }

  @Test
  void workbookIsReadAndWritten() throws Exception {
    Path fixture = FormatVersionOneTest.FIXTURES.resolve("version-1.xlsx");
    Path copy = folder.resolve("copy.xlsx");
    run(fixture, copy);

    assertThat(PortfolioReader.read(copy)).isEqualTo(PortfolioReader.read(fixture));
  }

  @Test
  void largestCsvFolderFitsAndLoadsNoSpreadsheetLibrary() throws Exception {
    Portfolio largest =
        PortfolioGenerator.generate(
            new PortfolioGenerator.Options(Limits.PROJECTS, Limits.PEOPLE, 1, 1, 0.5, 0.5, 1));
    PortfolioWriter.writeCsv(largest, folder.resolve("largest"));

    assertThat(largest.projects().stream().mapToInt(project -> project.tasks().size()).sum())
        .isEqualTo(Limits.TASKS);
    assertThat(run(folder.resolve("largest")))
        .contains("org.apache.commons.csv")
        .doesNotContain("org.apache.poi");
  }
}
