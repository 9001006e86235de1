package p3d.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** One command, run in this JVM, and what it printed. */
record Run(int code, String out, String err) {
  /** Two projects that fit four weeks, and no fewer. */
  static final Path SMALL = Path.of("data/thesis/2AI75");

  static Run p3d(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            Arrays.stream(args).map(Object::toString).toArray(String[]::new),
            new Console(
                new PrintWriter(out), new PrintWriter(err), false, new Interrupt(), () -> 0));
    return new Run(code, out.toString(), err.toString());
  }

  /** Writes a CSV folder with one developer and one project of these hours, and returns it. */
  static Path oneTask(Path folder, String role, int hours, String deadline) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("people.csv"), "Person,Roles\nAda,Developer\n");
    Files.writeString(
        folder.resolve("projects.csv"),
        "Project,Start,Deadline\nShop,2027-01-04," + deadline + "\n");
    Files.writeString(
        folder.resolve("tasks.csv"),
        "Project,Task,Role,Hours\nShop,Build," + role + "," + hours + "\n");
    return folder;
  }

  static Path oneTask(Path folder, int hours) throws IOException {
    return oneTask(folder, "Developer", hours, "");
  }

  Run exits(int expected) {
    assertThat(code).as("the exit code after:%n%s%s", out, err).isEqualTo(expected);
    assertThat(out + err).doesNotContain("\tat ", "Exception");
    return this;
  }

  Run succeeds() {
    return exits(Exit.DONE);
  }

  /** Asserts a refusal with no result, and no search before it. */
  void isRefused(String... words) {
    exits(Exit.BAD_INPUT);
    assertThat(err).contains(words).doesNotContain(", bound ");
    assertThat(out).isEmpty();
  }
}
