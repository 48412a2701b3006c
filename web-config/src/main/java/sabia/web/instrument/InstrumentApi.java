package sabia.web.instrument;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import sabia.perform.InstrumentControl;
import sabia.perform.control.Action;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.voice.Voicebank;

/** The running instrument, as the page needs it. Several threads call it at once. */
public interface InstrumentApi {
  /**
   * How the devices stand.
   *
   * @param card null while there is none
   * @param xruns gaps in the sound since the start
   * @param delayMillis from the writing of a period to its being heard
   * @param faults what is wrong now, a sentence each
   */
  record Health(
      @Nullable String card,
      List<String> keyboards,
      long xruns,
      double delayMillis,
      List<String> faults) {}

  /** A device that is plugged in: what a setting calls it, and what a person does. */
  record Device(String value, String name) {}

  InstrumentControl instrument();

  void act(Action action);

  /** Plays a packed MIDI message. */
  void play(int message);

  /** Hears the real keyboards' messages, and never those of the page. */
  void listen(IntConsumer listener);

  /** The latest sound not yet taken, as 48 kHz 16-bit little-endian stereo. For one thread. */
  ByteBuffer takeSound();

  /** Prepares a song, in such a way that even a large one costs the sound nothing. */
  Song prepare(SongFile file, @Nullable String language);

  Health health();

  List<Device> cards();

  List<Device> keyboards();

  List<Voicebank> voices();

  /** The names that the style setting may have. */
  List<String> styles();

  /** By dotted name, as {@code playing.volume}. */
  Map<String, Object> settings();

  /**
   * Saves and applies all the values, or throws a {@link sabia.SabiaException} and does neither.
   */
  void change(Map<String, ? extends @Nullable Object> values);

  /** The settings file, for a backup. */
  String settingsText();

  void restoreSettings(String text);
}
