package sabia.voice.source;

import java.util.List;
import java.util.Optional;
import sabia.phonetics.Phoneme;

/**
 * A voice from recordings with their labels or words. Each pair of touching labels is a diphone.
 */
final class LabelledSource implements VoiceSource {
  private static final double SHORTEST_SECONDS = 0.015;
  private static final double LONGEST_HALF_SECONDS = 0.12;
  private static final double HELD_FROM_SECONDS = 0.11;

  /** The lengths of a pause that may be one breath. */
  private static final double SHORTEST_BREATH_SECONDS = 0.2;

  private static final double LONGEST_BREATH_SECONDS = 0.8;

  private final LabelFinder finder;

  LabelledSource(LabelFinder finder) {
    this.finder = finder;
  }

  @Override
  public Optional<VoiceMaterial> read(FileTree tree, AliasTables tables, ImportLog log) {
    if (!LabelledCorpus.isIn(tree)) {
      return Optional.empty();
    }
    LabelledCorpus corpus = new LabelledCorpus(tree, tables, log);
    PitchLayer layer = new PitchLayer();
    List<Performance> performances =
        corpus.read(finder, (sound, labels) -> add(sound, labels, layer));
    return Optional.of(
        new VoiceMaterial(
            List.of(layer),
            corpus.language(),
            corpus.stated("licence", VoiceMaterial.UNSTATED_LICENCE),
            corpus.stated("credit", "Labelled recordings"),
            performances));
  }

  private static void add(PitchedSound pitched, List<LabelledPhoneme> labels, PitchLayer layer) {
    MarkedSound recording = pitched.recording();
    for (int i = 0; i < labels.size(); i++) {
      LabelledPhoneme label = labels.get(i);
      Phoneme sound = label.sound();
      double middle = label.start() + Math.min(LONGEST_HALF_SECONDS, label.seconds() / 2);
      if (label.seconds() < SHORTEST_SECONDS
          || (sound.isVowel() && pitched.pitch().hertzAt(middle) == 0)) {
        continue;
      }
      boolean pure = sound.isVowel() && sound == label.last();
      if (pure && label.seconds() >= HELD_FROM_SECONDS) {
        layer.addHeld(sound, recording, label.start() + 0.4 * label.seconds());
      }
      if (pure) {
        layer.countVowel(label.seconds());
      }
      LabelledPhoneme before = labels.get(Math.max(0, i - 1));
      if (before.seconds() < SHORTEST_SECONDS || !label.follows(before)) {
        continue;
      }
      if (sound == Phoneme.SILENCE && i + 1 < labels.size() && isBreath(label)) {
        layer.addBreath(recording.slice(label.start(), label.end()));
      }
      // A stop's burst and closure may take up most of it.
      double share = before.last().isStop() ? 0.8 : 0.55;
      double from = label.start() - Math.min(LONGEST_HALF_SECONDS, share * before.seconds());
      MarkedSound sustain = pure ? pitched.sustain(label.start(), label.end()) : null;
      layer.addDiphone(
          before.last(), sound, recording, from, label.start(), middle + 0.005, sustain);
    }
  }

  private static boolean isBreath(LabelledPhoneme pause) {
    return pause.seconds() >= SHORTEST_BREATH_SECONDS && pause.seconds() <= LONGEST_BREATH_SECONDS;
  }
}
