package p3d.web.actions;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import p3d.input.InputException;
import p3d.web.json.Form;
import p3d.web.json.Json;

/**
 * What p3d asks before it does something that is hard to take back. One question is open at a time.
 */
public final class Questions {
  private volatile @Nullable Question open;

  interface Step {
    void run() throws InputException, IOException;
  }

  /** A button. Beside these, there is always one that does nothing. */
  record Choice(String label, Step step) {}

  private record Question(
      String id,
      String heading,
      List<String> text,
      List<String> details,
      List<Choice> choices,
      Runnable ended) {}

  void ask(String heading, List<String> text, List<String> details, Choice... choices) {
    ask(heading, text, details, () -> {}, choices);
  }

  /**
   * @param ended runs once the question has gone, answered or not
   */
  void ask(
      String heading, List<String> text, List<String> details, Runnable ended, Choice... choices) {
    drop();
    open =
        new Question(UUID.randomUUID().toString(), heading, text, details, List.of(choices), ended);
  }

  void answer(Form form) throws InputException, IOException {
    Question question = open;
    if (question == null || !question.id.equals(form.text("id"))) {
      throw new InputException("That question is no longer open.");
    }
    open = null;
    try {
      if (form.has("choice")) {
        question
            .choices
            .get((int) form.number("choice", 0, question.choices.size() - 1))
            .step
            .run();
      }
    } finally {
      question.ended.run();
    }
  }

  void drop() {
    Question question = open;
    open = null;
    if (question != null) {
      question.ended.run();
    }
  }

  public @Nullable Map<String, Object> state() {
    Question question = open;
    return question == null
        ? null
        : Json.object(
            "id",
            question.id,
            "heading",
            question.heading,
            "text",
            question.text,
            "details",
            question.details,
            "choices",
            question.choices.stream().map(Choice::label).toList());
  }
}
