package sabia.song;

import java.util.ArrayList;
import java.util.List;
import sabia.SabiaException;
import sabia.midi.Midi;
import sabia.midi.Score;
import sabia.midi.Score.Event;

/** A song's own melody as MIDI messages, on the first channel. */
public final class MelodyScore {
  private MelodyScore() {}

  public static Score of(Song song) {
    if (song.melody().isEmpty()) {
      throw new SabiaException(
          "\"" + song.title() + "\" has no melody; write one in the song, or give a MIDI file.");
    }
    List<Event> events = new ArrayList<>();
    for (MelodyNote note : song.melody()) {
      int velocity = Math.max(1, note.velocity());
      events.add(new Event(note.startSeconds(), Midi.pack(Midi.NOTE_ON, note.key(), velocity)));
      events.add(new Event(note.endSeconds(), Midi.pack(Midi.NOTE_OFF, note.key(), 0)));
    }
    return new Score(events, 0).untangled().withinLimit("\"" + song.title() + "\"");
  }
}
