package sabia.voice.label;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import sabia.SabiaException;
import sabia.dsp.Quantiles;

/** Cuts a recording at its pauses, and matches the pieces to prompts that were sung in order. */
final class PagePieces {
  /** A prompt by its index, and the frames in which it was sung. */
  record Match(int prompt, int from, int to, Utterance utterance) {}

  private record Piece(int from, int to) {}

  private static final int MOST_PROMPTS = 40;
  private static final int MOST_PIECES = 150;

  /** A singer may breathe inside a prompt. */
  private static final int MOST_PIECES_OF_A_PROMPT = 3;

  private static final int PAUSE_FRAMES = SoundFeatures.frames(0.22);
  private static final int MARGIN_FRAMES = SoundFeatures.frames(0.25);
  private static final int LEAST_SUNG_FRAMES = SoundFeatures.frames(0.08);
  private static final int LONGEST_FRAMES = SoundFeatures.frames(30);

  /** A pause lies this far under the loud frames, or else just above the room's noise. */
  private static final double PAUSE_DECIBELS = -28;

  private static final double HIGHEST_PAUSE_DECIBELS = -14;
  private static final double ABOVE_NOISE_DECIBELS = 6;

  /** A match with a {@link WordMisfit} above this is worse than none. */
  private static final double MOST_MISFIT = 0.95;

  private final SoundFeatures sound;
  private final List<SoundGraph> prompts;
  private final List<Piece> pieces = new ArrayList<>();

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
        pieces.add(new Piece(from, to));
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
      for (int prompt = 1; prompt <= prompts.size(); prompt++) {
        taken[end][prompt] = gains[end - 1][prompt] > gains[end][prompt - 1] ? -1 : 0;
        gains[end][prompt] = Math.max(gains[end - 1][prompt], gains[end][prompt - 1]);
        for (int count = 1; count <= Math.min(end, MOST_PIECES_OF_A_PROMPT); count++) {
          double gain =
              gains[end - count][prompt - 1]
                  + gain(scores, joined(end - count, end), prompts.get(prompt - 1));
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
        Piece piece = joined(end - count, end);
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

  private static double gain(FrameScores all, Piece piece, SoundGraph prompt) {
    if (piece.to() - piece.from() > LONGEST_FRAMES) {
      return -1;
    }
    FrameScores scores = all.part(piece.from(), piece.to());
    SoundPath path = PathSearch.best(prompt, scores, new BoundaryHints(scores.sound));
    return path.whole() ? MOST_MISFIT - WordMisfit.of(prompt, path, scores) : -1;
  }

  /** Some pieces in a row, with a little of the pause at each end. */
  private Piece joined(int first, int end) {
    int from = pieces.get(first).from();
    int to = pieces.get(end - 1).to();
    int earliest = first == 0 ? 0 : (pieces.get(first - 1).to() + from) / 2;
    int latest = end == pieces.size() ? sound.length() : (to + pieces.get(end).from()) / 2;
    return new Piece(
        Math.max(earliest, from - MARGIN_FRAMES), Math.min(latest, to + MARGIN_FRAMES));
  }
}
