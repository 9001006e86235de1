package p3d.web.routes;

import p3d.output.disk.Content;

/**
 * A file that the page hands out.
 *
 * @param name no text for a page that is shown, and not saved
 */
record Download(String name, String type, Content content) {
  static final String HTML = "text/html; charset=utf-8";
  static final String BYTES = "application/octet-stream";

  static Download page(Content content) {
    return new Download("", HTML, content);
  }
}
