package p3d.input.imports;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import p3d.classic.read.ProblemReader;
import p3d.input.InputException;

class OtherFormatsTest {
  private static final String PATTERSON = "3 1\n4\n0 0 1 2\n5 2 1\n 3\n0 0 0\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.xml|<?xml version='1.0'?><project name='A' mrproject-version='2'><tasks/></project>|is a Planner",
        "cut.rcp|30 4 12 13 4|is a Patterson file",
        "a.txt|3 1 4 0 0 1 2 5 2 1 3 0 0 0|is a Patterson file",
        "b.txt|30 4 12 13 4|is not from MS Project",
        "a.mpx|MPX,Microsoft Project for Windows,4.0,ANSI|is an MPX file",
        "a.xer|ERMHDR\t8.0|is a Primavera file"
      })
  void namesAFormatThatItDoesNotRead(String name, String text, String cause) throws IOException {
    assertRefused(Files.writeString(folder.resolve(name), text), cause);
  }

  @Test
  void classicDoesNotTakeAPattersonFileForAJobShop() throws IOException {
    Path file = Files.writeString(folder.resolve("pat1"), PATTERSON);

    assertThatThrownBy(() -> ProblemReader.read(file)).hasMessageContaining("is a Patterson file");
  }

  /** Only the parts that MPXJ reads before it asks for the password. */
  @ParameterizedTest
  @CsvSource({"9", "12", "14"})
  void saysThatAnMppHasAPassword(int version) throws IOException {
    ByteBuffer kind = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN).position(28);
    for (String text : List.of("Microsoft.Project 9.0", "MSProject.MPP" + version, "Project")) {
      kind.putInt(text.length() + 1).put((text + "\0").getBytes(US_ASCII));
    }
    ByteBuffer properties = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
    properties.position(12).putInt(2);
    int flag = 893_386_752;
    int password = flag + 4;
    properties.putInt(2).putInt(flag).putInt(0).putShort((short) 1);
    properties.putInt(64).putInt(password).putInt(0).put("x".repeat(64).getBytes(US_ASCII));
    Path file = folder.resolve("locked.mpp");
    try (POIFSFileSystem container = new POIFSFileSystem();
        OutputStream out = Files.newOutputStream(file)) {
      container.createDocument(new ByteArrayInputStream(kind.array()), "\1CompObj");
      container.createDocument(new ByteArrayInputStream(properties.array()), "Props" + version);
      container.writeFilesystem(out);
    }

    assertRefused(file, "has a password; save a copy with none");
  }

  private void assertRefused(Path file, String cause) {
    assertThatThrownBy(() -> Importer.convert(List.of(file), folder.resolve("out.xlsx")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(file + " " + cause);
  }
}
