package p3d.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import p3d.input.PortfolioWriter;
import p3d.planner.Comparison;
import p3d.planner.Progress;

/** No file shows the computer's locale. The build repeats this under Arabic and Turkish. */
class AnyLocaleTest {
  /** Any Arabic, any digit beyond ASCII, and the Turkish cases of I. */
  private static final Pattern LOCAL = Pattern.compile("[\\p{InArabic}ıİ[\\p{Nd}&&[^0-9]]].{0,60}");

  @TempDir Path folder;

  @Test
  @EnabledIfSystemProperty(named = "p3d.locale", matches = ".+")
  void runHasTheLocaleThatTheBuildAskedFor() {
    assertThat(Locale.getDefault().toLanguageTag()).isEqualTo(System.getProperty("p3d.locale"));
    assertThat(String.format("%d", 1) + "I".toLowerCase(Locale.getDefault()))
        .containsPattern(LOCAL);
  }

  @ParameterizedTest
  @EnumSource
  void plan(Format format) throws IOException {
    SampleResults.write(SampleResults.replan(), format, folder);
    SampleResults.write(Consultancy.result(), format, folder.resolve("consultancy"));
    assertNothingIsLocal();
  }

  @Test
  void comparison() throws IOException {
    List<Progress> trace = List.of(new Progress(0.25, 38, 37));
    Comparison.Run run =
        new Comparison.Run("big", "milp", 7, "feasible", 38, 37, 4100.5, 0.25, null, 30, trace);
    ComparisonWriter.write(new Comparison(List.of(run)), folder);
    assertNothingIsLocal();
  }

  @Test
  void portfolio() throws IOException {
    PortfolioWriter.writeTemplate(folder.resolve("template.xlsx"));
    PortfolioWriter.writeWorkbook(SampleResults.replan().portfolio(), folder.resolve("book.xlsx"));
    PortfolioWriter.writeCsv(SampleResults.replan().portfolio(), folder.resolve("csv"));
    assertNothingIsLocal();
  }

  private void assertNothingIsLocal() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      List<Path> files = paths.filter(Files::isRegularFile).toList();
      assertThat(files).isNotEmpty();
      for (Path file : files) {
        String text = folder.relativize(file) + "\n" + textOf(file);
        assertThat(LOCAL.matcher(text).results().limit(3).map(MatchResult::group))
            .as(file.getFileName().toString())
            .isEmpty();
      }
    }
  }

  private static String textOf(Path file) throws IOException {
    if (!file.toString().endsWith(".xlsx")) {
      return Files.readString(file);
    }
    StringBuilder text = new StringBuilder();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry part : zip.stream().toList()) {
        text.append(part.getName()).append('\n');
        text.append(new String(zip.getInputStream(part).readAllBytes(), UTF_8));
      }
    }
    return text.toString();
  }
}
