package p3d.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import p3d.model.Person;
import p3d.model.Portfolio;
import p3d.model.Settings;

class ExampleDataTest {
  @Test
  void departmentHasItsPeopleAndHours() throws InputException {
    List<String> notes = new ArrayList<>();
    Portfolio department = PortfolioReader.read(Path.of("data/department.xlsx"), notes::add);

    assertThat(notes).isEmpty();
    assertThat(department.people()).hasSize(12);
    assertThat(department.projects()).hasSize(19).allMatch(project -> project.tasks().size() == 3);
    assertThat(department.settings()).isEqualTo(Settings.defaults(LocalDate.of(2021, 6, 30)));
  }

  @Test
  void consultancyUsesEveryRule() throws InputException {
    List<String> notes = new ArrayList<>();
    Portfolio consultancy = PortfolioReader.read(Path.of("data/consultancy"), notes::add);

    assertThat(notes).isEmpty();
    assertThat(consultancy.people()).hasSize(16);
    assertThat(consultancy.projects()).hasSize(28);
    EveryRule.isUsedBy(consultancy);
    EveryRule.andContractIsUsedBy(consultancy);
  }

  @Test
  void thesisCasesShareTheDepartmentsPeople() throws InputException {
    List<Person> people = PortfolioReader.read(Path.of("data/department.xlsx")).people();
    File[] cases = new File("data/thesis").listFiles();

    assertThat(cases).hasSize(20);
    for (File folder : cases) {
      assertThat(PortfolioReader.read(folder.toPath()).people()).isEqualTo(people);
    }
  }
}
