package sabia.song.read;

import java.util.ArrayList;
import java.util.List;
import sabia.midi.Score;
import sabia.song.Song;
import sabia.song.SongChoices;

/**
 * All that a file holds, on one timeline.
 *
 * @param parts the sung parts, the lead first; never empty
 * @param backing what none of them sings, for a General MIDI synthesizer; it may have no events
 */
public record Arrangement(List<Part> parts, Score backing) {
  /** A sung part, by the name that the file gives it. */
  public record Part(String name, Song song) {}

  public Arrangement {
    parts = List.copyOf(parts);
  }

  /**
   * As the library keeps the song: with its words, key, voice and tempo.
   *
   * @param stored the lead, as it was prepared from this same file
   * @param leads false if another part has been made the lead, so that only key and tempo apply
   */
  public Arrangement as(Song stored, boolean leads) {
    SongChoices chosen = stored.choices();
    SongChoices ofOthers =
        new SongChoices(chosen.transpose(), null, null, chosen.tempoPercent(), null);
    List<Part> all = new ArrayList<>();
    for (Part part : parts) {
      all.add(
          new Part(
              part.name(), leads && all.isEmpty() ? stored : part.song().withChoices(ofOthers)));
    }
    return new Arrangement(all, atTempo(backing, chosen.tempoPercent()));
  }

  public static Score atTempo(Score score, int percent) {
    double stretch = (double) SongChoices.WRITTEN_TEMPO / percent;
    return new Score(
        score.events().stream()
            .map(event -> new Score.Event(event.seconds() * stretch, event.message()))
            .toList(),
        score.seconds() * stretch);
  }

  public Song lead() {
    return parts.get(0).song();
  }
}
