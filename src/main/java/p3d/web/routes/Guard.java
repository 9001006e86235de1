package p3d.web.routes;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;

/** Keeps out other users of this computer, and other sites that are open in the browser. */
public final class Guard {
  public static final String LOOPBACK = "127.0.0.1";
  private static final int TOKEN_BYTES = 16;

  /** In the path and not in a cookie, which a browser would also send to every other port. */
  private final String root;

  public Guard() {
    byte[] token = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(token);
    root = "/" + HexFormat.of().formatHex(token) + "/";
  }

  /** Returns the path under which every route lies. */
  public String root() {
    return root;
  }

  public void check(Context request) {
    request.header("Cache-Control", "no-store");
    request.header("Referrer-Policy", "same-origin");
    request.header("X-Content-Type-Options", "nosniff");
    request.header("X-Frame-Options", "SAMEORIGIN");
    request.header("Cross-Origin-Resource-Policy", "same-origin");
    String host = String.valueOf(request.header("Host")).toLowerCase(Locale.ROOT);
    String origin = request.header("Origin");
    if (!isOwn(host, request.req().getLocalPort())
        || (origin != null && !origin.equals("http://" + host))
        || !hasToken(request.path() + "/")) {
      throw new ForbiddenResponse(
          "Open the address that p3d serve printed. Each start has its own.");
    }
  }

  /** A site can point its own name at this computer, but the browser then sends that name. */
  private static boolean isOwn(String host, int port) {
    String withPort = host.contains(":") ? host : host + ":80";
    return withPort.equals(LOOPBACK + ":" + port) || withPort.equals("localhost:" + port);
  }

  private boolean hasToken(String path) {
    return MessageDigest.isEqual(
        root.getBytes(StandardCharsets.UTF_8),
        Arrays.copyOf(path.getBytes(StandardCharsets.UTF_8), root.length()));
  }
}
