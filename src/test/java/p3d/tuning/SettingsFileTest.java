package p3d.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsFileTest {
  @Test
  void theFileHasEachSettingAndAtMostEighty() {
    List<String> keys =
        Stream.of(SearchSettings.class.getRecordComponents())
            .flatMap(
                group ->
                    Stream.of(group.getType().getRecordComponents())
                        .map(each -> group.getName() + "." + each.getName()))
            .toList();
    assertThat(SettingsFile.defaults().keySet())
        .containsExactlyInAnyOrderElementsOf(keys)
        .hasSizeLessThanOrEqualTo(80);
  }

  @Test
  void aChangeLeavesTheOthersAlone() {
    SearchSettings changed = SettingsFile.with(Map.of("ruin.rivals", "0"));
    assertThat(changed.ruin().rivals()).isZero();
    assertThat(changed.score()).isEqualTo(SearchSettings.DEFAULT.score());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ruin.rival | 3 | no setting 'ruin.rival'",
        "ruin.troubled | 1.5 | ruin.troubled must be a number from 0 to 1",
        "ruin.troubled | 0,3 | not '0,3'",
        "annealing.rounds | 2.5 | whole number",
        "annealing.rounds | 0 | from 1 to"
      })
  void aBadSettingIsNamed(String key, String value, String words) {
    assertThatThrownBy(() -> SettingsFile.with(Map.of(key, value)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aRetiredSettingIsAcceptedWithANote() {
    Map<String, String> stored = Map.of("score.overTarget", "15", "ruin.rivals", "2");

    assertThat(SettingsFile.with(stored).ruin().rivals()).isEqualTo(2);
    assertThat(SettingsFile.notes(stored)).singleElement().asString().contains("score.overTarget");
  }
}
