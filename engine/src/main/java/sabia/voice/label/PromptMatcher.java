package sabia.voice.label;

import java.util.ArrayList;
import java.util.List;
import sabia.SabiaException;
import sabia.audiofile.MonoSound;
import sabia.song.Song;

/** Hears whether one recording has its words, and where. Thread-safe. */
public final class PromptMatcher {
  /** Where a prompt, by its index, was sung. */
  public record Span(int prompt, double startSeconds, double endSeconds) {}

  private final GuideVoices guides;

  public PromptMatcher(GuideVoices guides) {
    this.guides = guides;
  }

  public Verdict check(MonoSound sound, Song prompt) {
    Utterance utterance = utterance(sound, prompt, prompt.title());
    return utterance.hasItsWords() && !SingerTrainer.soundsAlike(guides, utterance)
        ? Verdict.WRONG_WORDS
        : utterance.verdict;
  }

  /**
   * Cuts a recording of several prompts at its pauses. A prompt that was not sung has no span, and
   * what matches no prompt is dropped.
   */
  public List<Span> split(MonoSound page, List<Song> prompts) {
    SoundFeatures sound = new SoundFeatures(page);
    if (prompts.isEmpty() || SoloCheck.of(sound) == Verdict.SILENT) {
      return List.of();
    }
    List<SoundGraph> words = prompts.stream().map(prompt -> graph(prompt, prompt.title())).toList();
    List<Utterance> anywhere = words.stream().map(each -> new Utterance(sound, each)).toList();
    PagePieces pieces = new PagePieces(sound, words);
    List<PagePieces.Match> matches =
        pieces.match(new SingerTrainer(guides, anywhere, () -> {}).model());
    if (!matches.isEmpty()) {
      matches = pieces.match(train(matches).model());
    }
    if (!matches.isEmpty()) {
      train(matches);
    }
    List<Span> spans = new ArrayList<>();
    for (PagePieces.Match match : matches) {
      if (match.utterance().verdict == Verdict.MATCHES) {
        spans.add(
            new Span(
                match.prompt(),
                match.from() * SoundFeatures.FRAME_SECONDS,
                match.to() * SoundFeatures.FRAME_SECONDS));
      }
    }
    return spans;
  }

  /**
   * Labels a sound file as far as it goes, with at least one note for each step that is not a hold.
   * The lyric's own melody plays no part.
   *
   * @throws SabiaException if it is not one voice singing those words
   */
  public Labelling label(String name, byte[] soundFile, Song lyric) {
    Utterance utterance = utterance(MonoSound.read(name, soundFile), lyric, name);
    if (utterance.hasItsWords()) {
      SingerTrainer trainer = new SingerTrainer(guides, List.of(utterance), () -> {});
      trainer.train();
      Labelling found =
          PathLabels.of(name, utterance, lyric.steps(), utterance.scoredBy(trainer.model()));
      if (utterance.hasItsWords() && !found.notes().isEmpty()) {
        return found;
      }
    }
    Verdict fault = utterance.hasItsWords() ? Verdict.WRONG_WORDS : utterance.verdict;
    throw new SabiaException(fault.about(name));
  }

  private SingerTrainer train(List<PagePieces.Match> matches) {
    SingerTrainer trainer =
        new SingerTrainer(
            guides, matches.stream().map(PagePieces.Match::utterance).toList(), () -> {});
    trainer.train();
    return trainer;
  }

  private static Utterance utterance(MonoSound sound, Song lyric, String name) {
    SoundGraph words = graph(lyric, name);
    Utterance utterance = new Utterance(new SoundFeatures(sound), words);
    utterance.verdict = SoloCheck.of(utterance.sound);
    return utterance;
  }

  private static SoundGraph graph(Song lyric, String name) {
    SoundGraph words = SoundGraph.of(lyric.withMelody(List.of()));
    Labeller.requireFit(name, words);
    return words;
  }
}
