package p3d.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTest {
  @ParameterizedTest
  @CsvSource({
    // Windows: Java 21 with its errors in a file, then Java 17 likewise.
    "file.encoding=UTF-8 stdout.encoding=cp850 stderr.encoding=Cp1252, IBM850, windows-1252",
    "file.encoding=Cp1252 sun.stdout.encoding=cp437, IBM437, windows-1252",
    "file.encoding=Cp1252 sun.stderr.encoding=cp850, windows-1252, IBM850",
    "file.encoding=Cp1252 sun.stdout.encoding=cp850 stdout.encoding=UTF-8, UTF-8, windows-1252",
    "file.encoding=UTF-8 stdout.encoding=cp0 stderr.encoding=?, UTF-8, UTF-8",
    "native.encoding=ANSI_X3.4-1968 file.encoding=ASCII stdout.encoding=ASCII, UTF-8, UTF-8",
    "native.encoding=UTF-8 file.encoding=UTF-8 stdout.encoding=ASCII, US-ASCII, UTF-8"
  })
  void eachStreamHasItsOwnEncoding(String properties, Charset out, Charset err) throws IOException {
    Properties system = new Properties();
    system.load(new StringReader(properties.replace(' ', '\n')));

    assertThat(Console.charset("stdout", system)).isEqualTo(out);
    assertThat(Console.charset("stderr", system)).isEqualTo(err);
  }
}
