package p3d.input.imports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.input.table.InputFiles;
import p3d.input.text.DateOrder;

/** Reads each file with the reader of its kind, and reports the faults of all together. */
final class Sources {
  private Sources() {}

  static List<Source> read(List<Path> paths, @Nullable DateOrder order, Notes notes)
      throws InputException {
    List<Source> sources = new ArrayList<>();
    List<CsvTable> jira = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path path : paths) {
      try {
        SourceFile file = SourceFile.open(path, notes);
        SourceFile.Kind kind = file.kind();
        if (kind == null) {
          throw OtherFormats.refusal(file);
        }
        if (!seen.add(path.toRealPath())) {
          notes.leftOut(Place.of(file.name()), "The file is named twice, and is read once.");
          continue;
        }
        switch (kind) {
          case MPP, PROJECT_XML, GANTT -> sources.add(MpxjFile.read(file, notes));
          case PROJECT_CSV -> sources.add(ProjectCsv.read(new CsvTable(file, order, notes), notes));
          case JIRA_CSV -> jira.add(new CsvTable(file, order, notes));
        }
      } catch (InputException refusal) {
        faults.addAll(refusal.faults());
      } catch (IOException failure) {
        faults.addAll(InputFiles.unreadable(path, failure).faults());
      }
    }
    try {
      if (!jira.isEmpty()) {
        sources.add(JiraCsv.read(jira, notes));
      }
    } catch (InputException refusal) {
      faults.addAll(refusal.faults());
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return sources;
  }
}
