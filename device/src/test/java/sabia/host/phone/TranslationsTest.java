package sabia.host.phone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the page's Portuguese messages to the sentences of the Java source. */
class TranslationsTest {
  private static final Path CATALOG =
      Path.of("../web-config/src/main/resources/sabia/web/page/messages");
  private static final Pattern KEY = Pattern.compile("(?m)^  ([\"'])((?:\\\\.|(?!\\1).)*)\\1:");

  /** Two words in a row, or a word beside a value. */
  private static final Pattern WORDS =
      Pattern.compile("\\b[A-Za-z]+,? (\\{},? )?[a-z]{2,}\\b|\\{}.* [a-z]{2,}|[A-Z][a-z]+:? \\{}");

  /** What these say goes to a terminal, the log or the display. */
  private static final Pattern OFF_THE_PAGE =
      Pattern.compile(
          ".*/sabia/(cli|doctor|bench|service|setup|sound/gpio|host/display|host/setup)/.*");

  /** These hold tables of words and sounds, and no message. */
  private static final Pattern TABLES =
      Pattern.compile(
          ".*/(LanguageGuess|LanguageNames|Pinyin|CommonWords|Homographs|PortugueseNumbers|WordFinder"
              + "|LetterAligner|LetterRules|SungAccent|TranscribedLanguage|Ipa|SectionName)\\.java");

  /** How the other texts start that look like English and are not for a person. */
  private static final List<String> NOT_MESSAGES =
      List.of(
          "load default soundbank",
          "auto gain control",
          "control rate",
          "max polyphony",
          "gl=pt ",
          "espeak-ng pipe",
          "sabia ",
          "{}Sabia take",
          "(?i)",
          "fonttbl ",
          "p b t d ",
          "c d ef ",
          "{} in {}",
          "File type =",
          "{}; charset=");

  private static Map<String, String> templates;

  @BeforeAll
  static void readTheSource() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : List.of("engine", "web-config", "device")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        files
            .filter(file -> file.toString().endsWith(".java"))
            .filter(file -> !OFF_THE_PAGE.matcher(file.toString()).matches())
            .filter(file -> !TABLES.matcher(file.toString()).matches())
            .sorted()
            .forEach(sources::add);
      }
    }
    templates = MessageTemplates.in(sources);
  }

  @Test
  void everyMessageThatCanReachThePageHasItsPortuguese() throws IOException {
    Map<String, String> missing = new LinkedHashMap<>(templates);
    missing.keySet().removeAll(codes(".*"));
    missing.keySet().removeIf(text -> !WORDS.matcher(text).find() || isOther(text));

    assertThat(missing.entrySet().stream().map(one -> "\n" + one.getValue() + "\t" + one.getKey()))
        .as("sentences to add to " + CATALOG)
        .isEmpty();
  }

  @Test
  void noTranslationOutlivesItsMessage() throws IOException {
    assertThat(
            codes("(?!others).*").stream()
                .filter(code -> !templates.containsKey(code))
                .map(code -> "\n" + code))
        .as("sentences to take out of " + CATALOG)
        .isEmpty();
  }

  @Test
  void aTemplateIsFoundHoweverItsSentenceIsPutTogether(@TempDir Path folder) throws IOException {
    String source =
        """
        class A { String a(int n) {
          fail("Song " + n + (n > 1 ? " is late." : " is gone."));
          return "%s has %d%%; ".formatted(name("a file"), n) + "stop.";
        } }""";

    assertThat(MessageTemplates.in(List.of(Files.writeString(folder.resolve("A.java"), source))))
        .containsOnlyKeys("Song {} is late.", "Song {} is gone.", "a file", "{} has {}%; stop.");
  }

  private static boolean isOther(String text) {
    return NOT_MESSAGES.stream()
        .anyMatch(start -> start.endsWith("}") ? text.equals(start) : text.startsWith(start));
  }

  private static Set<String> codes(String fileNames) throws IOException {
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files = Files.list(CATALOG)) {
      for (Path file :
          files.filter(one -> one.getFileName().toString().matches(fileNames)).toList()) {
        all.append(Files.readString(file));
      }
    }
    return KEY.matcher(all)
        .results()
        .map(key -> key.group(2).replaceAll("\\\\(.)", "$1"))
        .collect(Collectors.toSet());
  }
}
