package p3d.web.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import p3d.input.PortfolioWriter;
import p3d.input.write.PortfolioRows;
import p3d.input.write.WorkbookWriter;
import p3d.model.Portfolio;
import p3d.output.disk.Content;

/** A private temporary folder, for the readers and writers that take only paths. */
public record Scratch(Path folder) implements AutoCloseable {
  public static Scratch create() throws IOException {
    return new Scratch(Files.createTempDirectory("p3d-"));
  }

  /** Returns a workbook for a user to edit. */
  public static Content workbookOf(Portfolio portfolio) {
    return written(file -> PortfolioWriter.writeWorkbook(portfolio, file));
  }

  /** Returns one that only p3d reads. */
  public static Content plainWorkbookOf(Portfolio portfolio) {
    return written(file -> WorkbookWriter.writePlain(PortfolioRows.editable(portfolio), file));
  }

  private interface Writing {
    void to(Path file) throws IOException;
  }

  private static Content written(Writing writing) {
    return out -> {
      try (Scratch scratch = create()) {
        Path file = scratch.folder.resolve("workbook.xlsx");
        writing.to(file);
        Files.copy(file, out);
      }
    };
  }

  @Override
  public void close() {
    FileUtils.deleteQuietly(folder.toFile());
  }
}
