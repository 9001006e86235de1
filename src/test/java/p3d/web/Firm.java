package p3d.web;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import p3d.input.write.PortfolioRows;
import p3d.input.write.WorkbookWriter;
import p3d.model.Leave;
import p3d.model.Need;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Project;
import p3d.model.Settings;
import p3d.model.Task;

/** A firm whose plans can be worked out by hand: one developer, a project and a bid. */
final class Firm {
  static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);

  /** A name that would be an element, if it were ever taken as markup. */
  static final String SHOP = "<img src=x>Shop";

  private Firm() {}

  /** Shop takes weeks 1 and 2, and is due then. The bid follows it, in week 3. */
  static Portfolio portfolio() {
    return Portfolio.of(
        List.of(Person.builder("Ada", Map.of("Developer", 1.0)).rate(50.0).build()),
        List.of(
            project(SHOP, 80).due(MONDAY.plusDays(11)).build(),
            project("Bid", 40).optional(true).value(900).after(List.of(SHOP)).build()),
        List.of(),
        Settings.defaults(MONDAY));
  }

  /** Shares no name with the firm. */
  static Portfolio other() {
    return Portfolio.of(
        List.of(Person.builder("Bo", Map.of("Developer", 1.0)).build()),
        List.of(project("Hall", 24).build()),
        List.of(),
        Settings.defaults(MONDAY));
  }

  static Project.Builder project(String name, double hours) {
    Task build = Task.builder("Build", List.of(Need.of("Developer", hours))).build();
    return Project.builder(name, MONDAY, List.of(build));
  }

  static Portfolio withShop(UnaryOperator<Project.Builder> change) {
    List<Project> projects = new ArrayList<>(portfolio().projects());
    projects.set(0, change.apply(projects.get(0).toBuilder()).build());
    return portfolio().withProjects(projects);
  }

  /** Ada is away in week 2, so Shop is a week late. */
  static Portfolio withLeave() {
    Leave away = Leave.builder(MONDAY.plusDays(7)).to(MONDAY.plusDays(11)).person("Ada").build();
    return portfolio().toBuilder().leave(List.of(away)).build();
  }

  /** Saves as Excel does: under another name, which then replaces the file. */
  static Path save(Portfolio portfolio, Path file) throws IOException {
    Path temporary = file.resolveSibling("A1B2C3D4.tmp");
    WorkbookWriter.writePlain(PortfolioRows.editable(portfolio), temporary);
    return Files.move(temporary, file, StandardCopyOption.REPLACE_EXISTING);
  }

  /** Saves the firm with a word in place of Shop's hours, in cell D2 of Tasks. */
  static Path saveWithFault(Path file) throws IOException {
    try (XSSFWorkbook book =
            new XSSFWorkbook(
                new ByteArrayInputStream(Files.readAllBytes(save(portfolio(), file))));
        OutputStream out = Files.newOutputStream(file)) {
      book.getSheet("Tasks").getRow(1).getCell(3).setCellValue("<b>plenty</b>");
      book.write(out);
    }
    return file;
  }
}
