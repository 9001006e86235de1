package p3d.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import p3d.input.InputException;
import p3d.planner.Engine;
import p3d.planner.PlanOptions;
import p3d.web.actions.Actions;
import p3d.web.json.Form;
import p3d.web.json.Json;
import p3d.web.workbook.UploadFolder;

/** A server on a free port, and the requests that the page would send it. */
final class Served implements AutoCloseable {
  static final PlanOptions QUICK =
      PlanOptions.defaults().withEngine(Engine.TIMEFOLD).withMoveLimit(200);

  /** Monday of the firm's week 2, which lies inside its plan. */
  static final Clock CLOCK =
      Clock.fixed(Firm.MONDAY.plusWeeks(1).atTime(8, 0).toInstant(ZoneOffset.UTC), ZoneOffset.UTC);

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final String BOUNDARY = "p3d-test-boundary";
  private static final String LAST_BOUNDARY = "--" + BOUNDARY + "--\r\n";
  private static final String MULTIPART = "multipart/form-data; boundary=" + BOUNDARY;

  final List<String> launched = new CopyOnWriteArrayList<>();
  final List<Throwable> faults = new CopyOnWriteArrayList<>();
  private final Server server;

  @SuppressWarnings("ArrayRecordComponent") // Replies are never compared.
  record Reply(int status, byte[] bytes, String disposition) {
    String text() {
      return new String(bytes, StandardCharsets.UTF_8);
    }

    Reply succeeds() {
      assertThat(status).as(() -> text()).isEqualTo(200);
      return this;
    }

    void isRefused(String words) {
      assertThat(status).isBetween(400, 499);
      assertThat(text()).contains(words);
    }
  }

  Served(Path shelf, Path input) throws InputException {
    this(shelf, input, QUICK);
  }

  Served(Path shelf, Path input, PlanOptions options) throws InputException {
    server =
        Server.start(
            new Actions(new UploadFolder(shelf), options, launched::add, CLOCK, faults::add),
            input,
            0,
            faults::add);
  }

  /** The test's own time limit ends a wait for what never comes. */
  static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(20);
    }
  }

  String address() {
    return server.address();
  }

  boolean isAskedToQuit() {
    return server.isAskedToQuit();
  }

  Reply get(String route) throws Exception {
    return send(request(route));
  }

  Reply act(String action, Object... fields) throws Exception {
    return send(
        request("do/" + action)
            .POST(HttpRequest.BodyPublishers.ofByteArray(Json.bytes(Json.object(fields)))));
  }

  Reply upload(Map<String, byte[]> files) throws Exception {
    return upload("", files);
  }

  Reply upload(String dateOrder, Map<String, byte[]> files) throws Exception {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    files.forEach(
        (name, bytes) -> {
          body.writeBytes(partHead(name).getBytes(StandardCharsets.UTF_8));
          body.writeBytes(bytes);
          body.writeBytes("\r\n".getBytes(StandardCharsets.UTF_8));
        });
    body.writeBytes(LAST_BOUNDARY.getBytes(StandardCharsets.UTF_8));
    return send(
        request("upload?dates=" + dateOrder)
            .header("Content-Type", MULTIPART)
            .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray())));
  }

  /** Posts a file of so many bytes, and only then reads the answer, with its head. */
  String sendWhole(String route, long bytes) throws IOException {
    URI target = URI.create(address() + route);
    String part = partHead("big.xlsx");
    String end = "\r\n" + LAST_BOUNDARY;
    String head =
        String.join(
            "\r\n",
            "POST " + target.getPath() + " HTTP/1.1",
            "Host: " + target.getAuthority(),
            "Connection: close",
            "Content-Type: " + MULTIPART,
            "Content-Length: " + (part.length() + bytes + end.length()),
            "",
            part);
    try (Socket socket = new Socket(target.getHost(), target.getPort())) {
      OutputStream out = socket.getOutputStream();
      out.write(head.getBytes(StandardCharsets.UTF_8));
      byte[] block = new byte[1 << 16];
      for (long left = bytes; left > 0; left -= block.length) {
        out.write(block, 0, (int) Math.min(left, block.length));
      }
      out.write(end.getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static String partHead(String name) {
    return "--"
        + BOUNDARY
        + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\""
        + name
        + "\"\r\n\r\n";
  }

  private HttpRequest.Builder request(String route) {
    return HttpRequest.newBuilder(URI.create(address() + route));
  }

  private static Reply send(HttpRequest.Builder request) throws Exception {
    HttpResponse<byte[]> response =
        HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    return new Reply(
        response.statusCode(),
        response.body(),
        response.headers().firstValue("Content-Disposition").orElse(""));
  }

  Form poll() throws Exception {
    return Form.parse(get("state").succeeds().bytes());
  }

  Form state() throws Exception {
    return poll().form("all");
  }

  Form whenIdle() throws Exception {
    await(() -> poll().form("search").fields().isEmpty());
    return state();
  }

  /** Runs a search, as of Monday of week 2 unless the fields say otherwise. */
  Form search(String action, Object... fields) throws Exception {
    Stream<Object> usual = Stream.of("timeLimit", 600, "asOf", Firm.MONDAY.plusWeeks(1));
    act(action, Stream.concat(usual, Stream.of(fields)).toArray()).succeeds();
    return whenIdle();
  }

  Form planAndAccept() throws Exception {
    act("accept", "id", search("plan").form("proposal").text("id")).succeeds();
    return published().form("accepted");
  }

  /** Waits until the accepted plan's files are written, or have failed. */
  Form published() throws Exception {
    await(
        () ->
            !Files.exists(Path.of(state().form("workbook").text("plans"), "unpublished.txt"))
                || !state().texts("unpublished").isEmpty());
    return state();
  }

  Form question() throws Exception {
    return state().form("question");
  }

  /** Presses a button of the open question. */
  Reply answer(String label) throws Exception {
    Form question = question();
    assertThat(question.texts("choices")).contains(label);
    return act(
        "answer", "id", question.text("id"), "choice", question.texts("choices").indexOf(label));
  }

  /** Enters news, and agrees to its cells. */
  void tell(Object... fields) throws Exception {
    act("news", fields).succeeds();
    answer("Write it into the workbook").succeeds();
  }

  Form history() throws Exception {
    return Form.parse(get("views/history").succeeds().bytes());
  }

  Reply file(Form owner, String format) throws Exception {
    return get("files/" + owner.text("id") + "/" + format);
  }

  @Override
  public void close() {
    server.close();
    assertThat(faults).as("internal faults").isEmpty();
  }
}
