package sabia.sound.server;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.link.CommandReceiver;
import sabia.link.PeerWatch;
import sabia.link.SharedMemory;
import sabia.link.SharedMemory.Word;
import sabia.link.SoundCommand;
import sabia.link.StatusWriter;
import sabia.perform.Instrument;
import sabia.perform.control.PlayingRules;
import sabia.perform.position.Repertoire;
import sabia.perform.voices.VoiceLineup;
import sabia.sound.live.AudioLoop;
import sabia.sound.live.EventInlet;
import sabia.sound.live.EventInlets;
import sabia.threads.BackgroundValue;
import sabia.threads.RealTime;

/** Obeys the host, on the thread that calls {@link #serve}. It never waits for it. */
public final class SoundServer implements AutoCloseable {
  private static final long ROUND_NANOS = 4_000_000;
  private static final long EAGER_ROUND_NANOS = 500_000;
  private static final String BANK_ENDING = ".sabiavoice";
  private static final String NO_LOCKING =
      "The voices cannot be locked in RAM, so a note may be late when memory is short: give your"
          + " user an unlimited memlock limit, or run Sabiá as its service.";

  private final SharedMemory memory;
  private final boolean ownsProcess;
  private final Consumer<String> log;
  private final int life;
  private final Instrument instrument =
      new Instrument(PlayingRules.DEFAULT, Repertoire.EMPTY, VoiceLineup.EMPTY);
  private final HeldSongs songs = new HeldSongs();
  private final HeldVoices voices = new HeldVoices();
  private final LiveMixer mixer;
  private final StatusWriter status;
  private final GarbageBudget budget;
  private final HeldBacking backing;
  private final SoundDevices devices;
  private final CommandReceiver commands;
  private final PeerWatch host;
  private final IntConsumer pageEvents;
  private @Nullable SabiaException failure;
  private @Nullable BackgroundValue<WarmUp> warmUp;
  private VoiceLineup lineup = VoiceLineup.EMPTY;
  private int beats;
  private volatile boolean playing;
  private volatile boolean closed;

  /** Unless it {@code ownsProcess}, it leaves the heap, systemd and the locking of memory alone. */
  public SoundServer(SharedMemory memory, boolean ownsProcess, Consumer<String> log) {
    this.memory = memory;
    this.ownsProcess = ownsProcess;
    this.log = log;
    life = memory.get(Word.LIFE) + 1;
    mixer = new LiveMixer(instrument, memory.sound);
    status = new StatusWriter(memory.status, songs::keyOf);
    budget = new GarbageBudget(mixer, memory);
    backing = new HeldBacking(instrument, status, log);
    EventInlets inlets = new EventInlets();
    AudioLoop loop = new AudioLoop(inlets, mixer, mixer, this::afterPeriod);
    devices = new SoundDevices(loop, inlets, mixer, budget, memory, log);
    commands =
        new CommandReceiver(memory.commands, life, budget::makeRoom, this::obey, this::refuse);
    host = PeerWatch.ofHost(memory, log);
    EventInlet page = inlets.openBuiltIn();
    pageEvents = event -> page.sendIfValid(System.nanoTime(), event);
    instrument.setTape(memory.takes);
    memory.events.skipAll();
    memory.set(Word.SONGS, 0);
    memory.set(Word.SOUND_PID, (int) ProcessHandle.current().pid());
    memory.set(Word.LIFE, life);
  }

  /** Returns once it is closed. If it cannot start to play, it throws a {@link SabiaException}. */
  public void serve() {
    while (!closed) {
      boolean busy = round();
      if (!busy) {
        LockSupport.parkNanos(playing ? ROUND_NANOS : EAGER_ROUND_NANOS);
      }
    }
  }

  private synchronized boolean round() {
    boolean busy = !closed && commands.takeNext();
    if (failure != null) {
      throw failure;
    }
    if (playing && !closed) {
      // The page's keys come after the commands before them, unless those must wait.
      if (!busy) {
        SharedMemory.drain(memory.events, pageEvents);
      }
      devices.report(backing.fault());
      budget.tend();
      host.tend();
    }
    return busy;
  }

  /** On the audio thread, once the card has the period. */
  private void afterPeriod() {
    instrument.showOn(status);
    memory.set(Word.KEYS, mixer.keys());
    memory.set(Word.SOUND_BEATS, ++beats);
  }

  private void refuse(String why) {
    log.accept("A bug in Sabiá lost a change on its way to the sound; please report " + why + ".");
  }

  private void obey(SoundCommand command) {
    if (command instanceof SoundCommand.AddSong add) {
      songs.add(add);
    } else if (command instanceof SoundCommand.UseSongs use) {
      instrument.setRepertoire(songs.use(use));
      memory.set(Word.SONGS, use.digest());
    } else if (command instanceof SoundCommand.UseVoices use) {
      useVoices(use);
    } else if (command instanceof SoundCommand.UseRules use) {
      instrument.setRules(use.rules());
    } else if (command instanceof SoundCommand.UseDevices use) {
      devices.use(use);
    } else if (command instanceof SoundCommand.StartPlaying start) {
      start(start);
    } else if (command instanceof SoundCommand.UseBacking use) {
      songs.find(use.song()).ifPresent(song -> backing.use(song, use));
    } else if (command instanceof SoundCommand.Say say) {
      mixer.say(say.samples(), say.volume(), say.keys());
    } else if (command instanceof SoundCommand.GoTo place) {
      instrument.goTo(place.setList(), place.program(), place.step());
    } else if (command instanceof SoundCommand.PlayFrom from) {
      instrument.playFrom(from.step(), from.autoSing());
    } else if (command instanceof SoundCommand.LoopSteps section) {
      instrument.loop(section.firstStep(), section.endStep());
    } else if (command instanceof SoundCommand.ChooseSlot choice) {
      instrument.chooseSlot(choice.slot());
    } else if (command instanceof SoundCommand.ChooseVoice choice) {
      instrument.chooseVoice(choice.name());
    }
  }

  private void useVoices(SoundCommand.UseVoices use) {
    lineup = voices.use(use, playing ? log : hostTellsItToo -> {});
    instrument.setLineup(lineup);
    devices.voicesAreFaulty(use.faulty());
    if (playing && ownsProcess && voices.gainedAny()) {
      RealTime.lockMemory(BANK_ENDING);
    } else if (!playing && warmUp == null && !lineup.voices().isEmpty()) {
      VoiceLineup first = lineup;
      warmUp = new BackgroundValue<>("sabia-warm-up", () -> WarmUp.play(first));
    }
  }

  private void start(SoundCommand.StartPlaying start) {
    if (playing) {
      return;
    }
    if (warmUp != null) {
      warmUp.get().tryVoices(lineup);
      warmUp = null;
    }
    // Shows the place to come back to, which would otherwise wait for the first period.
    instrument.render(new float[0], new float[0], 0, 0);
    instrument.showOn(status);
    try {
      devices.prepare(/* again= */ memory.get(Word.READY) != 0);
    } catch (SabiaException e) {
      failure = e;
      return;
    }
    if (ownsProcess) {
      budget.start();
    }
    devices.start(start.wiring(), ownsProcess);
    backing.start();
    if (ownsProcess && !RealTime.lockMemory(BANK_ENDING) && RealTime.LINUX) {
      log.accept(NO_LOCKING);
    }
    devices.report(null);
    playing = true;
    memory.set(Word.PLAYING_LIFE, life);
  }

  /** A host that has been stopped cannot see that the launcher has gone, so it is killed here. */
  @Override
  public void close() {
    closed = true;
    if (ownsProcess && PeerWatch.isOrphan()) {
      host.kill();
    }
    synchronized (this) {
      if (playing) {
        playing = false;
        devices.close();
        backing.close();
      }
    }
  }
}
