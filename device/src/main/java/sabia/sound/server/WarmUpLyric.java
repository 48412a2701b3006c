package sabia.sound.server;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sabia.perform.position.Repertoire;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.song.LyricLine;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.Step;

/**
 * Nonsense to warm up on: every sound, in clusters of every small size, with holds; half has a
 * tune.
 */
final class WarmUpLyric {
  private static final int SONGS = 4;
  private static final int LINE_STEPS = 8;
  private static final int LINES = 3;
  private static final double NOTE_SECONDS = 0.02;

  private WarmUpLyric() {}

  static Repertoire repertoire() {
    List<Phoneme> vowels = Arrays.stream(Phoneme.values()).filter(Phoneme::isVowel).toList();
    List<Phoneme> others =
        Arrays.stream(Phoneme.values()).filter(phoneme -> !phoneme.isVowel()).toList();
    List<Song> songs = new ArrayList<>();
    int turn = 0;
    for (int song = 0; song < SONGS; song++) {
      List<Step> steps = new ArrayList<>();
      List<LyricLine> lines = new ArrayList<>();
      for (int line = 0; line < LINES; line++) {
        for (int i = 0; i < LINE_STEPS - 1; i++, turn++) {
          Phoneme vowel = vowels.get(turn % vowels.size());
          Syllable sounds =
              new Syllable(
                  cluster(others, turn, turn % 4), vowel, cluster(others, 7 * turn, turn % 3));
          steps.add(new Step("a", sounds, true, false));
          if (i == 1) {
            steps.add(new Step("_", sounds, false, true));
          }
        }
        lines.add(new LyricLine(steps.size() - LINE_STEPS, steps.size(), line + 1, line == 0));
      }
      List<MelodyNote> melody = new ArrayList<>();
      for (int i = 0; song % 2 == 0 && i < steps.size(); i++) {
        melody.add(
            new MelodyNote(i * NOTE_SECONDS, (i + 1 - i % 2 / 2.0) * NOTE_SECONDS, 60 + i % 5, 90));
      }
      songs.add(new Song("a".repeat(song), "und", null, 0, steps, lines, melody, List.of()));
    }
    return Repertoire.of(songs);
  }

  private static List<Phoneme> cluster(List<Phoneme> phonemes, int turn, int size) {
    int first = turn % (phonemes.size() - size);
    return phonemes.subList(first, first + size);
  }
}
