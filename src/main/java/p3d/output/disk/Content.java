package p3d.output.disk;

import java.io.IOException;
import java.io.OutputStream;

/** What goes into a file. */
@FunctionalInterface
public interface Content {
  /** Writes the bytes. It may close the stream, and need not. */
  void writeTo(OutputStream out) throws IOException;
}
