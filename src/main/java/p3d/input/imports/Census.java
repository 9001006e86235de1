package p3d.input.imports;

import p3d.input.InputException;
import p3d.model.Limits;
import p3d.model.text.Words;

/** Refuses a file of too many tasks or people while it is scanned, since MPXJ loads all of it. */
final class Census {
  private final String file;
  private int rows;
  private int tasks;
  private int resources;

  Census(String file) {
    this.file = file;
  }

  /** Summaries, and rows that are left out, are no tasks but take as much memory. */
  void row(boolean isTask) throws InputException {
    tasks += isTask ? 1 : 0;
    if (++rows > 2 * Limits.TASKS || tasks > Limits.TASKS) {
      throw tooMany(Limits.TASKS, "task");
    }
  }

  /** Materials and costs are resources too, so only far too many tell. */
  void resource() throws InputException {
    if (++resources > 10 * Limits.PEOPLE) {
      throw tooMany(Limits.PEOPLE, "person");
    }
  }

  private InputException tooMany(int limit, String noun) {
    return new InputException(
        file + " has more than " + Words.count(limit, noun) + ", which is the limit");
  }
}
