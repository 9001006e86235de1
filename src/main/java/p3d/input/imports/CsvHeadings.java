package p3d.input.imports;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import p3d.input.text.Names;

/** Tells from a header row which tool wrote it, in which language, and what its columns hold. */
final class CsvHeadings {
  private static final Set<String> KNOWN =
      Set.of(
          "summary",
          "issuekey",
          "workitemkey",
          "key",
          "issuetype",
          "status",
          "assignee",
          "id",
          "name",
          "taskname",
          "duration",
          "work",
          "scheduledwork",
          "predecessors",
          "resourcenames",
          "outlinelevel");

  private static final Pattern CUSTOM_FIELD =
      Pattern.compile(
          "(?iu)(?:Custom field|Campo personalizado|Benutzerdefinierte Felder"
              + "|Benutzerdefiniertes Feld|Champs? personnalisés?) (.*)");

  /** Jira's own custom fields. Any other may be called Estado, and is not the status. */
  private static final Set<String> TRANSLATED_CUSTOM_FIELDS = Set.of("startdate", "storypoints");

  private CsvHeadings() {}

  static boolean isKnown(String heading) {
    return KNOWN.contains(Translations.JIRA_HEADINGS.english(heading))
        || KNOWN.contains(Translations.PROJECT_HEADINGS.english(heading));
  }

  static SourceFile.@Nullable Kind kindOf(List<String> header) {
    Predicate<String> jira = hasAny(header, SourceFile.Kind.JIRA_CSV);
    Predicate<String> project = hasAny(header, SourceFile.Kind.PROJECT_CSV);
    if (jira.test("summary")
        && jira.test("issuekey workitemkey key issueid")
        && !project.test("duration")) {
      return SourceFile.Kind.JIRA_CSV;
    }
    // p3d's own files have a Role, a Project or a Start beside names like these.
    boolean mayBeOwn =
        project.test("role roles")
            || !project.test("id uniqueid duration outlinelevel resourcenames");
    return project.test("name taskname") && project.test("duration work scheduledwork") && !mayBeOwn
        ? SourceFile.Kind.PROJECT_CSV
        : null;
  }

  private static Predicate<String> hasAny(List<String> header, SourceFile.Kind kind) {
    Set<String> names = header.stream().map(words(kind)::english).collect(Collectors.toSet());
    return choices -> Stream.of(choices.split(" ", -1)).anyMatch(names::contains);
  }

  /** Returns a column's English name, as {@link Names#bare}. */
  static String key(String heading, SourceFile.Kind kind) {
    Matcher custom = CUSTOM_FIELD.matcher(heading);
    if (custom.matches()) {
      String english = words(kind).english(custom.group(1));
      return TRANSLATED_CUSTOM_FIELDS.contains(english) ? english : Names.bare(custom.group(1));
    }
    // Jira's sums over sub-tasks differ from the plain columns only by this sign.
    return words(kind).english(heading.replace("Σ", "sum").replaceFirst("^\\? ", "sum"));
  }

  /**
   * Returns the language of most of the translated headings; null for English, even with a stray
   * one.
   */
  static @Nullable String language(List<String> header, SourceFile.Kind kind) {
    return header.stream()
        .map(words(kind)::language)
        .filter(Objects::nonNull)
        .collect(Collectors.groupingBy(language -> language, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(found -> found.getValue() > 1 || header.size() <= 3)
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(null);
  }

  private static Translations words(SourceFile.Kind kind) {
    return kind == SourceFile.Kind.JIRA_CSV
        ? Translations.JIRA_HEADINGS
        : Translations.PROJECT_HEADINGS;
  }
}
