package p3d;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DocsTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  private static List<Path> pages(int depth) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("docs"), depth)) {
      return files.filter(file -> file.toString().endsWith(".md")).toList();
    }
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page :
        Stream.concat(Stream.of(Path.of("README.md"), Path.of("data/README.md")), pages(2).stream())
            .toList()) {
      for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as(page + link.group()).exists();
        if (link.group(2) != null) {
          assertThat(
                  Files.readAllLines(target).stream()
                      .filter(line -> line.startsWith("#"))
                      .map(
                          line ->
                              line.replaceAll("^#+ |[^\\w -]", "")
                                  .toLowerCase(Locale.ROOT)
                                  .replace(' ', '-')))
              .as(page + link.group())
              .contains(link.group(2));
        }
      }
    }
  }

  @Test
  void theManualIsShort() throws IOException {
    int words = 0;
    for (Path page : pages(1)) {
      words += Files.readString(page).split("\\s+", -1).length;
    }
    assertThat(pages(1)).hasSizeBetween(1, 8);
    assertThat(words).isLessThan(10_000);
  }
}
