package p3d.input.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.table.Column;
import p3d.input.table.Row;
import p3d.input.text.Lists;
import p3d.input.text.Names;
import p3d.model.Person;
import p3d.model.Project;
import p3d.model.Task;

/** Finds the person, project and task of a timesheet's row, by whatever names the row gives. */
final class EntryNames {
  /** Stand for the names that an entry lacks, and read as lacking again once they are written. */
  static final String NO_PROJECT = "(no project)";

  static final String NO_TASK = "(no task)";

  private static final Set<String> PLACEHOLDERS =
      Set.of("noproject", "withoutproject", "notask", "withouttask");

  /** An import names a Jira issue by its key and summary. */
  private static final Pattern ISSUE_KEY =
      Pattern.compile("\\[?(\\p{Lu}[\\p{Lu}\\d_]*-\\d+)(?![\\p{L}\\d]|[.-]\\d)");

  private final Map<String, Person> people = new HashMap<>();
  private final Map<String, List<Person>> peopleByWords = new HashMap<>();
  private final Map<String, Optional<Person>> peopleSought = new HashMap<>();
  private final Map<String, Project> projects = new HashMap<>();
  private final Map<List<String>, Work> tasks = new HashMap<>();
  private final Map<String, List<Work>> issues = new HashMap<>();

  /** A row's project and task, each null if the input does not have it. */
  record Work(@Nullable Project project, @Nullable Task task) {}

  EntryNames(List<Person> staff, List<Project> all) {
    for (Person person : staff) {
      people.put(Names.key(person.name()), person);
      peopleByWords.computeIfAbsent(words(person.name()), key -> new ArrayList<>()).add(person);
    }
    for (Project project : all) {
      projects.put(Names.key(project.name()), project);
      for (Task task : project.tasks()) {
        Work work = new Work(project, task);
        tasks.put(List.of(project.name(), Names.key(task.name())), work);
        String key = issueKeyIn(task.name());
        if (key != null) {
          issues.computeIfAbsent(key, unseen -> new ArrayList<>()).add(work);
        }
      }
    }
  }

  /** Returns the names that a row gives its person, the likeliest first. */
  static List<String> personNames(Row row) {
    List<String> names = new ArrayList<>();
    String joined = (row.peek(Column.FIRST_NAME) + " " + row.peek(Column.LAST_NAME)).strip();
    String whole = row.text(Column.PERSON);
    String email = row.peek(Column.EMAIL);
    Stream.of(joined, email).filter(name -> !name.isEmpty()).forEach(names::add);
    if (whole != null) {
      names.add(row.hasOtherName(Column.PERSON) && !joined.isEmpty() ? 1 : 0, whole);
    }
    return names;
  }

  @Nullable Person person(List<String> names) {
    for (String name : names) {
      Person person = peopleSought.computeIfAbsent(name, this::seek).orElse(null);
      if (person != null) {
        return person;
      }
    }
    return null;
  }

  /** "Lee, Ana" and ana.lee@firm.example are Ana Lee, if nobody else has those words. */
  private Optional<Person> seek(String name) {
    Person exact = people.get(Names.key(name));
    List<Person> alike = peopleByWords.getOrDefault(words(name.replaceFirst("@.*", "")), List.of());
    return Optional.ofNullable(exact != null || alike.size() != 1 ? exact : alike.get(0));
  }

  private static String words(String name) {
    String words =
        Stream.of(name.split("[ ,._]+", -1))
            .map(Names::bare)
            .filter(word -> !word.isEmpty())
            .sorted()
            .collect(Collectors.joining(" "));
    return words.isEmpty() ? name : words;
  }

  Work work(Row row) {
    Project project = projects.get(Names.key(row.peek(Column.PROJECT)));
    if (project == null) {
      project = projects.get(Names.key(row.peek(Column.PROJECT_CODE)));
    }
    String key = row.peek(Column.ISSUE_KEY);
    // Under an epic, the project of an issue is not its Jira project.
    Work work = issue(key, project);
    if (work == null) {
      work = named(project, row.peek(Column.TASK), key);
    }
    if (work == null) {
      work = issue(row.peek(Column.PARENT_KEY), project);
    }
    // Tempo's description is of the hour's work; elsewhere it is often all there is for the task.
    if (work == null && key.isEmpty()) {
      String description = row.peek(Column.DESCRIPTION);
      work = named(project, description);
      for (String text : List.of(row.peek(Column.TASK), description)) {
        work = work == null ? issue(issueKeyIn(text), project) : work;
      }
    }
    return work == null ? new Work(project, null) : work;
  }

  private @Nullable Work named(@Nullable Project project, String... names) {
    for (String name : names) {
      Work work = project == null ? null : tasks.get(List.of(project.name(), Names.key(name)));
      if (work != null) {
        return work;
      }
    }
    return null;
  }

  private @Nullable Work issue(@Nullable String key, @Nullable Project project) {
    List<Work> all = key == null ? List.of() : issues.getOrDefault(key, List.of());
    List<Work> found =
        all.size() < 2
            ? all
            : all.stream().filter(work -> Objects.equals(work.project(), project)).toList();
    return found.size() == 1 ? found.get(0) : null;
  }

  private static @Nullable String issueKeyIn(String text) {
    Matcher key = ISSUE_KEY.matcher(text);
    return key.lookingAt() ? key.group(1) : null;
  }

  /**
   * Returns a cell's name, or null for none and for what a time tracker writes in place of none.
   */
  static @Nullable String name(Row row, Column column) {
    String text = row.text(column);
    return text == null || Lists.isDash(text) || PLACEHOLDERS.contains(Names.bare(text))
        ? null
        : text;
  }
}
