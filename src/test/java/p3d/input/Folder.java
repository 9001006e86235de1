package p3d.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import p3d.model.Portfolio;
import p3d.model.Task;

/** A small valid CSV folder, whose files a test replaces one by one. */
final class Folder {
  final Path path;
  final List<String> notes = new ArrayList<>();

  Folder(Path path) {
    this.path = path;
    with(
        "people",
        "Person,Roles",
        "Lead,Project manager",
        "Dev,Developer",
        "Both,Developer; Tester");
    with("projects", "Project,Start", "P1,2027-01-04");
    with("tasks", "Project,Task,Role,Hours", "P1,Build,Developer,40");
  }

  Folder with(String sheet, String... lines) {
    return with(sheet, StandardCharsets.UTF_8, String.join("\n", lines) + "\n");
  }

  Folder with(String sheet, Charset charset, String text) {
    try {
      Files.writeString(path.resolve(sheet + ".csv"), text, charset);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return this;
  }

  Portfolio read() throws InputException {
    return PortfolioReader.read(path, notes::add);
  }

  List<Task> tasks() throws InputException {
    return read().projects().get(0).tasks();
  }

  List<String> faults() {
    return faultsOf(path);
  }

  static List<String> faultsOf(Path input) {
    InputException refusal =
        catchThrowableOfType(InputException.class, () -> PortfolioReader.read(input));
    assertThat(refusal).as("the refusal of %s", input).isNotNull();
    return refusal.faults();
  }
}
