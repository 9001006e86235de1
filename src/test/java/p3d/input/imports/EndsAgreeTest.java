package p3d.input.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code -Dfuzz=20} runs twenty times as many rounds. */
class EndsAgreeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"job.xml", "job.gan"})
  void whereNothingCompetesForPeopleThePlanEndsWhenItsSourceDoes(String name) throws Exception {
    for (int seed = 0; seed < 20 * Integer.getInteger("fuzz", 1); seed++) {
      RandomSchedule source = new RandomSchedule(seed, name.endsWith("gan"));

      Drafted draft = Drafted.of(folder, name, source.text());

      assertThat(draft.lastDay()).as("seed %s", seed).isIn(source.lastDays());
      assertThat(draft.end()).as("seed %s", seed).isIn(source.ends());
      assertThat(draft.slips()).as("seed %s", seed).isEmpty();
      assertThat(
              draft
                  .tasks()
                  .flatMap(task -> task.needs().stream())
                  .mapToDouble(Imported::left)
                  .sum())
          .as("seed %s", seed)
          .isCloseTo(source.hoursLeft(), within(0.1));
    }
  }
}
