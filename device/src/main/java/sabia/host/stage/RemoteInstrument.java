package sabia.host.stage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import sabia.link.SharedMemory;
import sabia.link.SharedMemory.Word;
import sabia.link.SoundCommand;
import sabia.link.SoundStatus;
import sabia.perform.InstrumentControl;
import sabia.perform.control.PlayingRules;
import sabia.perform.position.Position;
import sabia.perform.position.Repertoire;
import sabia.perform.transport.Playback;
import sabia.perform.voices.VoiceLineup;
import sabia.song.Song;
import sabia.sound.gpio.Wiring;

/**
 * The sound process's instrument, for any of the host's threads. A call that moves it returns once
 * {@link #position} shows that, or after a moment if the sound process is not answering.
 */
public final class RemoteInstrument implements InstrumentControl {
  private static final long PATIENCE_NANOS = 250_000_000;
  private static final long LOOK_NANOS = 500_000;

  private record Open(long key, @Nullable Song song) {}

  private final SharedMemory memory;
  private final SoundHandover handover;
  private volatile KeyedSongs songs = KeyedSongs.NONE;
  private volatile SoundStatus status = SoundStatus.NONE;

  /** Remembered for the moment after an edit, when the sound process still has the old song. */
  private volatile Open open = new Open(0, null);

  RemoteInstrument(SharedMemory memory) {
    this.memory = memory;
    handover = new SoundHandover(memory);
  }

  @Override
  public Position position() {
    SoundStatus now = status();
    KeyedSongs all = songs;
    KeyedSongs.Listed place = new KeyedSongs.Listed(now.setList(), now.program());
    Song song = all.song(now.song());
    Open last = open;
    if (song != null) {
      open = new Open(now.song(), song);
      // The sound process may not have the latest set lists yet.
      place = all.find(now.song(), place);
    } else {
      song = last.key() == now.song() ? last.song() : all.at(now.setList(), now.program());
    }
    return new Position(
        place.setList(),
        place.program(),
        song,
        song == null ? 0 : Math.min(now.step(), song.steps().size()),
        now.sung(),
        now.looping(),
        now.slot(),
        now.voice());
  }

  @Override
  public Playback playback() {
    return status().playback();
  }

  @Override
  public boolean pedalHoldsWords() {
    return status().pedalHoldsWords();
  }

  /**
   * While it sounds, and has taken many changes since its last pause, the sound process gets those
   * that leave the open song alone only at the next pause, or when a song is asked for here.
   */
  @Override
  public void setRepertoire(Repertoire repertoire) {
    synchronized (handover) {
      songs = songs.revised(repertoire);
      handover.want(songs);
    }
    if (lacksOpenSong() && memory.get(Word.PLAYING_LIFE) != 0) {
      await();
    }
  }

  @Override
  public void goTo(int setList, int program, int step) {
    order(new SoundCommand.GoTo(setList, program, step), /* withSongs= */ true);
  }

  @Override
  public void playFrom(int step, boolean autoSing) {
    order(new SoundCommand.PlayFrom(step, autoSing), /* withSongs= */ false);
  }

  @Override
  public void loop(int firstStep, int endStep) {
    order(new SoundCommand.LoopSteps(firstStep, endStep), /* withSongs= */ false);
  }

  @Override
  public void chooseSlot(int slot) {
    order(new SoundCommand.ChooseSlot(slot), /* withSongs= */ false);
  }

  @Override
  public void chooseVoice(String name) {
    order(new SoundCommand.ChooseVoice(name), /* withSongs= */ false);
  }

  /** Gives a song of {@link #position} a file of the backing cache, or else a click, or neither. */
  public void setBacking(Song song, @Nullable Path file, long @Nullable [] beatFrames) {
    Long key = songs.keyOf(song);
    if (key != null) {
      handover.want(new SoundCommand.UseBacking(key, file, beatFrames));
      await();
    }
  }

  /** Lets the sound process warm up on a voice, while the host reads everything else. */
  public void warmUpOn(Path bank) {
    handover.wantFirst(
        new SoundCommand.UseVoices(List.of(fileOf(bank)), VoiceLineup.EMPTY.slots(), false));
    catchUp();
  }

  Repertoire repertoire() {
    return songs.repertoire();
  }

  void setRules(PlayingRules rules) {
    handover.want(new SoundCommand.UseRules(rules));
  }

  void setVoices(Collection<Path> files, List<VoiceLineup.Slot> slots, boolean faulty) {
    List<SoundCommand.BankFile> banks = new ArrayList<>();
    for (Path file : files) {
      banks.add(fileOf(file));
    }
    handover.want(new SoundCommand.UseVoices(banks, slots, faulty));
  }

  void setDevices(SoundCommand.UseDevices devices) {
    handover.want(devices);
  }

  void say(float[] samples, float volume, int keys) {
    order(new SoundCommand.Say(samples, volume, keys), /* withSongs= */ false);
  }

  /** Returns once a key will sound. {@code place} is run before each new sound process starts. */
  void start(Wiring wiring, Runnable place) {
    handover.want(new SoundCommand.StartPlaying(wiring), place);
    do {
      catchUp();
      LockSupport.parkNanos(LOOK_NANOS);
    } while (memory.get(Word.LIFE) == 0 || memory.get(Word.PLAYING_LIFE) != memory.get(Word.LIFE));
  }

  /** Sends what is missing, and returns whether all has been obeyed. */
  boolean catchUp() {
    return handover.catchUp(lacksOpenSong());
  }

  /** Returns once what was asked has been obeyed, and a period played with it. */
  void await() {
    // A start is being prepared, and no period can come before it.
    if (Thread.holdsLock(handover) || memory.get(Word.PLAYING_LIFE) == 0) {
      return;
    }
    long limitNanos = System.nanoTime() + PATIENCE_NANOS;
    while (!catchUp() && System.nanoTime() - limitNanos < 0) {
      LockSupport.parkNanos(LOOK_NANOS);
    }
    // The period that is being made may have begun too early.
    int beats = memory.get(Word.SOUND_BEATS);
    while (memory.get(Word.SOUND_BEATS) - beats < 2 && System.nanoTime() - limitNanos < 0) {
      LockSupport.parkNanos(LOOK_NANOS);
    }
  }

  private void order(SoundCommand command, boolean withSongs) {
    synchronized (handover) {
      handover.catchUp(withSongs);
      handover.send(command);
    }
    await();
  }

  private boolean lacksOpenSong() {
    return songs.song(status().song()) == null;
  }

  private SoundStatus status() {
    SoundStatus read = SoundStatus.read(memory.status);
    if (read != null) {
      status = read;
    }
    return read == null ? status : read;
  }

  private static SoundCommand.BankFile fileOf(Path bank) {
    return new SoundCommand.BankFile(bank.toAbsolutePath(), bank.toFile().lastModified());
  }
}
