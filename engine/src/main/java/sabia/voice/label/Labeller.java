package sabia.voice.label;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.phonetics.Phoneme;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.Step;
import sabia.voice.source.ImportLog;
import sabia.voice.source.LabelFinder;
import sabia.voice.source.LabelledPhoneme;

/** Labels the recordings of one singer together, so that each teaches the aligner for the rest. */
public final class Labeller implements LabelFinder {
  /** In one recording. Ten minutes of quick singing have about a third as many. */
  static final int MOST_SOUNDS = 20_000;

  private static final int MOST_HOURS = 2;

  private record Heard(String name, Utterance utterance, List<Step> steps, String language) {}

  private final GuideVoices guides;
  private final BiFunction<SongFile, @Nullable String, Song> reader;

  /**
   * The reader pronounces a lyric or a score, in the language that its folder states if any, or
   * throws a {@link SabiaException}.
   */
  public Labeller(GuideVoices guides, BiFunction<SongFile, @Nullable String, Song> reader) {
    this.guides = guides;
    this.reader = reader;
  }

  /**
   * Labels each recording that has its words, and warns of the others and of doubtful stretches.
   */
  public List<Labelling> label(List<Unlabelled> recordings, ImportLog log) {
    return align(hear(recordings, log), log);
  }

  @Override
  public Found find(List<Unlabelled> recordings, ImportLog log) {
    List<Heard> heard = hear(recordings, log);
    Map<String, List<LabelledPhoneme>> labels = new LinkedHashMap<>();
    align(heard, log).forEach(labelling -> labels.put(labelling.name(), labelling.sureSounds()));
    String language =
        heard.stream()
            .filter(each -> labels.containsKey(each.name()) && !each.steps().isEmpty())
            .collect(
                Collectors.groupingBy(Heard::language, LinkedHashMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(null);
    return new Found(labels, language);
  }

  private List<Heard> hear(List<Unlabelled> recordings, ImportLog log) {
    List<Heard> heard = new ArrayList<>();
    double seconds = 0;
    for (int i = 0; i < recordings.size(); i++) {
      try {
        Heard each = hear(recordings.get(i));
        seconds += each.utterance().sound.length() * SoundFeatures.FRAME_SECONDS;
        heard.add(each);
      } catch (SabiaException e) {
        log.warn(String.valueOf(e.getMessage()));
      }
      if (seconds > MOST_HOURS * 3600) {
        throw new SabiaException(
            "There are over " + MOST_HOURS + " hours of sound to label; label a part at a time.");
      }
      log.step(
          percent -> "Listening to the recordings: " + percent + "%", i + 1, recordings.size());
    }
    return heard;
  }

  private Heard hear(Unlabelled recording) {
    SongFile lyric = recording.lyric().get().orElse(null);
    Song song = lyric == null ? null : reader.apply(lyric, recording.language());
    SoundGraph words = song == null ? SoundGraph.of(recording.sounds()) : SoundGraph.of(song);
    requireFit(recording.name(), words);
    SoundFeatures sound = new SoundFeatures(recording.sound().get());
    Verdict verdict = SoloCheck.of(sound);
    if (verdict != Verdict.MATCHES) {
      throw new SabiaException(verdict.about(recording.name()));
    }
    Utterance utterance = new Utterance(sound, words);
    return song == null
        ? new Heard(recording.name(), utterance, List.of(), "")
        : new Heard(recording.name(), utterance, song.steps(), song.language());
  }

  private List<Labelling> align(List<Heard> heard, ImportLog log) {
    List<Labelling> labellings = new ArrayList<>();
    if (heard.isEmpty()) {
      return labellings;
    }
    int[] done = {0};
    SingerTrainer trainer =
        new SingerTrainer(
            guides,
            heard.stream().map(Heard::utterance).toList(),
            () ->
                log.step(
                    percent -> "Labelling: " + percent + "%",
                    ++done[0],
                    SingerTrainer.PASSES * heard.size()));
    trainer.train();
    for (Heard each : heard) {
      Utterance utterance = each.utterance();
      if (utterance.verdict != Verdict.MATCHES) {
        log.warn(utterance.verdict.about(each.name()));
        continue;
      }
      Labelling labelling =
          PathLabels.of(each.name(), utterance, each.steps(), utterance.scoredBy(trainer.model()));
      labelling.warn(log::warn);
      labellings.add(labelling);
    }
    return labellings;
  }

  static void requireFit(String name, SoundGraph words) {
    List<Phoneme> sounds = words.sounds();
    if (sounds.size() > MOST_SOUNDS || sounds.stream().noneMatch(Phoneme::isVowel)) {
      throw new SabiaException(name + " must have words with a vowel, and 20,000 sounds at most.");
    }
  }
}
