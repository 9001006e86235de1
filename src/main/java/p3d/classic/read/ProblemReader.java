package p3d.classic.read;

import java.nio.file.Path;
import p3d.classic.model.Problem;
import p3d.input.InputException;
import p3d.input.text.Patterson;

/** Reads a problem in any of the formats. The first fault ends it, with file, line and cause. */
public final class ProblemReader {
  private ProblemReader() {}

  public static Problem read(Path file) throws InputException {
    return open(file).problem();
  }

  /** Returns the problem with what else is known of its file. */
  public static ProblemFile open(Path file) throws InputException {
    Source source = Source.of(file);
    FileFormat format = FileFormat.of(source);
    Parts parts = new Parts();
    try {
      switch (format) {
        case JOB_SHOP -> JobShopReader.read(source, parts);
        case PSPLIB -> PsplibReader.read(source, parts).addAlone(parts);
        case MISTA -> MistaReader.read(source, parts);
        case MPLIB -> MplibReader.read(source, parts);
        case MULTI_SKILL -> MultiSkillReader.read(source, parts);
      }
      return parts.assemble(file, format);
    } catch (InputException e) {
      // It begins as a job shop does.
      if (format == FileFormat.JOB_SHOP && Patterson.matches(file, Source.textOf(file))) {
        InputException fault = new InputException(file + " " + Patterson.REFUSAL + ".");
        fault.initCause(e);
        throw fault;
      }
      if (!e.faults().get(0).startsWith(file + ", ")) {
        throw e;
      }
      // Damage to the first lines can make a file look like another format.
      InputException fault =
          new InputException(e.getMessage() + " It was read as " + format.label() + ".");
      fault.initCause(e);
      throw fault;
    }
  }
}
