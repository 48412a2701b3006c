package sabia.host.setup;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import sabia.SabiaException;

/** Asks the questions on a terminal. */
public record SetupDialogue(BufferedReader in, PrintWriter out) {
  private static final Map<String, String> SHORT =
      Map.of("y", "yes", "s", "yes", "sim", "yes", "n", "no", "nao", "no", "não", "no");

  /** The answer that these words mean, by its name or its number. */
  public static Optional<String> understand(SetupTopic topic, String words) {
    List<String> answers = List.copyOf(topic.answers().keySet());
    String word = words.strip().toLowerCase(Locale.ROOT);
    if (word.matches("[1-9]") && answers.size() > 2 && Integer.parseInt(word) <= answers.size()) {
      return Optional.of(answers.get(Integer.parseInt(word) - 1));
    }
    String full = SHORT.getOrDefault(word, word);
    return Optional.of(full.equals(SetupTopic.NO) && answers.size() > 2 ? SetupTopic.NONE : full)
        .filter(answers::contains);
  }

  /** Enter alone gives no answer, and so leaves a topic as it is. */
  public Map<SetupTopic, String> ask(Map<SetupTopic, String> present) {
    Map<SetupTopic, String> answers = new EnumMap<>(SetupTopic.class);
    present.forEach((topic, now) -> ask(topic, now).ifPresent(one -> answers.put(topic, one)));
    return answers;
  }

  public boolean confirm() {
    return understand(SetupTopic.PROTECT, line("Make these changes? yes or no [no]: "))
        .filter(SetupTopic.YES::equals)
        .isPresent();
  }

  private Optional<String> ask(SetupTopic topic, String now) {
    out.println("\n" + topic.question());
    boolean listed = topic.answers().size() > 2;
    int number = 0;
    for (Map.Entry<String, String> answer : topic.answers().entrySet()) {
      if (listed) {
        out.printf("  %d  %-19s%s%n", ++number, answer.getKey(), answer.getValue());
      }
    }
    while (true) {
      String words = line((listed ? "Number or name" : "yes or no") + " [" + now + "]: ");
      Optional<String> answer = understand(topic, words);
      if (words.isBlank() || answer.isPresent()) {
        return answer;
      }
      out.println("Answer one of " + String.join(", ", topic.answers().keySet()) + ".");
    }
  }

  private String line(String prompt) {
    out.print(prompt);
    out.flush();
    try {
      String line = in.readLine();
      if (line == null) {
        out.println();
        throw new SabiaException(
            "No answer came, so nothing was changed; a script can give options and --yes.");
      }
      return line;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
