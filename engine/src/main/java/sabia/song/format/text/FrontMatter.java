package sabia.song.format.text;

import static sabia.song.draft.SongInput.quote;

import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;
import sabia.language.Languages;
import sabia.song.draft.Metre;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongInput;

/** The YAML between two lines of dashes at the top of a lyric. Its values are read only as text. */
public final class FrontMatter {
  private static final int FORMAT = 1;
  private static final List<String> KEYS =
      List.of(
          "format",
          "title",
          "language",
          "voice",
          "transpose",
          "tempo",
          "melody",
          "metre",
          "repeats");
  private static final Map<String, String> SYNONYMS =
      Map.of("lang", "language", "transposition", "transpose", "meter", "metre");

  private record Field(String text, int line) {}

  private final SongInput input;
  private final SongDraft draft;
  private final int fenceLine;
  private final Map<String, Field> values = new HashMap<>();

  private FrontMatter(SongInput input, SongDraft draft, int fenceLine) {
    this.input = input;
    this.draft = draft;
    this.fenceLine = fenceLine;
  }

  /** Word processors turn three hyphens into a dash. */
  public static boolean isFence(String line) {
    return line.strip().matches("\\p{Pd}{3}|—");
  }

  /** Fills in the draft, and returns the index of the line at which the lyric starts. */
  static int read(SongInput input, SongDraft draft) {
    List<String> lines = input.lines();
    int open = 0;
    while (open < lines.size() && lines.get(open).isBlank()) {
      open++;
    }
    if (open == lines.size() || !isFence(lines.get(open))) {
      return 0;
    }
    int close = open + 1;
    while (close < lines.size() && !isFence(lines.get(close))) {
      close++;
    }
    if (close == lines.size()) {
      throw input.fault(open + 1, "the front matter never ends; close it with a line of ---.");
    }
    FrontMatter matter = new FrontMatter(input, draft, open + 1);
    matter.parse(String.join("\n", lines.subList(open + 1, close)));
    matter.apply();
    return close + 1;
  }

  private void parse(String yaml) {
    Node root;
    try {
      root = new Yaml(new LoaderOptions()).compose(new StringReader(yaml));
    } catch (YAMLException e) {
      int line =
          e instanceof MarkedYAMLException marked && marked.getProblemMark() != null
              ? fenceLine + 1 + marked.getProblemMark().getLine()
              : fenceLine;
      throw input.fault(
          line, "the front matter is not valid YAML; write key: value, with odd values in quotes.");
    }
    if (root instanceof MappingNode mapping) {
      mapping.getValue().forEach(this::take);
    } else if (root != null) {
      throw input.fault(lineOf(root), "the front matter must be lines of key: value.");
    }
  }

  private void take(NodeTuple entry) {
    int line = lineOf(entry.getKeyNode());
    String written = entry.getKeyNode() instanceof ScalarNode name ? name.getValue() : "";
    String lower = written.toLowerCase(Locale.ROOT);
    String key = SYNONYMS.getOrDefault(lower, lower);
    if (!KEYS.contains(key)) {
      draft.report(
          line, quote(written) + " is ignored; the keys are " + String.join(", ", KEYS) + ".");
    } else if (!(entry.getValueNode() instanceof ScalarNode value)) {
      throw input.fault(line, key + " must be plain text; put it in quotes.");
    } else if (!value.getTag().startsWith(Tag.PREFIX)) {
      throw input.fault(
          line, "YAML tags are not allowed; put a value that starts with ! in quotes.");
    } else if (values.containsKey(key)) {
      throw input.fault(line, key + " is given twice; remove one.");
    } else if (!value.getValue().isBlank()) {
      // The text of a block starts on the line after its key.
      boolean block = value.getScalarStyle() == ScalarStyle.LITERAL;
      String text = value.getValue().replaceFirst("^[“‘](.*)[”’]$", "$1");
      values.put(key, new Field(text, lineOf(value) + (block ? 1 : 0)));
    }
  }

  private void apply() {
    Field format = values.get("format");
    if (format != null && number("format", FORMAT, 1, 9999) > FORMAT) {
      throw input.fault(format.line(), "this song's format is newer than Sabiá; update Sabiá.");
    }
    values.forEach(
        (key, field) -> {
          String text = field.text().replaceAll("[\\s\\p{Cc}]+", " ").strip();
          switch (key) {
            case "title" -> draft.title = text;
            case "language" -> draft.language = text;
            case "voice" -> draft.voice = text;
            default -> {}
          }
        });
    Field language = values.get("language");
    if (language != null && !Languages.isTag(language.text().strip())) {
      throw input.fault(
          language.line(),
          quote(language.text()) + " is not a language tag; use one such as pt-BR.");
    }
    draft.languageIsChosen = language != null;
    Field repeats = values.get("repeats");
    if (repeats != null) {
      String text = repeats.text().strip();
      if (!text.matches("(?i)true|false|yes|no")) {
        throw input.fault(repeats.line(), "repeats is " + quote(text) + "; make it true or false.");
      }
      draft.repeats = text.matches("(?i)true|yes");
    }
    draft.transpose = number("transpose", 0, -48, 48);
    int tempo = number("tempo", 100, 20, 400);
    Field metre = values.get("metre");
    if (metre != null) {
      draft.metre = Metre.parse(metre.text(), input, metre.line());
    }
    Field melody = values.get("melody");
    if (melody != null) {
      draft.melody = MelodyText.parse(melody.text(), tempo, input, melody.line());
    }
  }

  private int number(String key, int otherwise, int least, int most) {
    Field field = values.get(key);
    if (field == null) {
      return otherwise;
    }
    String text = field.text().strip().replaceAll("[\\p{Pd}\u2212]", "-");
    if (!text.matches("[+-]?\\d{1,9}")
        || Integer.parseInt(text) < least
        || Integer.parseInt(text) > most) {
      throw input.fault(
          field.line(),
          "%s is %s; make it a whole number from %d to %d."
              .formatted(key, quote(text), least, most));
    }
    return Integer.parseInt(text);
  }

  private int lineOf(Node node) {
    return fenceLine + 1 + node.getStartMark().getLine();
  }
}
