package sabia.song.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import sabia.song.LyricLine;
import sabia.song.Song;
import sabia.song.Step;

/**
 * How ill each way of putting a lyric's steps on a tune's notes sounds. One unit is a mild fault.
 */
final class FitCosts {
  /** What follows a step, from the closest tie to the loosest. */
  private enum Edge {
    INSIDE_WORD(5, 0),
    WORD(2.5, 0),
    PUNCTUATION(0.5, 0.7),
    LINE(0, 3),
    STANZA(0, VowelJoins.NEVER);

    /** The cost of a phrase of the tune that ends here. */
    final double breath;

    /** What a join across it costs more. */
    final double join;

    Edge(double breath, double join) {
      this.breath = breath;
      this.join = join;
    }
  }

  final NoteAccents tune;
  private final List<Step> steps;
  private final Edge[] edges;
  private final double[] joins;

  FitCosts(Song lyric, NoteAccents tune) {
    this.tune = tune;
    this.steps = lyric.steps();
    edges = new Edge[steps.size()];
    joins = new double[steps.size()];
    BitSet punctuated = VowelJoins.punctuated(lyric);
    Arrays.setAll(
        edges,
        i ->
            i + 1 < edges.length && !steps.get(i + 1).startsWord()
                ? Edge.INSIDE_WORD
                : punctuated.get(i) ? Edge.PUNCTUATION : Edge.WORD);
    for (LyricLine line : lyric.lines()) {
      edges[Math.floorMod(line.firstStep() - 1, edges.length)] =
          line.startsStanza() || line.firstStep() == 0 ? Edge.STANZA : Edge.LINE;
    }
    boolean joined = VowelJoins.areSungIn(lyric.language());
    Arrays.setAll(
        joins,
        i ->
            joined && i + 1 < joins.length
                ? VowelJoins.cost(steps.get(i), steps.get(i + 1)) + edges[i].join
                : VowelJoins.NEVER);
  }

  int steps() {
    return steps.size();
  }

  /** The cost of singing this many steps, from the first, together on a note. */
  double start(int first, int count, int note) {
    double cost = first == 0 ? 0 : edge(first - 1, note - 1);
    boolean stressed = steps.get(first).stressed();
    for (int i = first + 1; i < first + count; i++) {
      cost += joins[i - 1] + (i > first + 1 ? 0.5 : 0);
      stressed |= steps.get(i).stressed();
    }
    if (steps.get(first).hold()) {
      return cost;
    }
    boolean wordOfOne =
        steps.get(first).startsWord() && edges[first + count - 1] != Edge.INSIDE_WORD;
    double strength = tune.strength(note);
    return cost
        + (stressed
            ? (isCadence(first + count - 1) ? 3 : wordOfOne ? 0.8 : 2) * (0.5 - strength)
            : 1.2 * (strength - 0.3));
  }

  /**
   * The cost of holding a step's vowel on for this note. It is least at a line's last stress, and
   * once a melisma has begun.
   */
  double hold(int step, int note, boolean begun) {
    double syllable = isCadence(step) ? 0.5 : steps.get(step).stressed() ? 1.5 : 2.5;
    return syllable
        - (begun ? 0.5 : 0)
        + 6 * tune.restAfter(note - 1)
        + (tune.repeatsPitch(note) ? 1 : 0)
        + tune.strength(note);
  }

  /** Whether a step has the last stress of its line. */
  private boolean isCadence(int step) {
    return steps.get(step).stressed()
        && (endsLine(step) || (edges[step] == Edge.INSIDE_WORD && endsLine(step + 1)));
  }

  private boolean endsLine(int step) {
    return edges[step].compareTo(Edge.LINE) >= 0;
  }

  /** The cost of stopping with this many steps sung on this many notes. */
  double end(int sung, int notes) {
    int left =
        tune.repeats
            ? Math.floorMod(-notes, tune.size())
            : tune.size() - notes + steps.size() - sung;
    return left == 0
        ? 0
        : 8
            - 3 * tune.phraseEndAfter(notes - 1)
            + edge(sung - 1, notes - 1)
            + 0.3 * Math.min(left, 40);
  }

  private double edge(int step, int note) {
    double phraseEnd = tune.phraseEndAfter(note);
    return edges[step].breath * phraseEnd + (endsLine(step) ? 1 - 2 * phraseEnd : 0);
  }
}
