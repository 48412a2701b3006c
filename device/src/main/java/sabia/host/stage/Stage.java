package sabia.host.stage;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.host.settings.Settings;
import sabia.link.SharedMemory.Word;
import sabia.link.SoundCommand.UseDevices;
import sabia.perform.control.Action;
import sabia.perform.position.Position;
import sabia.perform.position.Repertoire;
import sabia.perform.voices.VoiceLineup;
import sabia.song.Song;
import sabia.sound.keyboard.PortChoice;
import sabia.sound.live.EventInlet;
import sabia.style.Style;
import sabia.take.capture.TakeRing;
import sabia.threads.RepeatingTask;
import sabia.voice.Voicebank;
import sabia.voice.catalog.LearnedStyles;

/** The running instrument, as the host has it. Any thread may call anything here. */
public final class Stage implements AutoCloseable {
  private final StageSetup setup;
  private final SoundLink link;
  private final RemoteInstrument instrument;
  private final List<RepeatingTask> tasks = new ArrayList<>();
  private final @Nullable BookmarkKeeper bookmarks;
  private volatile VoiceLineup lineup;
  private volatile Settings settings;
  private volatile List<Voicebank> voices = List.of();
  private volatile List<String> voiceFaults = List.of();
  private List<Style> learnedStyles = List.of();
  private final Set<String> damagedStyles = new HashSet<>();
  private UseDevices devices;

  /** Silent until started. The device and the ports stand in for those of the settings. */
  public Stage(
      StageSetup setup, SoundLink link, Repertoire repertoire, String device, PortChoice ports) {
    this.setup = setup;
    this.link = link;
    instrument = link.instrument();
    settings = setup.settings();
    // The page may have chosen others since the command line did.
    UseDevices inUse = link.isAgain() ? link.report().devices() : null;
    devices = inUse != null ? inUse : new UseDevices(device, settings.buffering(), ports);
    instrument.setDevices(devices);
    instrument.setRepertoire(repertoire);
    lineup = VoiceLineup.EMPTY;
    reloadStyles();
    bookmarks = setup.library() == null ? null : bookmarkKeeper(setup);
  }

  /**
   * Returns once whatever is plugged in is playing; what is not is waited for.
   *
   * @param banks the voices' files, by name and in order. Only the sound process need open them
   *     before a key can sound, so the host has none until {@link #reloadVoices}
   * @param voice is sung with at first, whatever was before
   */
  public void start(Map<String, Path> banks, @Nullable String voice) {
    lineup = new VoiceLineup(List.of(), settings.slots(List.copyOf(banks.keySet())));
    instrument.setVoices(banks.values(), lineup.slots(), /* faulty= */ false);
    Optional<Bookmark> saved = bookmarks == null ? Optional.empty() : bookmarks.read();
    instrument.start(settings.wiring(), () -> resume(saved, voice));
    Announcer announcer =
        new Announcer(
            () -> link.memory().get(Word.KEYS),
            instrument::say,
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
  }

  public StageSetup setup() {
    return setup;
  }

  public RemoteInstrument instrument() {
    return instrument;
  }

  public void act(Action action) {
    link.send(EventInlet.eventOf(action));
  }

  /** Plays a packed MIDI message, as from the instrument's own keys. */
  public void play(int message) {
    link.send(message);
  }

  /** How many gaps there have been in the sound. */
  public long underruns() {
    return link.memory().get(Word.UNDERRUNS);
  }

  /** From the writing of a period to its being heard, as the card's driver has it. */
  public double delayMillis() {
    return link.memory().get(Word.DELAY_MICROS) / 1000.0;
  }

  /** Rises each time that the sound process is started again. */
  public int life() {
    return link.memory().get(Word.LIFE);
  }

  /** The name of the output that is playing. */
  public Optional<String> output() {
    return Optional.ofNullable(link.report().output());
  }

  /** The names of the open ports. */
  public List<String> keyboards() {
    return link.report().keyboards();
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
    List<String> faults = new ArrayList<>(link.report().faults());
    faults.addAll(voiceFaults);
    return faults;
  }

  /** Applies what differs from the settings before. Cards and ports follow within a round. */
  public synchronized void useSettings(Settings next) {
    Settings old = settings;
    settings = next;
    if (!next.rules().equals(old.rules())) {
      sendRules();
    }
    if (!next.lineup(voices).equals(lineup)) {
      sendLineup();
    }
    UseDevices wanted =
        new UseDevices(
            next.audioDevice().equals(old.audioDevice()) ? devices.output() : next.audioDevice(),
            next.buffering(),
            next.ports().equals(old.ports()) ? devices.ports() : next.ports());
    if (!wanted.equals(devices)) {
      devices = wanted;
      instrument.setDevices(wanted);
    }
    instrument.await();
  }

  /** Takes up the voices and styles that were added or removed since the start. */
  public synchronized void reloadVoices() {
    List<String> faults = new ArrayList<>();
    voices = List.copyOf(setup.voices().apply(faults::add));
    faults.forEach(setup.log());
    voiceFaults = faults;
    sendLineup();
    reloadStyles();
    instrument.await();
  }

  /** Hears each message of the keyboards, a moment after it was played. */
  public void listen(IntConsumer listener) {
    link.listen(listener);
  }

  /** The finished sound since the last call, as 16-bit stereo. For one thread. */
  public ByteBuffer takeSound() {
    return link.memory().sound.take();
  }

  /** For one reader. */
  public TakeRing takeRing() {
    return link.memory().takes;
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

  private void reloadStyles() {
    LearnedStyles styles = new LearnedStyles(setup.folders());
    learnedStyles = new ArrayList<>();
    for (String name : styles.names()) {
      try {
        learnedStyles.add(styles.open(name));
      } catch (SabiaException e) {
        if (damagedStyles.add(name)) {
          setup.log().accept(String.valueOf(e.getMessage()));
        }
      }
    }
    sendRules();
  }

  private void sendRules() {
    instrument.setRules(settings.rules().toBuilder().songStyles(learnedStyles).build());
  }

  private void sendLineup() {
    lineup = settings.lineup(voices);
    List<Path> files = voices.stream().map(Voicebank::file).toList();
    instrument.setVoices(files, lineup.slots(), !voiceFaults.isEmpty());
  }

  /** A sound process that died has left its place in the shared memory. */
  private void resume(Optional<Bookmark> saved, @Nullable String voice) {
    boolean first = link.memory().get(Word.PLAYING_LIFE) == 0;
    (first ? saved : bookmark())
        .ifPresent(bookmark -> bookmark.open(instrument, instrument.repertoire(), lineup));
    if (first && voice != null) {
      instrument.chooseSlot(0);
      instrument.chooseVoice(voice);
    }
  }

  private static BookmarkKeeper bookmarkKeeper(StageSetup setup) {
    Path home = setup.folders().home();
    // systemd's folder in RAM, which is writable on a read-only root.
    String runtime = System.getenv().getOrDefault("RUNTIME_DIRECTORY", "");
    return new BookmarkKeeper(home, runtime.isEmpty() ? home : Path.of(runtime), setup.log());
  }

  private Optional<Bookmark> bookmark() {
    return Bookmark.of(instrument.position(), lineup);
  }

  /** The sound process plays on. */
  @Override
  public void close() {
    tasks.forEach(RepeatingTask::close);
    link.close();
    BookmarkKeeper keeper = bookmarks;
    if (keeper != null) {
      bookmark().ifPresent(keeper::save);
    }
  }
}
