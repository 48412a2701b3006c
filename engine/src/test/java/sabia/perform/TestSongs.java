package sabia.perform;

import java.util.ArrayList;
import java.util.List;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.song.LyricLine;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.Step;

/** Songs spelt in IPA, a letter a sound, so that no test needs a pronouncer. */
public final class TestSongs {
  private TestSongs() {}

  /** Reads "ma _ tos / la": spaces part steps, a slash parts lines, and _ is a hold. */
  public static Song song(String title, String lyric) {
    List<Step> steps = new ArrayList<>();
    List<LyricLine> lines = new ArrayList<>();
    for (String line : lyric.split(" / ")) {
      int first = steps.size();
      for (String text : line.split(" ")) {
        boolean hold = text.equals("_");
        Syllable sounds = hold ? steps.get(steps.size() - 1).sounds() : syllable(text);
        steps.add(new Step(text, sounds, !hold, hold));
      }
      lines.add(new LyricLine(first, steps.size(), lines.size() + 1, lines.isEmpty()));
    }
    return new Song(title, "pt-BR", null, 0, steps, lines, List.of(), List.of());
  }

  /** The same song, asking for a voice and a transposition. */
  public static Song asking(Song song, String voice, int transpose) {
    return new Song(
        song.title(),
        "pt-BR",
        voice,
        transpose,
        song.steps(),
        song.lines(),
        song.melody(),
        List.of());
  }

  /** The same song with a melody: "500-900:60" is a note's milliseconds and its key. */
  public static Song sungTo(Song song, String notes) {
    List<MelodyNote> melody = new ArrayList<>();
    for (String note : notes.split(" ")) {
      String[] numbers = note.split("[-:]");
      melody.add(
          new MelodyNote(
              Integer.parseInt(numbers[0]) / 1000.0,
              Integer.parseInt(numbers[1]) / 1000.0,
              Integer.parseInt(numbers[2]),
              100));
    }
    return new Song(
        song.title(),
        "pt-BR",
        song.voice(),
        song.transpose(),
        song.steps(),
        song.lines(),
        melody,
        List.of());
  }

  private static Syllable syllable(String ipa) {
    List<Phoneme> phonemes =
        ipa.chars().mapToObj(c -> Phoneme.of(Character.toString(c)).orElseThrow()).toList();
    int vowel =
        phonemes.indexOf(phonemes.stream().filter(Phoneme::isVowel).findFirst().orElseThrow());
    return new Syllable(
        phonemes.subList(0, vowel),
        phonemes.get(vowel),
        phonemes.subList(vowel + 1, phonemes.size()));
  }
}
