package p3d.search.timefold.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Points a report at scripts beside it, instead of those on the web that Timefold names. */
final class OfflineReport {
  private static final String WEBJARS = "/META-INF/resources/webjars/";
  private static final Pattern REMOTE =
      Pattern.compile("<(?:script src|link href)=\"(https?://[^\"]*)\"[^>]*>(?:</script>)?");

  /** The resource that stands in for each address with this text. The rest only decorate. */
  private static final Map<String, String> LOCAL =
      Map.of(
          "/bootstrap.min.css", WEBJARS + "bootstrap/5.2.3/css/bootstrap.min.css",
          "/bootstrap.bundle.", WEBJARS + "bootstrap/5.2.3/js/bootstrap.bundle.min.js",
          "/jquery-", WEBJARS + "jquery/3.6.4/jquery.min.js",
          "/chart.js@", WEBJARS + "chart.js/4.3.3/dist/chart.umd.js",
          "/chartjs-chart-boxplot", "range-bars.js",
          "/font-awesome/", "icons.css");

  private OfflineReport() {}

  static void localise(Path page) throws IOException {
    Path folder = Files.createDirectories(page.resolveSibling("website/lib"));
    StringBuilder html = new StringBuilder();
    Matcher tag = REMOTE.matcher(Files.readString(page));
    while (tag.find()) {
      String local = "";
      for (Map.Entry<String, String> stand : LOCAL.entrySet()) {
        if (tag.group(1).contains(stand.getKey())) {
          local =
              tag.group().replace(tag.group(1), "website/lib/" + copy(stand.getValue(), folder));
        }
      }
      tag.appendReplacement(html, Matcher.quoteReplacement(local));
    }
    Files.writeString(page, tag.appendTail(html));
  }

  private static String copy(String resource, Path folder) throws IOException {
    String name = resource.substring(resource.lastIndexOf('/') + 1);
    try (InputStream in = OfflineReport.class.getResourceAsStream(resource)) {
      Files.copy(
          Objects.requireNonNull(in, resource),
          folder.resolve(name),
          StandardCopyOption.REPLACE_EXISTING);
    }
    return name;
  }
}
