package p3d.input.imports;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import p3d.input.InputException;
import p3d.model.Limits;

class CensusTest {
  @TempDir Path folder;

  /** The files are cut short, so only a reader that stops at the limit can name it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "big.gan | <project><tasks> | <task id='#' start='2027-03-01' duration='1'/>",
        "big.xml | <Project><Tasks> | <Task/>"
      })
  void tooManyTasksAreRefusedBeforeTheFileIsLoaded(String name, String head, String task) {
    String text =
        IntStream.rangeClosed(0, Limits.TASKS)
            .mapToObj(id -> task.replace("#", Integer.toString(id)))
            .collect(Collectors.joining("", head, ""));

    assertThatThrownBy(() -> Drafted.of(folder, name, text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name + " has more than 100,000 tasks");
  }
}
