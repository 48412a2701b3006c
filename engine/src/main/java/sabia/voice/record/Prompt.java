package sabia.voice.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.read.SongReader;

/** A few words to sing in one breath, on one MIDI key. */
public record Prompt(String words, int syllables, int key) {
  /** Long enough for each vowel to have a steady part, and short enough for one breath. */
  private static final double SYLLABLE_SECONDS = 0.55;

  private static final int VELOCITY = 90;

  /** The last syllable is held twice as long. */
  public double seconds() {
    return (syllables + 1) * SYLLABLE_SECONDS;
  }

  /** The words with their melody. */
  public Song song(SongReader reader, String language) {
    Song song = reader.read("prompt.txt", words.getBytes(UTF_8), language);
    List<MelodyNote> notes = new ArrayList<>();
    for (int step = 0; step < song.steps().size(); step++) {
      int end = step + (step + 1 == song.steps().size() ? 2 : 1);
      notes.add(new MelodyNote(step * SYLLABLE_SECONDS, end * SYLLABLE_SECONDS, key, VELOCITY));
    }
    return song.withMelody(notes);
  }
}
