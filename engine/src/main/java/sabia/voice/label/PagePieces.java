package sabia.voice.label;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import sabia.SabiaException;
import sabia.dsp.Quantiles;

/** Cuts a recording at its pauses, and matches the pieces to prompts that were sung in order. */
final class PagePieces {
  /** A prompt by its index, and the frames in which it was sung. */
  record Match(int prompt, int from, int to, Utterance utterance) {}

  private record Phrase(int from, int to) {}

  private static final int MOST_PROMPTS = 40;
  private static final int MOST_PIECES = 150;

  /** A singer may breathe inside a prompt. */
  private static final int MOST_PIECES_OF_A_PROMPT = 3;

  private static final int LONGEST_BREATH_FRAMES = SoundFeatures.frames(1.5);
  private static final int PAUSE_FRAMES = SoundFeatures.frames(0.22);
  private static final int MARGIN_FRAMES = SoundFeatures.frames(0.25);
  private static final int LEAST_SUNG_FRAMES = SoundFeatures.frames(0.08);

  /** A pause lies this far under the loud frames, or else just above the room's noise. */
  private static final double PAUSE_DECIBELS = -28;

  private static final double HIGHEST_PAUSE_DECIBELS = -14;
  private static final double ABOVE_NOISE_DECIBELS = 6;

  /** For each frame of a usual piece. A poor match is better than none: it is judged later. */
  private static final double MATCH_GAIN = 0.5;

  private static final int NONSENSE_TRIES = 4;

  private final SoundFeatures sound;
  private final List<SoundGraph> prompts;
  private final List<Phrase> pieces = new ArrayList<>();

  PagePieces(SoundFeatures sound, List<SoundGraph> prompts) {
    this.sound = sound;
    this.prompts = prompts;
    double[] levels =
        Arrays.stream(sound.vectors).mapToDouble(vector -> vector[SoundFeatures.LEVEL]).toArray();
    double noise = Quantiles.of(levels, 0.1) + ABOVE_NOISE_DECIBELS;
    double pause = Math.min(HIGHEST_PAUSE_DECIBELS, Math.max(PAUSE_DECIBELS, noise));
    for (int from = 0; from < levels.length; from++) {
      int to = from;
      for (int i = from;
          levels[from] > pause && i < Math.min(levels.length, to + PAUSE_FRAMES);
          i++) {
        to = levels[i] > pause ? i + 1 : to;
      }
      if (sound.sungFrames(from, to) >= LEAST_SUNG_FRAMES) {
        pieces.add(new Phrase(from, to));
      }
      from = to;
    }
    if (prompts.size() > MOST_PROMPTS || pieces.size() > MOST_PIECES) {
      throw new SabiaException(
          "A recording may hold %d prompts, and %d pauses; record a page at a time."
              .formatted(MOST_PROMPTS, MOST_PIECES));
    }
  }

  /** The matches that gain the most in all. Any piece and any prompt may be left out. */
  List<Match> match(SingerModel model) {
    BitSet parts = new BitSet();
    prompts.forEach(prompt -> parts.or(WordMisfit.partsFor(prompt)));
    FrameScores scores = model.score(sound, parts);
    double[][] gains = new double[pieces.size() + 1][prompts.size() + 1];
    // How many pieces the prompt took: 0 if it was left out, and -1 if the piece was.
    int[][] taken = new int[pieces.size() + 1][prompts.size() + 1];
    for (int end = 1; end <= pieces.size(); end++) {
      List<double[]> byCount = new ArrayList<>();
      for (int first = end - 1; mayBeOnePrompt(first, end); first--) {
        byCount.add(gains(scores, joined(first, end)));
      }
      for (int prompt = 1; prompt <= prompts.size(); prompt++) {
        taken[end][prompt] = gains[end - 1][prompt] > gains[end][prompt - 1] ? -1 : 0;
        gains[end][prompt] = Math.max(gains[end - 1][prompt], gains[end][prompt - 1]);
        for (int count = 1; count <= byCount.size(); count++) {
          double gain = gains[end - count][prompt - 1] + byCount.get(count - 1)[prompt - 1];
          if (gain > gains[end][prompt]) {
            gains[end][prompt] = gain;
            taken[end][prompt] = count;
          }
        }
      }
    }
    List<Match> matches = new ArrayList<>();
    for (int end = pieces.size(), prompt = prompts.size(); end > 0 && prompt > 0; ) {
      int count = taken[end][prompt];
      if (count > 0) {
        Phrase piece = joined(end - count, end);
        Utterance utterance =
            new Utterance(sound.part(piece.from(), piece.to()), prompts.get(prompt - 1));
        matches.add(new Match(prompt - 1, piece.from(), piece.to(), utterance));
      }
      end -= Math.abs(count);
      prompt -= count < 0 ? 0 : 1;
    }
    Collections.reverse(matches);
    return matches;
  }

  private boolean mayBeOnePrompt(int first, int end) {
    return first >= 0
        && end - first <= MOST_PIECES_OF_A_PROMPT
        && IntStream.range(first + 1, end)
            .allMatch(i -> pieces.get(i).from() - pieces.get(i - 1).to() < LONGEST_BREATH_FRAMES);
  }

  /** How much likelier each prompt is than nonsense, in a piece. */
  private double[] gains(FrameScores all, Phrase piece) {
    FrameScores scores = all.part(piece.from(), piece.to());
    BoundaryHints hints = new BoundaryHints(scores.sound);
    Random random = new Random(1);
    double nonsense =
        random.ints(NONSENSE_TRIES, 0, prompts.size()).boxed().toList().stream()
            .map(prompt -> WordMisfit.nonsense(prompts.get(prompt), random))
            .mapToDouble(words -> PathSearch.best(words, scores, hints).score())
            .average()
            .orElseThrow();
    double matching =
        MATCH_GAIN
            * Quantiles.median(
                pieces.stream().mapToDouble(each -> each.to() - each.from()).toArray());
    return prompts.stream()
        .map(prompt -> PathSearch.best(prompt, scores, hints))
        .mapToDouble(path -> path.whole() ? path.score() - nonsense + matching : -1)
        .toArray();
  }

  /** Some pieces in a row, with a little of the pause at each end. */
  private Phrase joined(int first, int end) {
    int from = pieces.get(first).from();
    int to = pieces.get(end - 1).to();
    int earliest = first == 0 ? 0 : (pieces.get(first - 1).to() + from) / 2;
    int latest = end == pieces.size() ? sound.length() : (to + pieces.get(end).from()) / 2;
    return new Phrase(
        Math.max(earliest, from - MARGIN_FRAMES), Math.min(latest, to + MARGIN_FRAMES));
  }
}
