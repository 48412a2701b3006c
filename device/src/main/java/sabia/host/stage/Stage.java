package sabia.host.stage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sabia.host.settings.Settings;
import sabia.perform.Instrument;
import sabia.perform.control.Action;
import sabia.perform.position.Position;
import sabia.perform.position.Repertoire;
import sabia.perform.voices.VoiceLineup;
import sabia.song.Song;
import sabia.sound.audio.AudioSource;
import sabia.sound.audio.Buffering;
import sabia.sound.audio.OutputCandidate;
import sabia.sound.audio.OutputCandidates;
import sabia.sound.audio.SpokenWords;
import sabia.sound.audio.WavOutput;
import sabia.sound.keyboard.PortChoice;
import sabia.sound.keyboard.PortKeeper;
import sabia.sound.live.AudioLoop;
import sabia.sound.live.EventInlet;
import sabia.sound.live.EventInlets;
import sabia.sound.live.OutputKeeper;
import sabia.sound.live.PlayCounters;
import sabia.threads.RealTime;
import sabia.threads.RepeatingTask;
import sabia.voice.Voicebank;

/** The running instrument. Any thread but the audio thread may call anything here. */
public final class Stage implements AutoCloseable {
  private static final String BANK_ENDING = ".sabiavoice";
  private static final String NO_PRIORITY =
      "Real-time priority is not permitted, so other programs may break up the sound: give your"
          + " user an rtprio limit of 95, or run Sabiá as its service.";
  private static final String NO_LOCKING =
      "The voices cannot be locked in RAM, so a note may be late when memory is short: give your"
          + " user an unlimited memlock limit, or run Sabiá as its service.";

  private final StageSetup setup;
  private final Instrument instrument;
  private final LiveMixer mixer;
  private final EventInlets inlets = new EventInlets();
  private final EventInlet actions = inlets.open();
  private final AudioLoop loop;
  private final OutputKeeper outputs;
  private final PortKeeper ports;
  private final List<RepeatingTask> tasks = new ArrayList<>();
  private final @Nullable BookmarkKeeper bookmarks;
  private volatile VoiceLineup lineup;
  private volatile Settings settings;
  private volatile List<Voicebank> voices = List.of();
  private volatile List<String> voiceFaults = List.of();
  private String device;

  /** Silent until started. The device and the ports stand in for those of the settings. */
  public Stage(StageSetup setup, Repertoire repertoire, String device, PortChoice choice) {
    this.setup = setup;
    this.device = device;
    settings = setup.settings();
    openVoices();
    lineup = settings.lineup(voices);
    instrument = new Instrument(settings.rules(), repertoire, lineup);
    mixer = new LiveMixer(instrument);
    loop = new AudioLoop(inlets, mixer, mixer);
    Buffering buffering = settings.buffering();
    outputs =
        new OutputKeeper(
            loop, candidates(device, buffering), buffering, mixer::isPaused, setup.log());
    ports = new PortKeeper(choice, inlets, setup.log());
    bookmarks = setup.library() == null ? null : resume(repertoire);
  }

  /** Returns once whatever is plugged in is playing; what is not is waited for. */
  public void start() {
    // Shows the place to come back to, which would otherwise wait for the first period.
    instrument.render(new float[0], new float[0], 0, 0);
    if (!loop.start() && RealTime.LINUX) {
      setup.log().accept(NO_PRIORITY);
    }
    RealTime.hurryPauses();
    tasks.add(RepeatingTask.start("sabia-cards", OutputKeeper.ROUND_MILLIS, outputs::tend));
    tasks.add(RepeatingTask.start("sabia-ports", PortKeeper.ROUND_MILLIS, ports::tend));
    Announcer announcer =
        new Announcer(
            mixer,
            (words, language) -> SpokenWords.of(words, language, setup.folders()),
            setup.log());
    Runnable announce =
        () ->
            announcer.tend(
                instrument.position(), settings.announce() ? settings.rules().volume() : 0);
    tasks.add(RepeatingTask.start("sabia-announce", Announcer.ROUND_MILLIS, announce));
    BookmarkKeeper keeper = bookmarks;
    if (keeper != null) {
      Runnable keep = () -> bookmark().ifPresent(keeper::tend);
      tasks.add(RepeatingTask.start("sabia-place", BookmarkKeeper.ROUND_MILLIS, keep));
    }
    if (!RealTime.lockMemory(BANK_ENDING) && RealTime.LINUX) {
      setup.log().accept(NO_LOCKING);
    }
  }

  /** Plays to this from now on, in place of any card. */
  public void probe(ProbedOutput probe) {
    mixer.probe(probe);
    List<OutputCandidate> only = List.of(new OutputCandidate("the benchmark", buffering -> probe));
    outputs.use(() -> only, settings.buffering());
  }

  public StageSetup setup() {
    return setup;
  }

  /** Only for the methods that it lets any thread call. */
  public Instrument instrument() {
    return instrument;
  }

  /** A way in for the instrument's own keys or switches, to be closed when done. */
  public EventInlet openInlet() {
    return inlets.openBuiltIn();
  }

  public void act(Action action) {
    synchronized (actions) {
      actions.send(System.nanoTime(), action);
    }
  }

  /** The count of periods rises for as long as the audio thread lives, even with no card. */
  public PlayCounters counters() {
    return loop.counters();
  }

  /** The name of the output that is playing. */
  public Optional<String> output() {
    return outputs.current();
  }

  /** The names of the open ports. */
  public List<String> keyboards() {
    return ports.current();
  }

  /** In the order of the line-up. */
  public List<Voicebank> voices() {
    return voices;
  }

  public Settings settings() {
    return settings;
  }

  /** What is wrong now with cards, ports and voices, in sentences. */
  public List<String> faults() {
    List<String> faults = new ArrayList<>(outputs.faults());
    faults.addAll(ports.faults());
    faults.addAll(voiceFaults);
    return faults;
  }

  /** Applies what differs from the settings before. Cards and ports follow within a round. */
  public synchronized void useSettings(Settings next) {
    Settings old = settings;
    settings = next;
    if (!next.rules().equals(old.rules())) {
      instrument.setRules(next.rules());
    }
    if (!next.lineup(voices).equals(lineup)) {
      lineup = next.lineup(voices);
      instrument.setLineup(lineup);
    }
    if (!next.ports().equals(old.ports())) {
      ports.use(next.ports());
    }
    String wanted = next.audioDevice().equals(old.audioDevice()) ? device : next.audioDevice();
    // Opening a file again would empty it.
    boolean resized =
        !next.buffering().equals(old.buffering()) && OutputCandidates.wavFile(device).isEmpty();
    if (resized || !wanted.equals(device)) {
      outputs.use(candidates(wanted, next.buffering()), next.buffering());
      device = wanted;
    }
  }

  /** Takes up the voices that were imported or removed since the start. */
  public synchronized void reloadVoices() {
    openVoices();
    lineup = settings.lineup(voices);
    instrument.setLineup(lineup);
    RealTime.lockMemory(BANK_ENDING);
  }

  /**
   * Hears each message of the keyboards on its reader's thread, which it must not hold up. That
   * thread outranks the audio thread, so it must never wait for it, as {@link Instrument#position}
   * may.
   */
  public void listen(IntConsumer listener) {
    ports.listen(listener);
  }

  /** Shows each stretch of the finished sound to this, on the audio thread, even with no card. */
  public void tap(@Nullable AudioSource tap) {
    mixer.tap(tap);
  }

  public String describe() {
    Position position = instrument.position();
    Song song = position.song();
    List<String> keyboards = keyboards();
    return String.join(
        "; ",
        song == null ? "no songs" : "\"" + song.title() + "\"",
        "voice " + position.voice(),
        keyboards.isEmpty() ? "no keyboard yet" : "keys from " + String.join(", ", keyboards),
        output().map(name -> "sound to " + name).orElse("no sound card yet"));
  }

  private BookmarkKeeper resume(Repertoire repertoire) {
    Path home = setup.folders().home();
    // systemd's folder in RAM, which is writable on a read-only root.
    String runtime = System.getenv().getOrDefault("RUNTIME_DIRECTORY", "");
    BookmarkKeeper keeper =
        new BookmarkKeeper(home, runtime.isEmpty() ? home : Path.of(runtime), setup.log());
    keeper.read().ifPresent(bookmark -> bookmark.open(instrument, repertoire, lineup));
    return keeper;
  }

  private Optional<Bookmark> bookmark() {
    return Bookmark.of(instrument.position(), lineup);
  }

  private void openVoices() {
    List<String> faults = new ArrayList<>();
    voices = List.copyOf(setup.voices().apply(faults::add));
    faults.forEach(setup.log());
    voiceFaults = faults;
  }

  private static Supplier<List<OutputCandidate>> candidates(String device, Buffering buffering) {
    List<OutputCandidate> file =
        OutputCandidates.wavFile(device).map(wav -> WavOutput.candidate(wav, buffering)).stream()
            .toList();
    return () -> file.isEmpty() ? OutputCandidates.find(device) : file;
  }

  /** Producers go first, since they may be waiting for the audio thread. */
  @Override
  public void close() {
    tasks.forEach(RepeatingTask::close);
    ports.close();
    outputs.close();
    loop.close();
    BookmarkKeeper keeper = bookmarks;
    if (keeper != null) {
      bookmark().ifPresent(keeper::save);
    }
  }
}
