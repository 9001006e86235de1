package p3d.input.imports;

import java.util.Set;

/** How far an issue has come, by its status, the status's category and its resolution. */
enum JiraStatus {
  WAITING("todo", "open", "new", "backlog", "reopened", "selectedfordevelopment"),
  UNDER_WAY("inprogress", "inreview"),
  /** Not done, and nothing says whether it has begun. */
  OPEN("blocked"),
  DONE(
      "done",
      "closed",
      "resolved",
      "complete",
      "completed",
      "released",
      "cancelled",
      "canceled",
      "rejected",
      "declined",
      "wontdo",
      "wontfix",
      "duplicate");

  @SuppressWarnings("ImmutableEnumChecker") // Set.of makes it so.
  private final Set<String> names;

  JiraStatus(String... names) {
    this.names = Set.of(names);
  }

  static JiraStatus of(CsvTable.Row row, Notes notes) {
    String status = row.text("status");
    boolean resolved =
        !Translations.JIRA_VALUES.english(row.text("resolution")).matches("|unresolved");
    // A reopened issue can keep its resolution, so that counts last.
    for (String text : new String[] {row.text("statuscategory"), status}) {
      String name = Translations.JIRA_VALUES.english(text);
      for (JiraStatus known : values()) {
        if (known.names.contains(name)) {
          return known;
        }
      }
    }
    if (!resolved && !status.isEmpty()) {
      notes.guessed(
          new Place(row.table().name(), "Status " + status),
          "Issues with this status and no resolution count as open.");
    }
    return resolved ? DONE : OPEN;
  }
}
