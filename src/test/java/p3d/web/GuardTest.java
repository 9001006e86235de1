package p3d.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import p3d.web.routes.Guard;

@Timeout(120)
class GuardTest {
  private static final List<String> ROUTES =
      List.of(
          "GET ",
          "GET state",
          "GET views/history",
          "GET files/input/workbook",
          "POST upload",
          "POST do/template",
          "POST quit",
          "HEAD ",
          "OPTIONS state");

  @TempDir Path dir;

  @Test
  void everyRouteNeedsTheTokenAndItsOwnHostAndOrigin() throws Exception {
    try (Served p3d =
        new Served(dir.resolve("shelf"), Firm.save(Firm.portfolio(), dir.resolve("firm.xlsx")))) {
      URI address = URI.create(p3d.address());
      String root = address.getPath();
      String host = "Host: " + address.getAuthority();
      for (String route : ROUTES) {
        String line = route.replace(" ", " " + root);
        assertThat(
                List.of(
                    status(address, route.replace(" ", " /"), host),
                    status(address, route.replace(" ", " /" + "0".repeat(32) + "/"), host),
                    status(address, route.replace(" ", " " + root.substring(0, 20) + "/"), host),
                    status(address, line, "Host: planner.example:" + address.getPort()),
                    status(address, line, "Host: 127.0.0.1"),
                    status(address, line, host, "Origin: http://planner.example"),
                    status(address, line, host, "Origin: http://127.0.0.1"),
                    status(address, line, host, "Origin: null")))
            .as(route)
            .containsOnly(403);
      }
      assertThat(dir.resolve("shelf").toFile().list()).containsExactly("recent.txt");
      assertThat(p3d.isAskedToQuit()).isFalse();

      assertThat(status(address, "GET " + root, host, "Origin: http://" + address.getAuthority()))
          .isEqualTo(200);
      assertThat(status(address, "GET " + root, "Host: localhost:" + address.getPort()))
          .isEqualTo(200);
      assertThat(status(address, "GET " + root.substring(0, root.length() - 1), host))
          .isEqualTo(302);
      assertThat(address.getHost()).isEqualTo("127.0.0.1");
    }
  }

  @Test
  void eachStartHasItsOwnToken() {
    assertThat(new Guard().root()).matches("/[0-9a-f]{32}/").isNotEqualTo(new Guard().root());
  }

  /** Java's HTTP client will not send another Host. */
  private static int status(URI server, String line, String... headers) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.getPort())) {
      String request =
          line + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
      String answer = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return Integer.parseInt(answer.substring(9, 12));
    }
  }
}
