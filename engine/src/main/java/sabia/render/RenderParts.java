package sabia.render;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.midi.Midi;
import sabia.midi.MidiFile;
import sabia.midi.Score;
import sabia.song.MelodyScore;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.read.Arrangement;
import sabia.song.read.SongReader;

/** What is to be sung, and what is left to instruments. */
record RenderParts(List<PartVoices.Part> parts, Score backing) {
  static RenderParts of(Arrangement arrangement) {
    return new RenderParts(
        arrangement.parts().stream()
            .map(part -> new PartVoices.Part(part.name(), part.song(), MelodyScore.of(part.song())))
            .toList(),
        arrangement.backing());
  }

  /**
   * A lyric on a tune from another file. What one keyboard could have played is sung whole, with
   * its chords, pedal and wheels. Of anything more, one track is sung and the rest are the backing.
   */
  static RenderParts of(Song lyric, SongFile music, @Nullable String track, boolean live) {
    if (track == null && MidiFile.isMidi(music.content())) {
      MidiFile midi = MidiFile.parse(music.name(), music.content());
      List<MidiFile.Track> pitched =
          midi.tracks().stream()
              .filter(each -> each.events().stream().anyMatch(event -> isPitched(event.message())))
              .toList();
      if (live || pitched.isEmpty() || (pitched.size() == 1 && takesTurns(pitched.get(0)))) {
        return whole(lyric, midi, music.name(), live);
      }
    }
    return of(SongReader.lay(lyric, music, track));
  }

  private static RenderParts whole(Song lyric, MidiFile midi, String name, boolean live) {
    Score all =
        new Score(
                midi.tracks().stream().flatMap(each -> each.events().stream()).toList(),
                midi.seconds())
            .untangled();
    if (all.seconds() > Score.MAX_HOURS * 3600) {
      throw new SabiaException(
          "%s lasts more than %d hours; check its tempo, or split it."
              .formatted(name, Score.MAX_HOURS));
    }
    Score drums = all.only(message -> !live && Midi.channel(message) == PartRenderer.DRUM_CHANNEL);
    boolean beats =
        drums.events().stream().anyMatch(event -> Midi.kind(event.message()) == Midi.NOTE_ON);
    return new RenderParts(
        List.of(new PartVoices.Part("Voice", lyric, all)), drums.only(message -> beats));
  }

  /** A player who changes voice slot uses several channels too, but seldom two at once. */
  private static boolean takesTurns(MidiFile.Track track) {
    int[] down = new int[16];
    int allDown = 0;
    int notes = 0;
    int overOthers = 0;
    for (Score.Event event : track.events()) {
      int channel = Midi.channel(event.message());
      if (isPitched(event.message())) {
        notes++;
        overOthers += allDown++ > down[channel]++ ? 1 : 0;
      } else if (Midi.kind(event.message()) == Midi.NOTE_OFF && down[channel] > 0) {
        down[channel]--;
        allDown--;
      }
    }
    return 5 * overOthers < notes;
  }

  private static boolean isPitched(int message) {
    return Midi.kind(message) == Midi.NOTE_ON && Midi.channel(message) != PartRenderer.DRUM_CHANNEL;
  }
}
