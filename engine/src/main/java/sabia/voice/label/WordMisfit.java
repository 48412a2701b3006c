package sabia.voice.label;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import sabia.phonetics.Phoneme;

/**
 * How badly words suit a recording, against nonsense of the same shape: 0 is a perfect fit, and 1
 * no better than nonsense. The ratio depends far less on the singer and the room than a likelihood
 * does.
 */
final class WordMisfit {
  private static final List<Phoneme> VOWELS = sounds("a e i o u");
  private static final List<Phoneme> CONSONANTS = sounds("p t k b d s ʃ f v m n l ɾ");

  /** Nonsense is tried until it has had this many sounds in all, or this many tries. */
  private static final int ENOUGH_SOUNDS = 200;

  private static final int MOST_TRIES = 6;

  private WordMisfit() {}

  /** The parts that must have been scored. */
  static BitSet partsFor(SoundGraph words) {
    BitSet parts = words.parts();
    parts.or(SoundGraph.of(VOWELS).parts());
    parts.or(SoundGraph.of(CONSONANTS).parts());
    return parts;
  }

  /** The mean of two ratios: by frame, in which vowels rule, and by sound, in which they do not. */
  static double of(SoundGraph words, SoundPath path, FrameScores scores) {
    BoundaryHints hints = new BoundaryHints(scores.sound);
    Random random = new Random(1);
    int tries = Math.min(MOST_TRIES, 1 + ENOUGH_SOUNDS / words.sounds().size());
    double byFrame = 1e-6;
    double bySound = 1e-6;
    for (int i = 0; i < tries; i++) {
      List<SoundPath.Visit> visits =
          PathSearch.best(nonsense(words, random), scores, hints).visits();
      byFrame += visits.stream().mapToDouble(scores::loss).sum() / tries;
      bySound += lossBySound(visits, scores) / tries;
    }
    double loss = path.visits().stream().mapToDouble(scores::loss).sum();
    return (loss / byFrame + lossBySound(path.visits(), scores) / bySound) / 2;
  }

  /** Any vowel for each vowel of some words, and any consonant for each consonant. */
  static SoundGraph nonsense(SoundGraph words, Random random) {
    return SoundGraph.of(
        words.sounds().stream()
            .map(sound -> sound.isVowel() ? VOWELS : CONSONANTS)
            .map(choices -> choices.get(random.nextInt(choices.size())))
            .toList());
  }

  /** The mean, over sounds, of what a frame of each loses. */
  static double lossBySound(List<SoundPath.Visit> visits, FrameScores scores) {
    return visits.stream()
        .filter(visit -> !visit.node().isPause())
        .mapToDouble(visit -> scores.loss(visit) / (visit.to() - visit.from()))
        .average()
        .orElse(1);
  }

  private static List<Phoneme> sounds(String symbols) {
    return Stream.of(symbols.split(" ")).map(ipa -> Phoneme.of(ipa).orElseThrow()).toList();
  }
}
