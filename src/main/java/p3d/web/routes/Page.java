package p3d.web.routes;

import java.nio.charset.StandardCharsets;
import java.util.List;
import p3d.output.html.Assets;

/** The one page, with its style and script inline. It holds nothing of the user's. */
final class Page {
  private final Assets assets =
      Assets.of(List.of("base", "controls"), List.of("dom"))
          .and(
              Page.class,
              List.of("shell", "screens", "questions"),
              List.of(
                  "server",
                  "parts",
                  "question",
                  "workbook",
                  "progress",
                  "plans",
                  "fields",
                  "change",
                  "overview",
                  "scenarios",
                  "quote",
                  "week",
                  "history",
                  "app"));

  String policy() {
    return assets.policy()
        + "; connect-src 'self'; frame-src 'self'; img-src data:; frame-ancestors 'none'";
  }

  byte[] html() {
    return Assets.read(Page.class, "page.html")
        .replace("/*style*/", assets.style())
        .replace("/*script*/", assets.script())
        .getBytes(StandardCharsets.UTF_8);
  }
}
