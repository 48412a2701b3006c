package sabia.song.format.text;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.song.MelodyNote;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongInput;

/**
 * A tune as text: {@code C4 F#4:1/2 r:1.5 |} is two notes and a rest, with lengths in beats. A note
 * that starts with {@code _} holds the syllable before it.
 */
final class MelodyText {
  private static final Pattern NOTE =
      Pattern.compile(
          "(?:[rR]|(?<slur>_?)(?<letter>[A-Ga-g])(?<accidental>[#♯b♭]?)(?<octave>[0-8]))"
              + "(?::(?<beats>\\d{1,3}(?:[.,]\\d{1,4})?)(?:/(?<parts>[1-9]\\d?))?)?");
  private static final String SEMITONES = "c d ef g a b";
  private static final int VELOCITY = 100;
  private static final int MAX_BEATS = 64;

  private MelodyText() {}

  static SongDraft.Melody parse(String text, int beatsPerMinute, SongInput input, int firstLine) {
    List<MelodyNote> notes = new ArrayList<>();
    List<Integer> notesOfSteps = new ArrayList<>();
    double secondsPerBeat = 60.0 / beatsPerMinute;
    List<Double> barStarts = new ArrayList<>(List.of(0.0));
    double beat = 0;
    int line = firstLine;
    for (String row : text.lines().toList()) {
      for (String word : row.replace("|", " | ").strip().split("\\s+", -1)) {
        if (word.equals("|") && barStarts.get(barStarts.size() - 1) < beat * secondsPerBeat) {
          barStarts.add(beat * secondsPerBeat);
        }
        if (word.isEmpty() || word.equals("|")) {
          continue;
        }
        Matcher note = NOTE.matcher(word);
        double beats = note.matches() ? beats(note) : 0;
        if (beats <= 0 || beats > MAX_BEATS) {
          throw input.fault(
              line,
              "%s is not a note; write one such as C4, F#4:1/2 or r:2, of up to %d beats."
                  .formatted(quote(word), MAX_BEATS));
        }
        if (note.group("letter") != null) {
          boolean slurred = !note.group("slur").isEmpty() && !notes.isEmpty();
          notesOfSteps.add(slurred ? notesOfSteps.remove(notesOfSteps.size() - 1) + 1 : 1);
          notes.add(
              new MelodyNote(
                  beat * secondsPerBeat, (beat + beats) * secondsPerBeat, key(note), VELOCITY));
        }
        beat += beats;
      }
      line++;
    }
    if (notes.isEmpty()) {
      throw input.fault(firstLine, "the melody has no notes; add some, or remove it.");
    }
    return new SongDraft.Melody(notes, notesOfSteps, beat * secondsPerBeat, barStarts, firstLine);
  }

  private static double beats(Matcher note) {
    String beats = note.group("beats");
    String parts = note.group("parts");
    return (beats == null ? 1 : Double.parseDouble(beats.replace(',', '.')))
        / (parts == null ? 1 : Integer.parseInt(parts));
  }

  private static int key(Matcher note) {
    String accidental = note.group("accidental");
    return 12 * (Integer.parseInt(note.group("octave")) + 1)
        + SEMITONES.indexOf(Character.toLowerCase(note.group("letter").charAt(0)))
        + (accidental.isEmpty() ? 0 : "#♯".contains(accidental) ? 1 : -1);
  }
}
