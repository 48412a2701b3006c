package sabia.link;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sabia.perform.control.PlayingRules;
import sabia.perform.voices.VoiceLineup;
import sabia.sound.audio.Buffering;
import sabia.sound.gpio.Wiring;
import sabia.sound.keyboard.PortChoice;

/** What the host tells the sound process, which obeys in order. Songs go by a key. */
@SuppressWarnings("ArrayRecordComponent") // Only ever encoded.
public sealed interface SoundCommand {
  /** A song for the {@link UseSongs} that follows, as {@link sabia.library.SongCodec} has it. */
  record AddSong(long key, byte[] prepared) implements SoundCommand {}

  /** A set list. */
  record SongKeys(String name, long[] keys) {}

  /** All the songs from now on. Any other that was added is forgotten. */
  record UseSongs(List<SongKeys> setLists, int digest) implements SoundCommand {}

  /** A voicebank, which is another once its file has been replaced. */
  record BankFile(Path path, long modifiedMillis) {}

  /**
   * The voices. The first such command also warms the process up.
   *
   * @param faulty whether some other voice would not open, which the LED shows
   */
  record UseVoices(List<BankFile> banks, List<VoiceLineup.Slot> slots, boolean faulty)
      implements SoundCommand {}

  /** The playing settings. */
  record UseRules(PlayingRules rules) implements SoundCommand {}

  /** Where the sound goes, and the keys come from. */
  record UseDevices(String output, Buffering buffering, PortChoice ports) implements SoundCommand {}

  /** Opens the devices and plays, with all that came before. */
  record StartPlaying(Wiring wiring) implements SoundCommand {}

  /** A file of the backing cache; or else the beats of a click; or else no backing. */
  record UseBacking(long song, @Nullable Path file, long @Nullable [] beatFrames)
      implements SoundCommand {}

  /** Speaks, unless or until the count of keys has moved on. */
  record Say(float[] samples, float volume, int keys) implements SoundCommand {}

  /** This and those below are the calls of {@link sabia.perform.InstrumentControl}. */
  record GoTo(int setList, int program, int step) implements SoundCommand {}

  /** Starts the clock. */
  record PlayFrom(int step, boolean autoSing) implements SoundCommand {}

  /** Repeats a section. */
  record LoopSteps(int firstStep, int endStep) implements SoundCommand {}

  /** Chooses a voice slot. */
  record ChooseSlot(int slot) implements SoundCommand {}

  /** Fills that slot. */
  record ChooseVoice(String name) implements SoundCommand {}
}
