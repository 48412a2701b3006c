package sabia.voice.label;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import sabia.phonetics.Phoneme;
import sabia.song.Step;
import sabia.voice.label.Labelling.Interval;
import sabia.voice.label.SoundPath.Visit;
import sabia.voice.source.LabelledPhoneme;

/** Makes a {@link Labelling} of an utterance's path. */
final class PathLabels {
  /** A phrase is doubted if a frame of its sounds loses more than this on average. */
  private static final double MOST_LOSS = 0.9;

  /** And a pause, if this much is sung in it. */
  private static final int MOST_STRAY_FRAMES = SoundFeatures.frames(0.5);

  private PathLabels() {}

  /** There are no steps if only sounds were given. */
  static Labelling of(String name, Utterance utterance, List<Step> steps, FrameScores scores) {
    SoundPath path = utterance.path;
    List<Interval> syllables = new ArrayList<>();
    List<Interval> phrases = new ArrayList<>();
    List<Interval> doubts = new ArrayList<>();
    for (List<Visit> phrase : path.phrases()) {
      phrases.add(span(phrase, text(phrase, steps)));
      if (!steps.isEmpty()) {
        syllables.addAll(syllables(phrase, steps));
      }
      if (WordMisfit.lossBySound(phrase, scores) > MOST_LOSS) {
        doubts.add(span(phrase, "unlike"));
      }
    }
    for (Visit visit : path.visits()) {
      if (visit.node().isPause()
          && utterance.sound.sungFrames(visit.from(), visit.to()) > MOST_STRAY_FRAMES) {
        doubts.add(span(List.of(visit), "extra"));
      }
    }
    return new Labelling(
        name,
        sounds(path),
        syllables,
        phrases,
        NoteFinder.find(utterance.sound, path),
        joined(doubts));
  }

  /** In order, with those that nearly touch as one. */
  private static List<Interval> joined(List<Interval> doubts) {
    List<Interval> joined = new ArrayList<>();
    for (Interval doubt :
        doubts.stream().sorted(Comparator.comparingDouble(Interval::start)).toList()) {
      boolean near = !joined.isEmpty() && doubt.start() - joined.get(joined.size() - 1).end() < 1;
      Interval first = near ? joined.remove(joined.size() - 1) : doubt;
      joined.add(new Interval(first.start(), doubt.end(), first.text()));
    }
    return joined;
  }

  private static List<LabelledPhoneme> sounds(SoundPath path) {
    List<LabelledPhoneme> sounds = new ArrayList<>();
    for (Visit visit : path.visits()) {
      Phoneme sound = visit.node().sound();
      boolean goesOn =
          !visit.node().startsSound() && sounds.get(sounds.size() - 1).sound() == sound;
      double start = goesOn ? sounds.remove(sounds.size() - 1).start() : visit.startSeconds();
      sounds.add(new LabelledPhoneme(sound, sound, start, visit.endSeconds()));
    }
    return sounds;
  }

  private static List<Interval> syllables(List<Visit> phrase, List<Step> steps) {
    List<Interval> syllables = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= phrase.size(); i++) {
      int step = phrase.get(first).node().step();
      if (i == phrase.size() || phrase.get(i).node().step() != step) {
        syllables.add(span(phrase.subList(first, i), steps.get(step).text()));
        first = i;
      }
    }
    return syllables;
  }

  private static String text(List<Visit> phrase, List<Step> steps) {
    StringBuilder text = new StringBuilder();
    if (steps.isEmpty()) {
      phrase.stream()
          .map(Visit::node)
          .filter(SoundGraph.Node::startsSound)
          .forEach(node -> text.append(node.sound().ipa()));
    } else {
      steps
          .subList(phrase.get(0).node().step(), phrase.get(phrase.size() - 1).node().step() + 1)
          .forEach(step -> text.append(step.startsWord() ? " " : "").append(step.text()));
    }
    return text.toString().strip();
  }

  private static Interval span(List<Visit> visits, String text) {
    return new Interval(
        visits.get(0).startSeconds(), visits.get(visits.size() - 1).endSeconds(), text);
  }
}
