package p3d.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import p3d.model.Limits;

class LimitsTest {
  @TempDir Path path;

  private static String rows(String header, int count, IntFunction<String> row) {
    return header
        + IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "\n", ""));
  }

  @Test
  void tooManyPeopleOrProjectsAreRefused() {
    assertThat(
            new Folder(path)
                .with("people", rows("Person,Roles", 5_001, n -> "E" + n + ",Developer"))
                .faults())
        .containsExactly("people.csv has more than 5,000 rows, which is the limit");
    assertThat(
            new Folder(path)
                .with("projects", rows("Project,Start", 20_001, n -> n + ",2027-01-04"))
                .faults())
        .containsExactly("projects.csv has more than 20,000 rows, which is the limit");
  }

  @Test
  void tasksThatTypesGiveCountTowardsTheLimit() {
    Folder folder = new Folder(path);
    folder.with("types", rows("Type,Task,Role,Share", 100, n -> "Long,T" + n + ",Developer,1%"));
    folder.with(
        "projects",
        rows("Project,Start,Type,Hours", 20_000, n -> "P" + n + ",2027-01-04,Long,100"));

    assertThat(folder.faults())
        .containsExactly("The projects have more than 100,000 tasks, which is the limit");
  }

  @Test
  void floodOfFaultsIsCutShort() {
    Folder folder =
        new Folder(path).with("leave", rows("Person,From", 3_000, n -> "X" + n + ",2027-01-04"));

    assertThat(folder.faults()).hasSize(1_001).endsWith("... and more; mend these first");
  }

  @Test
  void largeFileIsRefusedUnread() throws IOException {
    Path file = path.resolve("large.xlsx");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1);
    }
    assertThat(Folder.faultsOf(file))
        .containsExactly(file + " is larger than 50 MB, which is the limit");
  }

  @Test
  void rowsThatAreOnlyFormattedDoNotCount() throws Exception {
    String empty = "<row><c s=\"1\"/><c s=\"1\"/></row>".repeat(10_000);

    assertThat(PortfolioReader.read(withRows("", empty, 10, "")).people()).hasSize(3);
  }

  @Test
  void smallFileThatUnpacksToEndlessTextIsRefused() throws IOException {
    Path file =
        withRows("<row><c t=\"inlineStr\"><is><t>", "x".repeat(1 << 20), 60, "</t></is></c></row>");

    assertThat(Folder.faultsOf(file)).singleElement().asString().contains("holds more text than");
    assertThat(Folder.faultsOf(withRows("<row r=\"", "1".repeat(1 << 20), 5, "\"/>")))
        .singleElement()
        .asString()
        .contains("damaged");
  }

  /** Copies the fixture with more XML at the end of its People sheet. */
  private Path withRows(String before, String repeated, int times, String after)
      throws IOException {
    Path file = path.resolve("padded.xlsx");
    try (ZipFile source =
            new ZipFile(FormatVersionOneTest.FIXTURES.resolve("version-1.xlsx").toFile());
        ZipOutputStream copy = new ZipOutputStream(Files.newOutputStream(file))) {
      copy.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry entry : Collections.list(source.entries())) {
        String xml =
            new String(source.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        if (entry.getName().endsWith("/sheet1.xml")) {
          xml =
              xml.replace("</sheetData>", before + repeated.repeat(times) + after + "</sheetData>");
        }
        copy.putNextEntry(new ZipEntry(entry.getName()));
        copy.write(xml.getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }
}
