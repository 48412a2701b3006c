package sabia.voice.label;

import static sabia.voice.label.SoundFeatures.FRAME_SECONDS;

import java.util.ArrayList;
import java.util.List;
import sabia.voice.label.VowelPitches.Steady;

/** Finds the notes of an aligned recording. Each runs from its vowel to the next note or pause. */
final class NoteFinder {
  private static final int NEARBY_NOTES = 16;

  private NoteFinder() {}

  /** At least one note for each vowel of the path; none if no vowel has a voice. */
  static List<SungNote> find(SoundFeatures sound, SoundPath path) {
    List<Steady> all = new ArrayList<>();
    List<Integer> ends = new ArrayList<>();
    for (List<SoundPath.Visit> phrase : path.phrases()) {
      List<Steady> inPhrase =
          phrase.stream()
              .filter(visit -> visit.node().sound().isVowel())
              .flatMap(vowel -> VowelPitches.of(sound, vowel).stream())
              .toList();
      for (int i = 1; i <= inPhrase.size(); i++) {
        ends.add(i < inPhrase.size() ? inPhrase.get(i).from() : phrase.get(phrase.size() - 1).to());
      }
      all.addAll(inPhrase);
    }
    List<Steady> voiced = all.stream().filter(each -> !Double.isNaN(each.pitch())).toList();
    if (voiced.isEmpty()) {
      return List.of();
    }
    SungScale scale = new SungScale(voiced);
    List<SungNote> notes = new ArrayList<>();
    int key = scale.key(voiced.get(0), nearby(voiced, 0));
    for (int i = 0, heard = 0; i < all.size(); i++) {
      Steady steady = all.get(i);
      // A whispered vowel keeps the key before it.
      int next = Double.isNaN(steady.pitch()) ? key : scale.key(steady, nearby(voiced, heard++));
      boolean goesOn = i > 0 && all.get(i - 1).step() == steady.step() && next == key;
      double start =
          goesOn ? notes.remove(notes.size() - 1).startSeconds() : steady.from() * FRAME_SECONDS;
      key = next;
      notes.add(new SungNote(steady.step(), start, ends.get(i) * FRAME_SECONDS, key));
    }
    return notes;
  }

  private static List<Steady> nearby(List<Steady> notes, int index) {
    return notes.subList(
        Math.max(0, index - NEARBY_NOTES), Math.min(notes.size(), index + NEARBY_NOTES));
  }
}
