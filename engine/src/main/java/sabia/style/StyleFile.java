package sabia.style;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringTokenizer;
import sabia.SabiaException;

/** A style as text, which docs/styles.md lays out. Never on the audio thread. */
public final class StyleFile {
  public static final int MAX_BYTES = 1 << 20;

  private static final String MARK = "sabia-style";
  private static final int VERSION = 1;
  private static final int MAX_TREES = 64;
  private static final int MAX_DEPTH = 8;

  /** Every number is stored as a whole number of hundredths. */
  private static final float STEPS = 100;

  private final StringTokenizer words;

  private StyleFile(String text) {
    words = new StringTokenizer(text);
  }

  /** The style that comes with Sabiá. */
  public static StyleModel bundled() {
    return Bundled.MODEL;
  }

  private static final class Bundled {
    static final StyleModel MODEL = read();

    private static StyleModel read() {
      try (InputStream in = StyleFile.class.getResourceAsStream("default.style")) {
        return parse("default.style", new String(Objects.requireNonNull(in).readAllBytes(), UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  public static String text(StyleModel model) {
    StringBuilder text = new StringBuilder(MARK + " " + VERSION + "\n");
    text.append(model.credit().replaceAll("[\\p{Cc}\\p{Z}]+", " ")).append("\ncoupling");
    StyleModel.Coupling coupling = model.coupling();
    append(
        text,
        coupling.flutterHertz(),
        coupling.decibelsPerSemitone(),
        coupling.brightnessPerSemitone(),
        coupling.brightnessPerDecibel());
    for (List<List<DecisionTree>> set : List.of(model.planned(), model.live())) {
      for (StyleAspect aspect : StyleAspect.values()) {
        List<DecisionTree> trees = set.get(aspect.ordinal());
        text.append('\n').append(word(aspect)).append(' ').append(trees.size());
        trees.forEach(tree -> append(text.append('\n'), tree));
      }
    }
    return text.append("\nend\n").toString();
  }

  /** The name is only for the sentence of a refusal. */
  public static StyleModel parse(String name, String text) {
    String[] lines = text.replace('\u00a0', ' ').split("\\R", 3);
    if (lines.length < 3 || !lines[0].startsWith(MARK + " ")) {
      throw new SabiaException(name + " is not a style; remove it, or learn it again.");
    }
    if (!lines[0].strip().equals(MARK + " " + VERSION)) {
      throw new SabiaException(name + " is in a format that needs a newer Sabiá.");
    }
    try {
      StyleFile file = new StyleFile(lines[2]);
      file.expect("coupling");
      StyleModel.Coupling coupling =
          new StyleModel.Coupling(
              file.number(1, 12), file.number(0, 3), file.number(0, 2), file.number(-1, 1));
      StyleModel model = new StyleModel(lines[1].strip(), coupling, file.set(), file.set());
      file.expect("end");
      return model;
    } catch (IllegalArgumentException e) {
      throw new SabiaException(
          name + " is damaged (" + e.getMessage() + "); remove it, or learn it again.", e);
    }
  }

  private static void append(StringBuilder text, DecisionTree tree) {
    if (tree instanceof DecisionTree.Question question) {
      append(text.append(' ').append(word(question.feature())), question.threshold());
      append(text, question.below());
      append(text, question.others());
    } else if (tree instanceof DecisionTree.Leaf leaf) {
      append(text.append(" ="), leaf.values());
    }
  }

  private static void append(StringBuilder text, float... values) {
    for (float value : values) {
      text.append(' ').append(Math.round(value * STEPS));
    }
  }

  private static String word(Enum<?> name) {
    return name.name().toLowerCase(Locale.ROOT);
  }

  private List<List<DecisionTree>> set() {
    List<List<DecisionTree>> set = new ArrayList<>();
    for (StyleAspect aspect : StyleAspect.values()) {
      expect(word(aspect));
      int count = Integer.parseInt(next());
      if (count < 0 || count > MAX_TREES) {
        throw new IllegalArgumentException("it claims " + count + " trees");
      }
      List<DecisionTree> trees = new ArrayList<>();
      while (trees.size() < count) {
        trees.add(tree(aspect, 0));
      }
      set.add(List.copyOf(trees));
    }
    return List.copyOf(set);
  }

  private DecisionTree tree(StyleAspect aspect, int depth) {
    String word = next();
    if (word.equals("=")) {
      float[] values = new float[aspect.values];
      for (int i = 0; i < values.length; i++) {
        values[i] = number(-1e5f, 1e5f);
      }
      return new DecisionTree.Leaf(values);
    }
    if (depth == MAX_DEPTH) {
      throw new IllegalArgumentException("a tree is more than " + MAX_DEPTH + " deep");
    }
    for (NoteFeature feature : NoteFeature.values()) {
      if (feature.name().equalsIgnoreCase(word)) {
        return new DecisionTree.Question(
            feature, number(-1e5f, 1e5f), tree(aspect, depth + 1), tree(aspect, depth + 1));
      }
    }
    throw new IllegalArgumentException("a tree asks about something unknown");
  }

  private float number(float least, float most) {
    float value = Integer.parseInt(next()) / STEPS;
    if (value < least || value > most) {
      throw new IllegalArgumentException("it holds the impossible number " + value);
    }
    return value;
  }

  private void expect(String word) {
    if (!next().equals(word)) {
      throw new IllegalArgumentException("the part " + word + " is missing");
    }
  }

  private String next() {
    if (!words.hasMoreTokens()) {
      throw new IllegalArgumentException("it ends early");
    }
    return words.nextToken();
  }
}
