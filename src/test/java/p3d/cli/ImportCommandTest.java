package p3d.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static p3d.cli.Run.p3d;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import p3d.input.imports.Importer;
import p3d.model.Limits;

class ImportCommandTest {
  private static final Path FIXTURES = Path.of("src/test/resources/imports");

  @TempDir Path folder;

  @Test
  void writesAWorkbookThatPlansWithNoNote() {
    Path workbook = folder.resolve("new/all.xlsx");

    Run run =
        p3d("import", FIXTURES.resolve("jira.csv"), FIXTURES.resolve("fair.gan"), "-o", workbook)
            .succeeds();

    assertThat(run.out())
        .contains(
            "3 projects, 10 tasks and 4 people, with 105 hours",
            "Import notes",
            "p3d plan " + workbook);
    assertThat(folder.resolve("new").toFile().list()).containsExactly("all.xlsx");
    assertThat(
            p3d(
                    "plan",
                    workbook,
                    "--engine",
                    "draft",
                    "--format",
                    "json",
                    "-o",
                    folder.resolve("plan"))
                .succeeds()
                .err())
        .doesNotContain("Note");
  }

  @Test
  void replacesNoFile() throws IOException {
    Path input = Files.copy(FIXTURES.resolve("jira.csv"), folder.resolve("jira.xlsx"));

    p3d("import", input, "-o", input).isRefused("is not overwritten");
    p3d("import", input, "-o", folder.resolve("out.csv")).isRefused("must end in .xlsx");
    p3d("import", input).isRefused("--output");

    assertThat(input).hasSameBinaryContentAs(FIXTURES.resolve("jira.csv"));
  }

  @Test
  void takesTheOrderOfDates() throws IOException {
    Path input =
        Files.writeString(folder.resolve("x.csv"), "ID,Name,Duration,Start\n1,A,1d,03/05/27\n");

    assertThat(
            p3d("import", input, "-o", folder.resolve("x.xlsx"), "--date-order", "mdy")
                .succeeds()
                .out())
        .contains("2027-03-05")
        .doesNotContain("--date-order");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "jira.csv|144000|lots|jira.csv, row 4, Original estimate: 'lots'",
        "jira.csv|26/Mar/27|31/Feb/27|row 2, Due date",
        "jira.csv|Load test|\"Load test|row 8 that never closes",
        "jira.csv|Cards|Cards, debit|row 6: it has more cells",
        "project.csv|3FS+2d|three|row 7, Predecessors: 'three'",
        "project.csv|4,Review|3,Review|row 5, ID: '3'",
        "project.csv|Name,|Nome,|is not from MS Project",
        "intranet.xml|</Tasks>|</Task>|intranet.xml, line 32",
        "intranet.xml|<Work>PT80H0M0S|<Work>80 hours|Task with UID 50, Work: '80 hours'",
        "intranet.xml|<Project |<!DOCTYPE Project [<!ENTITY e SYSTEM \"beside.txt\">]><Project |has a DOCTYPE",
        "fair.gan|duration=\"4\"|duration=\"four\"|task 'Sketch', duration: 'four'"
      })
  void namesTheFileThePlaceAndTheCause(String name, String good, String bad, String message)
      throws IOException {
    Path input =
        Files.writeString(
            folder.resolve(name), Files.readString(FIXTURES.resolve(name)).replace(good, bad));

    p3d("import", input, "-o", folder.resolve("out.xlsx")).isRefused(name, message);

    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @Test
  void saysWhatIsBeyondTheLimits() throws IOException {
    Path huge = Files.writeString(folder.resolve("huge.csv"), "ID,Name,Work\n1,A,30000h\n");
    Path crowd =
        Files.writeString(
            folder.resolve("crowd.csv"), "ID,Name,Work,Resource Names\n1,A,8h,Crew[600000%]\n");

    assertThat(p3d("import", huge, "-o", folder.resolve("a.xlsx")).succeeds().out())
        .contains("No plan was found that ends within 520 weeks");
    p3d("import", crowd, "-o", folder.resolve("b.xlsx")).isRefused("more than 5,000 people");
  }

  @Test
  void doesNotFollowADoctype() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.dtd"), "<<< no DTD");
    String text =
        Files.readString(FIXTURES.resolve("fair.gan"))
            .replace("<project ", "<!DOCTYPE project SYSTEM \"" + broken.toUri() + "\"><project ");

    assertThat(
            p3d(
                    "import",
                    Files.writeString(folder.resolve("x.gan"), text),
                    "-o",
                    folder.resolve("x.xlsx"))
                .succeeds()
                .out())
        .contains("4 tasks");
  }

  @Test
  void reportsAllFilesThatCannotBeRead() throws IOException {
    Path large = folder.resolve("large.xml");
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength(Limits.FILE_BYTES + 1);
    }
    Path cut =
        Files.write(
            folder.resolve("cut.mpp"), new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0});

    p3d(
            "import",
            large,
            cut,
            folder.resolve("none.gan"),
            Files.createFile(folder.resolve("empty.csv")),
            "-o",
            folder.resolve("out.xlsx"))
        .isRefused(
            "large.xml is larger than 50 MB",
            "cut.mpp is cut short",
            "none.gan does not exist",
            "empty.csv is empty");
  }

  @Test
  void recognisesOnlyOtherToolsFiles() throws IOException {
    try (Stream<Path> others = Files.list(FIXTURES);
        Stream<Path> own = Files.list(Path.of("data/consultancy"))) {
      assertThat(others).hasSize(4).allMatch(Importer::recognises);
      assertThat(own).isNotEmpty().noneMatch(Importer::recognises);
    }
    assertThat(Stream.of("data/department.xlsx", "data", "pom.xml", "none").map(Path::of))
        .noneMatch(Importer::recognises);
  }
}
