package p3d.web.routes;

import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import io.javalin.http.UploadedFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import p3d.input.InputException;
import p3d.input.text.DateOrder;
import p3d.model.Limits;
import p3d.model.text.Causes;
import p3d.web.actions.Actions;
import p3d.web.actions.Workspace;
import p3d.web.json.Form;
import p3d.web.json.Json;
import p3d.web.workbook.FaultText;
import p3d.web.workbook.Upload;

/** Turns the page's requests into actions, and what those throw into answers. */
public final class Routes {
  private static final int MOST_FILES = 50;
  private static final long MOST_UPLOAD_BYTES = 4 * Limits.FILE_BYTES;
  private static final String UPLOAD_LIMITS =
      "p3d takes up to "
          + MOST_FILES
          + " files at once, of at most "
          + (Limits.FILE_BYTES >> 20)
          + " MB each and "
          + (MOST_UPLOAD_BYTES >> 20)
          + " MB together.";

  private final Actions actions;
  private final Consumer<Throwable> log;
  private final Runnable quit;
  private final Page page = new Page();

  public Routes(Actions actions, Consumer<Throwable> log, Runnable quit) {
    this.actions = actions;
    this.log = log;
    this.quit = quit;
  }

  public void addTo(JavalinConfig config, String root) {
    // Jetty hangs up at its limits, so they only stop an upload that does not state its length.
    config.jetty.multipartConfig.maxTotalRequestSize(MOST_UPLOAD_BYTES, SizeUnit.BYTES);
    RoutesConfig routes = config.routes;
    routes.get(root, request -> page(request, root));
    routes.get(root + "state", guarded(this::state));
    routes.get(root + "views/{view}", guarded(this::view));
    routes.get(root + "files/{id}/{format}", guarded(this::file));
    routes.post(root + "upload", guarded(this::upload));
    routes.post(root + "do/{action}", guarded(this::act));
    routes.post(root + "quit", this::quit);
    routes.exception(
        HttpResponseException.class,
        (refusal, request) -> refuse(request, refusal.getStatus(), Causes.of(refusal)));
    routes.exception(Exception.class, this::fail);
  }

  /** The server would answer a full heap with no word of its cause. */
  private Handler guarded(Handler handler) {
    return request -> {
      try {
        handler.handle(request);
      } catch (OutOfMemoryError fault) {
        fail(fault, request);
      }
    };
  }

  private void page(Context request, String root) {
    if (request.path().equals(root)) {
      request.header("Content-Security-Policy", page.policy());
      request.contentType(Download.HTML).result(page.html());
    } else {
      // Without the last slash, the page's own links would lose the token.
      request.redirect(root);
    }
  }

  private void state(Context request) throws IOException {
    request
        .contentType("application/json")
        .result(Json.bytes(PageState.of(actions, request.queryParam("since"))));
  }

  private void view(Context request) throws IOException, InputException {
    Workspace workspace = actions.opening().workspace();
    request
        .contentType("application/json")
        .result(
            Json.bytes(
                switch (request.pathParam("view")) {
                  case "history" -> HistoryState.of(workspace);
                  case "tasks" ->
                      ChoicesState.tasks(workspace, String.valueOf(request.queryParam("project")));
                  default -> throw new NotFoundResponse("There is no such view.");
                }));
  }

  private void file(Context request) throws IOException, InputException {
    Form query =
        new Form(
            Json.object(
                "monday", request.queryParam("monday"), "name", request.queryParam("name")));
    Download download =
        new Downloads(actions.opening().workspace(), actions.today())
            .find(request.pathParam("id"), request.pathParam("format"), query)
            .orElseThrow(() -> new NotFoundResponse("This file is no longer on the page."));
    if (!download.name().isEmpty()) {
      String name = URLEncoder.encode(download.name(), StandardCharsets.UTF_8).replace("+", "%20");
      request.header("Content-Disposition", "attachment; filename*=UTF-8''" + name);
    }
    // Whole before it is sent, so that a failure is not taken for a file.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    download.content().writeTo(bytes);
    request.contentType(download.type()).result(bytes.toByteArray());
  }

  private void upload(Context request) throws IOException, InputException {
    actions.receive(
        uploadedFiles(request).stream()
            .map(
                file ->
                    new Upload.Part(
                        file.filename(),
                        out -> {
                          try (InputStream in = file.content()) {
                            in.transferTo(out);
                          }
                        }))
            .toList(),
        Stream.of(DateOrder.values())
            .filter(order -> order.name().equals(request.queryParam("dates")))
            .findFirst()
            .orElse(null));
    state(request);
  }

  private static List<UploadedFile> uploadedFiles(Context request) {
    if (request.req().getContentLengthLong() > MOST_UPLOAD_BYTES) {
      throw new ContentTooLargeResponse(UPLOAD_LIMITS);
    }
    List<UploadedFile> files;
    try {
      files = request.uploadedFiles();
    } catch (Exception e) {
      if (Causes.isOutOfMemory(e)) {
        throw e;
      }
      // Jetty tells a file over the limit from a broken request only in its wording.
      throw new ContentTooLargeResponse("The upload is too large, or cut short. " + UPLOAD_LIMITS);
    }
    if (files.size() > MOST_FILES
        || files.stream().anyMatch(file -> file.size() > Limits.FILE_BYTES)) {
      throw new ContentTooLargeResponse(UPLOAD_LIMITS);
    }
    return files;
  }

  private void act(Context request) throws IOException, InputException {
    if (!actions.perform(request.pathParam("action"), Form.parse(request.bodyAsBytes()))) {
      throw new NotFoundResponse("There is no such action.");
    }
    state(request);
  }

  /** The answer goes first, as the server may be gone a moment later. */
  private void quit(Context request) throws IOException {
    request.status(HttpStatus.NO_CONTENT).res().flushBuffer();
    quit.run();
  }

  private void fail(Throwable fault, Context request) {
    HttpStatus status =
        FaultText.isInternal(fault) ? HttpStatus.INTERNAL_SERVER_ERROR : HttpStatus.BAD_REQUEST;
    refuse(request, status.getCode(), FaultText.describe(fault, log));
  }

  private static void refuse(Context request, int status, String message) {
    if (status != HttpStatus.FORBIDDEN.getCode()) {
      skipBody(request);
    }
    request.removeHeader("Content-Disposition");
    request
        .status(status)
        .contentType("text/plain; charset=utf-8")
        .result(message.getBytes(StandardCharsets.UTF_8));
  }

  /** Closing a connection on unread bytes resets it, and the sender loses the answer. */
  private static void skipBody(Context request) {
    try {
      request.req().getInputStream().transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      request.header("Connection", "close");
    }
  }
}
