package p3d.web.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import p3d.files.Moves;
import p3d.input.PortfolioWriter;
import p3d.output.disk.FileBatch;
import p3d.output.disk.Writable;

/** The folder that keeps what is dropped on the page, since a browser does not tell its path. */
public final class UploadFolder {
  private static final String EARLIER = "earlier";

  private final Path path;

  public UploadFolder(Path path) {
    this.path = path.toAbsolutePath().normalize();
  }

  public Path path() {
    return path;
  }

  /** Returns the copies that came under the same name as an input. */
  public List<Path> namesakes(Path input) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of();
    }
    String name = String.valueOf(input.getFileName());
    String stem = InputKinds.nameOf(input);
    Pattern numbered =
        Pattern.compile(
            Pattern.quote(stem) + "(?: \\d+)?" + Pattern.quote(name.substring(stem.length())),
            Pattern.CASE_INSENSITIVE);
    try (Stream<Path> all = Files.list(path)) {
      return all.filter(each -> numbered.matcher(String.valueOf(each.getFileName())).matches())
          .sorted(Comparator.comparing(InputKinds::nameOf))
          .toList();
    }
  }

  /** Returns a place for an input that neither a copy nor its plans have taken. */
  public Path freePlace(Path input) {
    return freeName(path, input);
  }

  /** Copies an input to its place, and returns where the copy that was there has gone. */
  public Optional<Path> keep(Path input, Path target) throws IOException {
    boolean tables = Files.isDirectory(input);
    Writable.checkFolder(path);
    if (!tables) {
      Writable.checkFile(target);
    }
    Optional<Path> aside = Optional.empty();
    if (Files.exists(target)) {
      aside = Optional.of(freeName(Files.createDirectories(path.resolve(EARLIER)), target));
      Moves.rename(target, aside.get());
    }
    try (FileBatch batch = new FileBatch();
        Stream<Path> files = tables ? Files.list(input) : Stream.of(input)) {
      batch.prepare(tables ? target : path);
      for (Path file : files.toList()) {
        batch.addCopy(file, tables ? target.resolve(file.getFileName()) : target);
      }
      batch.commit();
    }
    return aside;
  }

  public Path template() throws IOException {
    Writable.checkFolder(path);
    Path file = freeName(path, Path.of("My department.xlsx"));
    PortfolioWriter.writeTemplate(file);
    return file;
  }

  private static Path freeName(Path place, Path file) {
    String name = String.valueOf(file.getFileName());
    String stem = InputKinds.nameOf(file);
    String free = stem;
    for (int number = 2;
        Files.exists(place.resolve(free + name.substring(stem.length())))
            || Files.exists(place.resolve(free + "-plans"));
        number++) {
      free = stem + " " + number;
    }
    return place.resolve(free + name.substring(stem.length()));
  }
}
