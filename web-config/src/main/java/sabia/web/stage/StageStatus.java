package sabia.web.stage;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sabia.perform.position.Position;
import sabia.perform.transport.Playback;
import sabia.song.Song;
import sabia.web.access.PairedPhones;
import sabia.web.instrument.InstrumentApi;
import sabia.web.instrument.MediaApi;
import sabia.web.instrument.RepertoireSync;

/**
 * All that a stage shows but the lyric's words.
 *
 * @param syllable how many have been sung, in all songs
 * @param clock stopped, play-along or auto-sing
 * @param pedalHoldsWords whether several keys have lately stayed on one syllable under the pedal
 * @param loopEnd one past the last step of the section that is repeated; 0 if there is none
 * @param delayMillis the card's, to half a millisecond, so that a wobble is not sent to every page
 * @param lyric differs whenever the open song's words may
 * @param library differs whenever the songs or set lists may
 * @param settings differs whenever the settings or the voices do
 */
public record StageStatus(
    @Nullable String song,
    @Nullable String songId,
    String voice,
    long syllable,
    long xruns,
    int setList,
    int program,
    int step,
    boolean looping,
    boolean melody,
    String clock,
    int clockSeconds,
    String backing,
    boolean recording,
    int channel,
    boolean pedalHoldsWords,
    @Nullable String card,
    List<String> keyboards,
    List<String> faults,
    int lyric,
    int library,
    int settings,
    int loopFirst,
    int loopEnd,
    double delayMillis) {

  /** Reads it off the instrument. */
  public record Reader(
      InstrumentApi stage, MediaApi media, RepertoireSync repertoire, PairedPhones phones)
      implements Supplier<StageStatus> {
    @Override
    public StageStatus get() {
      Position position = stage.instrument().position();
      Song song = position.song();
      Playback playback = stage.instrument().playback();
      InstrumentApi.Health health = stage.health();
      RepertoireSync.View view = repertoire.view();
      return new StageStatus(
          song == null ? null : song.title(),
          view.idAt(position).orElse(null),
          position.voice(),
          position.sung(),
          health.xruns(),
          position.setList(),
          position.program(),
          position.step(),
          position.looping(),
          song != null && !song.melody().isEmpty(),
          playback.state().name().toLowerCase(Locale.ROOT).replace('_', '-'),
          (int) Math.max(0, playback.seconds()),
          media.backing(),
          playback.recording(),
          position.slot() + 1,
          stage.instrument().pedalHoldsWords(),
          health.card(),
          health.keyboards(),
          Stream.of(health.faults(), view.library().faults(), phones.faults())
              .flatMap(List::stream)
              .toList(),
          System.identityHashCode(song),
          view.edition(),
          Objects.hash(stage.settings(), stage.voices()),
          playback.loopFirst(),
          playback.loopEnd(),
          Math.rint(2 * health.delayMillis()) / 2);
    }
  }
}
