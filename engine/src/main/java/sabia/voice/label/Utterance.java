package sabia.voice.label;

import java.util.List;

/** A recording with its words, and what has been found of it so far. */
final class Utterance {
  final SoundFeatures sound;
  final SoundGraph words;
  Verdict verdict = Verdict.MATCHES;
  SoundPath path = new SoundPath(List.of(), 0, false);

  private final BoundaryHints hints;

  Utterance(SoundFeatures sound, SoundGraph words) {
    this.sound = sound;
    this.words = words;
    hints = new BoundaryHints(sound);
  }

  /** Whether its path means anything: one that is cut short has its words as far as it goes. */
  boolean hasItsWords() {
    return verdict == Verdict.MATCHES || verdict == Verdict.CUT_SHORT;
  }

  FrameScores scoredBy(SingerModel model) {
    return model.score(sound, WordMisfit.partsFor(words));
  }

  /** Finds its path anew, and adds each frame to the sums of the part that it fell in. */
  void align(FrameScores scores, FrameSums sums) {
    path = PathSearch.best(words, scores, hints);
    verdict = path.whole() ? Verdict.MATCHES : Verdict.CUT_SHORT;
    hints.follow(words.melody, path);
    for (SoundPath.Visit visit : path.visits()) {
      for (int frame = visit.from(); frame < visit.to(); frame++) {
        if (!visit.node().isPause()) {
          sums.add(visit.node().part(), sound.vectors[frame]);
        } else if (!sound.isSung(frame)) {
          sums.add(scores.pausePart(frame), sound.vectors[frame]);
        }
      }
    }
  }
}
