package p3d.input.imports;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.ganttproject.GanttProjectReader;
import org.mpxj.mpp.MPPReader;
import org.mpxj.mspdi.MSPDIReader;
import org.xml.sax.SAXParseException;
import p3d.input.InputException;
import p3d.input.workbook.XmlPart;

/** Opens the files that MPXJ reads. */
final class MpxjFile {
  private static final Pattern BARE_DOCTYPE = Pattern.compile("<!DOCTYPE[^\\[<>]*>");

  private MpxjFile() {}

  static Source read(SourceFile file, Notes notes) throws InputException {
    try {
      return file.kind() == SourceFile.Kind.MPP ? binary(file, notes) : xml(file, notes);
    } catch (MPXJException | IOException | RuntimeException damage) {
      // MPXJ answers a damaged file with any of a dozen unchecked exceptions.
      InputException fault = new InputException(describe(file, damage));
      fault.initCause(damage);
      throw fault;
    }
  }

  private static Source binary(SourceFile file, Notes notes) throws MPXJException, InputException {
    MPPReader reader = new MPPReader();
    reader.setReadPresentationData(false);
    return MpxjTasks.read(
        reader.read(file.path().toFile()), file.name(), false, new XmlExtras.Found(), notes);
  }

  private static Source xml(SourceFile file, Notes notes)
      throws MPXJException, IOException, InputException {
    // The text is decoded already, and nothing that a DOCTYPE names may be fetched.
    String text =
        BARE_DOCTYPE
            .matcher(file.text().stripLeading().replaceFirst("^<\\?xml[^>]*>", ""))
            .replaceFirst("");
    int doctype = text.indexOf("<!DOCTYPE");
    if (doctype >= 0 && text.lastIndexOf("<![CDATA[", doctype) < 0) {
      throw new InputException(
          file.path() + " has a DOCTYPE with declarations, which p3d does not follow; remove it");
    }
    if (file.kind() == SourceFile.Kind.GANTT) {
      GanttExtras extras = new GanttExtras(file, notes);
      XmlPart.parse(stream(text), extras);
      ProjectFile project = new GanttProjectReader().read(stream(text));
      extras.addTo(project);
      return MpxjTasks.read(project, file.name(), true, new XmlExtras.Found(), notes);
    }
    XmlExtras extras = new XmlExtras(file);
    XmlPart.parse(stream(text), extras);
    ProjectFile project = new MSPDIReader().read(stream(XmlExtras.withoutOuterLinks(text)));
    return MpxjTasks.read(project, file.name(), false, extras.found(), notes);
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  /** MPXJ goes on past a bad value. */
  static void noteIgnored(ProjectFile project, String file, Notes notes) {
    for (Exception ignored : project.getIgnoredErrors()) {
      notes.warn(Place.of(file), "A value cannot be read, and counts as empty: " + cause(ignored));
    }
  }

  private static String describe(SourceFile file, Throwable damage) {
    for (Throwable each = damage; each != null; each = each.getCause()) {
      if (each instanceof SAXParseException syntax) {
        // The parser's own words depend on the locale.
        return file.path()
            + ", line "
            + syntax.getLineNumber()
            + ": the XML is cut short or damaged there; save the file again";
      }
      if (String.valueOf(each.getMessage()).startsWith(MPXJException.PASSWORD_PROTECTED)) {
        return file.path() + " has a password; save a copy with none";
      }
    }
    // What goes wrong inside an .mpp means nothing to its user.
    String cause = file.kind() == SourceFile.Kind.MPP ? "" : " (" + cause(damage) + ")";
    return file.path() + " is cut short or damaged" + cause + "; save it again";
  }

  private static String cause(Throwable fault) {
    Throwable cause = fault.getCause();
    if (cause != null) {
      return cause(cause);
    }
    String message = fault.getMessage();
    return message == null || fault instanceof NullPointerException
        ? "a part is missing"
        : Naming.cut(message, 200);
  }
}
