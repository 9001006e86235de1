package p3d.web;

import io.javalin.Javalin;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.model.text.Causes;
import p3d.planner.PlanOptions;
import p3d.web.actions.Actions;
import p3d.web.routes.Guard;
import p3d.web.routes.Routes;
import p3d.web.workbook.UploadFolder;

/** Serves the page to this computer alone. */
public final class Server implements AutoCloseable {
  private final Actions actions;
  private final Javalin javalin;
  private final Guard guard = new Guard();
  private volatile boolean askedToQuit;

  private Server(Actions actions, Consumer<Throwable> log) {
    this.actions = actions;
    javalin =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.startup.startupWatcherEnabled = false;
              config.routes.before(guard::check);
              new Routes(actions, log, () -> askedToQuit = true).addTo(config, guard.root());
            });
  }

  /**
   * Starts to listen.
   *
   * @param port 0 for any free one
   * @param log gets each internal fault
   * @throws InputException if the input is not there, or the port cannot be had
   */
  public static Server start(@Nullable Path input, int port, Consumer<Throwable> log)
      throws InputException {
    UploadFolder uploads =
        new UploadFolder(Path.of(System.getProperty("user.home"), "p3d-workbooks"));
    return start(
        new Actions(
            uploads,
            PlanOptions.defaults(),
            Desktop::open,
            Clock.system(ZoneId.systemDefault()),
            log),
        input,
        port,
        log);
  }

  static Server start(Actions actions, @Nullable Path input, int port, Consumer<Throwable> log)
      throws InputException {
    Server server = new Server(actions, log);
    try {
      if (input != null) {
        actions.open(input);
      }
      server.javalin.start(Guard.LOOPBACK, port);
    } catch (IOException e) {
      throw refusal(Causes.of(e), e);
    } catch (JavalinException e) {
      throw refusal(
          "Port " + port + " is in use, or closed to you. Without --port, p3d takes a free one.",
          e);
    }
    actions.startWatching();
    return server;
  }

  private static InputException refusal(String message, Exception cause) {
    InputException refusal = new InputException(message);
    refusal.initCause(cause);
    return refusal;
  }

  /** Returns the page's address, with the token that lets its holder in. */
  public String address() {
    return "http://" + Guard.LOOPBACK + ":" + javalin.port() + guard.root();
  }

  /** Returns whether someone pressed Quit on the page. The caller then closes the server. */
  public boolean isAskedToQuit() {
    return askedToQuit;
  }

  /** Stops a running search, and waits until its best plan is on disk. */
  @Override
  public void close() {
    actions.close();
    javalin.stop();
  }
}
