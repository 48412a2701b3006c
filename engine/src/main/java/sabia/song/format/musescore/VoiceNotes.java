package sabia.song.format.musescore;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sabia.song.draft.SongInput;
import sabia.song.format.tree.TreeNode;

/**
 * Writes one voice of a MuseScore measure as MusicXML's notes, with lengths in quarter notes. Used
 * once.
 */
final class VoiceNotes {
  static final int PER_STAFF = 4;

  /** Each is half as long as the one before. */
  private static final List<String> LENGTHS =
      List.of(
          "long", "breve", "whole", "half", "quarter", "eighth", "16th", "32nd", "64th", "128th",
          "256th", "512th", "1024th");

  private static final String STEPS = "CCDDEFFGGAAB";
  private static final Pattern GRACE = Pattern.compile("acciaccatura|appoggiatura|grace.*");

  private final SongInput input;
  private final TreeNode.Builder out;
  private final String voice;

  /** What each open tuplet, with those around it, makes of a length. */
  private final Deque<Double> tuplets = new ArrayDeque<>();

  private double beat;

  VoiceNotes(SongInput input, TreeNode.Builder out, int voice) {
    this.input = input;
    this.out = out;
    this.voice = Integer.toString(voice);
  }

  /** The text of an element, with any that is set in another type. */
  static String text(TreeNode owner) {
    TreeNode text = owner.first("text").orElse(owner);
    return text.text()
        + Stream.of(text.under("i"), text.under("b"), text.under("b", "i"), text.under("i", "b"))
            .flatMap(styled -> styled)
            .map(TreeNode::text)
            .collect(Collectors.joining());
  }

  /** Ends back at the start of the measure, for the next voice. */
  void write(TreeNode elements) {
    for (TreeNode element : elements.children()) {
      switch (element.name()) {
        case "Chord" -> chord(element);
        case "Rest", "RepeatMeasure", "MeasureRepeat" -> move(beats(element));
        case "location" -> move(element.has("fractions") ? fraction(element, "fractions") : 0);
        case "Tuplet" ->
            tuplets.push(
                scale()
                    * element.number(input, "normalNotes", 1, 1000)
                    / element.number(input, "actualNotes", 1, 1000));
        case "endTuplet" -> tuplets.poll();
        // MuseScore counts beats a second, and MusicXML a loudness in hundredths of forte.
        case "Tempo" ->
            MeasureSigns.sound(
                out, "@tempo", Double.toString(60 * element.number(input, "tempo", 0, 33, 0)));
        case "Dynamic" -> {
          if (element.number(input, "velocity", -1, 127, 0) > 0) {
            MeasureSigns.sound(
                out, "@dynamics", Double.toString(element.number(input, "velocity", 0, 127) / 0.9));
          }
        }
        default -> {}
      }
    }
    move(-beat);
  }

  private void move(double beats) {
    out.open(beats < 0 ? "backup" : "forward", 0);
    out.leaf("duration", Double.toString(Math.abs(beats)), 0);
    out.close();
    beat += beats;
  }

  private void chord(TreeNode chord) {
    boolean grace =
        chord.children().stream().anyMatch(child -> GRACE.matcher(child.name()).matches());
    List<TreeNode> notes = chord.all("Note");
    double beats = grace ? 0 : beats(chord);
    for (int i = 0; i < notes.size(); i++) {
      out.open("note", 0);
      flag(grace, "grace");
      flag(i > 0, "chord");
      pitch((int) notes.get(i).number(input, "pitch", 0, 127));
      out.leaf("duration", Double.toString(beats), 0);
      out.leaf("voice", voice, 0);
      if (notes
          .get(i)
          .under("Spanner")
          .anyMatch(spanner -> spanner.text("@type").equals("Tie") && spanner.has("prev"))) {
        out.open("tie", 0);
        out.leaf("@type", "stop", 0);
        out.close();
      }
      (i == 0 ? chord.all("Lyrics") : List.<TreeNode>of()).forEach(this::lyric);
      out.close();
    }
    beat += notes.isEmpty() ? 0 : beats;
  }

  private void pitch(int key) {
    char step = STEPS.charAt(key % 12);
    out.open("pitch", 0);
    out.leaf("step", String.valueOf(step), 0);
    out.leaf("alter", Integer.toString(key % 12 - STEPS.indexOf(step)), 0);
    out.leaf("octave", Integer.toString(Math.max(0, key / 12 - 1)), 0);
    out.close();
  }

  private void lyric(TreeNode lyric) {
    out.open("lyric", 0);
    out.leaf("@number", Integer.toString(1 + (int) lyric.number(input, "no", 0, 1000, 0)), 0);
    out.leaf("syllabic", lyric.text("syllabic"), 0);
    // The music font has three widths of the tie between two words.
    out.leaf("text", text(lyric).replaceAll("[\ue550-\ue552]", "‿"), 0);
    flag(lyric.text("ticks_f").matches("[1-9].*"), "extend");
    out.close();
  }

  private void flag(boolean wanted, String name) {
    if (wanted) {
      out.leaf(name, "", 0);
    }
  }

  private double scale() {
    return Objects.requireNonNullElse(tuplets.peek(), 1.0);
  }

  private double beats(TreeNode element) {
    String type = element.text("durationType");
    if (type.equals("measure")) {
      return fraction(element, "duration");
    } else if (!LENGTHS.contains(type)) {
      throw input.fault(
          element.line(), quote(type) + " is not a note's length; save the score again.");
    }
    double dotted = 2 - Math.pow(0.5, element.number(input, "dots", 0, 4, 0));
    return 16 * Math.pow(0.5, LENGTHS.indexOf(type)) * dotted * scale();
  }

  /** A fraction of a whole note. */
  private double fraction(TreeNode element, String child) {
    String[] parts = (element.text(child) + "/").split("/", -1);
    return 4
        * input.number(element.line(), child, parts[0], -1e6, 1e6)
        / input.number(element.line(), child, parts[1], 1, 1e6);
  }
}
