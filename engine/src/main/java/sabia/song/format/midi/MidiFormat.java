package sabia.song.format.midi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sabia.midi.Midi;
import sabia.midi.MidiFile;
import sabia.midi.Score;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.song.draft.DraftNote;
import sabia.song.draft.DraftTrack;
import sabia.song.draft.MelodyFinder;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongFormat;
import sabia.song.draft.SongInput;
import sabia.song.draft.Underlay;

/** Standard MIDI Files, with lyric events or Soft Karaoke's text events, or with no words. */
public final class MidiFormat implements SongFormat {
  private static final int TRACK_NAME = 3;

  @Override
  public boolean recognises(SongInput input) {
    return MidiFile.isMidi(input.bytes());
  }

  @Override
  public void read(SongInput input, SongDraft draft) {
    MidiFile file = MidiFile.parse(input.name(), input.bytes());
    if (file.tracks().stream().mapToInt(track -> track.texts().size()).sum() > Song.MAX_STEPS) {
      throw input.tooManySyllables();
    }
    MidiWords words = new MidiWords(file);
    words.readHeadings(draft);
    draft.seconds = file.seconds();
    draft.barStarts = file.barStarts();
    Map<Integer, List<Underlay.Timed>> lyrics = words.byTrack();
    draft.wordsAreUnmarked =
        lyrics.values().stream()
                .flatMap(List::stream)
                .noneMatch(word -> word.words().gap() == DraftNote.Gap.NONE)
            && !words.hasSpaces();
    for (int i = 0; i < file.tracks().size(); i++) {
      MidiFile.Track track = file.tracks().get(i);
      String name = words.first(track, TRACK_NAME);
      List<DraftTrack> tracks = tracks(i + 1, name, track, draft);
      if (i == 0
          && tracks.isEmpty()
          && !words.hasTitle()
          && !name.matches(
              "(?i)(soft karaoke|untitled|(control|conductor|tempo)( track)?|track ?\\d*)")) {
        draft.name(name);
      }
      List<Underlay.Timed> own = lyrics.getOrDefault(i, List.of());
      // A lone lyric may stand in any track, so only several are each taken for their own track's.
      if (lyrics.size() > 1 && !own.isEmpty() && !tracks.isEmpty()) {
        DraftTrack tune = MelodyFinder.byWords(tracks, own);
        tracks.set(tracks.indexOf(tune), tune.singing(Underlay.of(own, tune.tune(), draft)));
      } else if (own.size() > draft.looseWords.size()) {
        draft.looseWords = own;
      }
      draft.tracks.addAll(tracks);
    }
    if (draft.tracks.isEmpty()) {
      throw input.fault("has no notes; export it again, with its melody.");
    }
    if (draft.tracks.stream().anyMatch(draftTrack -> !draftTrack.cues().isEmpty())) {
      draft.looseWords = List.of();
    }
  }

  /** One for each channel on which the track has notes. */
  private static List<DraftTrack> tracks(
      int number, String name, MidiFile.Track track, SongDraft draft) {
    Map<Integer, List<MelodyNote>> notes = new TreeMap<>();
    Map<Integer, Deque<Score.Event>> down = new TreeMap<>();
    for (Score.Event event : track.events()) {
      int message = event.message();
      int kind = Midi.kind(message);
      if (kind != Midi.NOTE_ON && kind != Midi.NOTE_OFF) {
        draft.controls.add(event);
        continue;
      }
      Deque<Score.Event> same =
          down.computeIfAbsent(
              Midi.channel(message) << 7 | Midi.data1(message), key -> new ArrayDeque<>(2));
      if (kind == Midi.NOTE_ON) {
        same.add(event);
      } else if (!same.isEmpty()) {
        add(notes, same.remove(), event.seconds());
      }
    }
    down.values().forEach(left -> left.forEach(on -> add(notes, on, draft.seconds)));
    List<DraftTrack> tracks = new ArrayList<>();
    notes.forEach(
        (channel, played) -> {
          String own = notes.size() == 1 ? name : "Channel " + (channel + 1);
          // A file of one track has its parts in channels, so those are what the user counts.
          tracks.add(
              new DraftTrack(
                  number == 1 && notes.size() > 1 ? channel + 1 : number,
                  own,
                  channel,
                  played,
                  List.of()));
        });
    return tracks;
  }

  private static void add(Map<Integer, List<MelodyNote>> notes, Score.Event on, double endSeconds) {
    notes
        .computeIfAbsent(Midi.channel(on.message()), channel -> new ArrayList<>())
        .add(
            new MelodyNote(
                on.seconds(), endSeconds, Midi.data1(on.message()), Midi.data2(on.message())));
  }
}
