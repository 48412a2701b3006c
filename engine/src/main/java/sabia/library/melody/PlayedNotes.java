package sabia.library.melody;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import sabia.SabiaException;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.Step;
import sabia.song.read.SongReader;
import sabia.voice.label.SungNote;

/** Reads a melody that was played: a take, or any MIDI file. */
final class PlayedNotes {
  private PlayedNotes() {}

  /**
   * The notes on their own syllables, if the file has the lyric's words from its start, as a take
   * has.
   */
  static Optional<List<SungNote>> onTheirWords(SongReader reader, SongFile file, Song lyric) {
    Song played;
    try {
      played = reader.read(file, lyric.language());
    } catch (SabiaException wordless) {
      return Optional.empty();
    }
    List<Step> steps = lyric.steps();
    List<SungNote> notes = new ArrayList<>();
    int step = -1;
    for (int i = 0; i < played.melody().size(); i++) {
      Step sung = played.steps().get(i);
      if (!sung.hold() || step < 0) {
        do {
          step++;
        } while (step < steps.size() && steps.get(step).hold());
        if (step == steps.size()) {
          break;
        } else if (!letters(steps.get(step)).equals(letters(sung))) {
          return Optional.empty();
        }
      }
      notes.add(note(step, played.melody().get(i)));
    }
    return notes.isEmpty() ? Optional.empty() : Optional.of(notes);
  }

  /** The file's tune, in which each note counts as a step, for the words to be fitted to. */
  static List<SungNote> tune(SongFile file, Song lyric) {
    List<MelodyNote> tune = SongReader.lay(lyric, file, null).lead().melody();
    return IntStream.range(0, tune.size()).mapToObj(i -> note(i, tune.get(i))).toList();
  }

  private static SungNote note(int step, MelodyNote note) {
    return new SungNote(step, note.startSeconds(), note.endSeconds(), note.key());
  }

  private static String letters(Step step) {
    return Normalizer.normalize(step.text(), Normalizer.Form.NFD)
        .replaceAll("\\P{L}", "")
        .toLowerCase(Locale.ROOT);
  }
}
