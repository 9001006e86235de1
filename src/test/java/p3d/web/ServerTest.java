package p3d.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import p3d.input.InputException;

class ServerTest {
  @TempDir Path dir;

  @Test
  void aFileIsOneArgumentOfEachSystemsOpener() {
    String file = "my plan & more.xlsx";
    assertThat(Desktop.command("Windows 11", file))
        .containsExactly("rundll32", "url.dll,FileProtocolHandler", file);
    assertThat(Desktop.command("Mac OS X", file)).containsExactly("open", file);
    assertThat(Desktop.command("Linux", file)).containsExactly("xdg-open", file);
  }

  @Test
  void aPortThatIsTakenIsNamed() throws Exception {
    try (Served first = new Served(dir, null)) {
      int port = URI.create(first.address()).getPort();
      assertThatThrownBy(() -> Server.start(null, port, fault -> {}))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("Port " + port + " is in use");
    }
  }
}
