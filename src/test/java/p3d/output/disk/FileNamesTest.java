package p3d.output.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileNamesTest {
  private static Map<String, String> stems(String... people) {
    return FileNames.stems(new LinkedHashSet<>(List.of(people)), name -> true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ana", "José O'Neil-Núñez", "李雷", "مريم", "Smith, J. R", "Connie"})
  void ordinaryNamesStayAsTheyAre(String name) {
    assertThat(stems(name)).containsEntry(name, name);
  }

  @ParameterizedTest
  @CsvSource({
    "../up, __up",
    "a:b*c, a_b_c",
    "NUL, _NUL",
    "com1.txt, _com1.txt",
    "Jr., Jr_",
    "'', _"
  })
  void unsafeNamesChangeAndGainATag(String name, String stem) {
    assertThat(stems(name).get(name)).matches(Pattern.quote(stem) + "~[0-9a-f]{8}");
  }

  @Test
  void lookalikesDifferWhateverTheirOrder() {
    Map<String, String> stems =
        stems("Ana", "ANA", "Jos\u00e9", "Jose\u0301", "a/b", "a\\b", "a_b");
    assertThat(stems.values())
        .map(stem -> stem.replaceFirst(".*~", ""))
        .doesNotHaveDuplicates()
        .doesNotContain("Ana", "ANA", "Jos\u00e9");
    assertThat(stems).containsAllEntriesOf(stems("a\\b", "ANA", "Ana"));
  }

  @Test
  void fallsBackToAsciiWhereTheSystemKnowsNothingElse() {
    Predicate<String> ascii = name -> name.matches("\\p{ASCII}*");
    assertThat(FileNames.stems(Set.of("José 李"), ascii).get("José 李")).matches("Jose _~\\w{8}");
  }

  @Property(seed = "3", tries = 200)
  void anyNamesGiveSafeDistinctFiles(
      @ForAll @Size(max = 6) Set<@StringLength(max = 120) String> names) {
    Collection<String> stems = FileNames.stems(names, name -> true).values();
    assertThat(stems)
        .hasSameSizeAs(names)
        .allMatch(stem -> stem.matches("(?![. ])[^\\p{Cc}<>:\"/\\\\|?*]+(?<![. ])"))
        .allMatch(stem -> (stem + ".html").getBytes(StandardCharsets.UTF_8).length <= 255)
        .map(stem -> stem.toLowerCase(Locale.ROOT))
        .doesNotHaveDuplicates();
  }
}
