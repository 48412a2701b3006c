package sabia.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sabia.SabiaException;
import sabia.host.band.BackingsAndTakes;
import sabia.host.display.StatusDisplay;
import sabia.host.phone.PageServer;
import sabia.host.settings.Settings;
import sabia.host.settings.SettingsReader;
import sabia.host.stage.SoundLink;
import sabia.host.stage.Stage;
import sabia.host.stage.StageSetup;
import sabia.library.LibraryContents;
import sabia.library.SongLibrary;
import sabia.link.SharedMemory;
import sabia.link.SharedMemory.Word;
import sabia.perform.position.Repertoire;
import sabia.song.Song;
import sabia.song.read.SongReader;
import sabia.sound.keyboard.PortChoice;
import sabia.threads.BackgroundValue;
import sabia.threads.OomKiller;
import sabia.voice.catalog.LearnedStyles;
import sabia.web.access.PageAddresses;

/** The host process. scripts/play.sh starts it, beside the sound process. */
@Command(name = "play", sortOptions = false, description = "Be the instrument, until stopped.")
final class PlayCommand implements Callable<Integer> {
  private record Songs(@Nullable LibraryContents library, Repertoire repertoire) {}

  static final int USUAL_PORT = 8080;

  /** Whichever of its bytes comes first, scripts/play.sh can read it as a letter. */
  private static final int READY_MARK = 0x52525252;

  private final CommandContext context;
  private final VoiceOpener voiceOpener;
  private @Nullable BackgroundValue<SoundLink> linking;

  @Option(
      names = "--song",
      paramLabel = "FILE",
      description = "Sing this, not the library's songs.")
  @Nullable Path song;

  @Option(names = "--voice", paramLabel = "NAME", description = "The voice to start with.")
  @Nullable String voice;

  @Option(
      names = "--midi",
      paramLabel = "PATH",
      description = "A MIDI device, serial port or FIFO.")
  @Nullable Path midi;

  @Option(
      names = "--audio",
      paramLabel = "DEVICE",
      description = "A sound card's name, an ALSA device, or file:OUT.wav.")
  @Nullable String audio;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The phone page's port: 8080, or 0 for any that is free.")
  int port = USUAL_PORT;

  @Option(names = "--no-web", description = "Serve no phone page.")
  boolean noWeb;

  @Option(names = "--config", paramLabel = "FILE", description = "The settings file.")
  @Nullable Path config;

  PlayCommand(CommandContext context) {
    this.context = context;
    voiceOpener = VoiceOpener.forStage(context);
  }

  /** Starts on other cores what needs no option, before the command line has been read. */
  void begin() {
    linking = new BackgroundValue<>("sabia-linking", this::link);
  }

  private SoundLink link() {
    SoundLink link = new SoundLink(SharedMemory.inherited(), context::tell);
    voiceOpener.builtDefault().ifPresent(link.instrument()::warmUpOn);
    return link;
  }

  /** A typo here must not keep the instrument from starting on stage: it is told, and no more. */
  static Settings homeSettings(CommandContext context) {
    Path file = homeSettingsFile(context);
    return Files.exists(file)
        ? SettingsReader.read(
            file,
            new VoiceOpener(context).names(),
            new LearnedStyles(context.folders()),
            context::tell)
        : Settings.DEFAULT;
  }

  @Override
  public Integer call() throws InterruptedException {
    if (port < 0 || port > 65_535) {
      throw new SabiaException("There is no port " + port + "; choose one from 0 to 65535.");
    }
    SoundLink link = Objects.requireNonNull(linking).get();
    SharedMemory memory = link.memory();
    Stage stage = start(link);
    BackingsAndTakes media = new BackingsAndTakes(stage);
    StatusDisplay display =
        StatusDisplay.start(
            stage.settings().display(),
            new StatusDisplay.Sources(
                stage.instrument()::position, stage::faults, () -> address(memory)),
            context::tell);
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> stop(display, media, stage), "sabia-stop"));
    if (!link.isAgain()) {
      memory.set(Word.READY, READY_MARK);
      context.out().println("ready: " + stage.describe());
    }
    OomKiller.offer(ProcessHandle.current(), OomKiller.SECOND);
    stage.reloadVoices();
    media.start(song);
    link.pairBy(() -> pair(false));
    if (!noWeb) {
      serve(stage, media, link);
    }
    Thread.sleep(Long.MAX_VALUE);
    return 0;
  }

  /** Returns once a key will sound. */
  private Stage start(SoundLink link) {
    BackgroundValue<Songs> opening = new BackgroundValue<>("sabia-songs", this::openSongs);
    Settings settings =
        config == null ? homeSettings(context) : namedSettings(config, link.isAgain());
    // The voice that was named may have been removed since.
    String named = link.isAgain() && !voiceOpener.has(voice) ? null : voice;
    String firstVoice = voiceOpener.named(Objects.requireNonNullElse(named, settings.voice()));
    PortChoice ports = settings.ports();
    if (midi != null) {
      ports = ports.withFile(midi);
      // Refuses a path that can never be a port; one that is not there yet is waited for.
      ports.find();
    }
    Songs songs = opening.get();
    StageSetup setup =
        new StageSetup(
            context.folders(),
            Objects.requireNonNullElse(config, homeSettingsFile(context)),
            settings,
            songs.library(),
            faults -> voiceOpener.openAll(firstVoice, faults),
            context::tell);
    String device = Objects.requireNonNullElse(audio, settings.audioDevice());
    Stage stage = new Stage(setup, link, songs.repertoire(), device, ports);
    stage.start(voiceOpener.files(firstVoice), named == null ? null : firstVoice);
    if (stage.instrument().position().voice().isEmpty()) {
      // No voice would open, and this says why.
      stage.reloadVoices();
    }
    return stage;
  }

  /** A page that was given any free port gets the same one again, where the phones look for it. */
  private void serve(Stage stage, BackingsAndTakes media, SoundLink link) {
    SharedMemory memory = link.memory();
    PageServer page = PageServer.start(stage, media, port == 0 ? memory.get(Word.PAGE_PORT) : port);
    link.pairBy(() -> pair(page.confirmPairing()));
    try {
      memory.set(Word.PAGE_PORT, page.port());
    } catch (SabiaException alreadyTold) {
      memory.set(Word.PAGE_PORT, 0);
    }
  }

  private void pair(boolean paired) {
    if (!paired) {
      context.tell("Nothing was paired: one phone, and only one, must be asking.");
    }
  }

  private static String address(SharedMemory memory) {
    int listening = memory.get(Word.PAGE_PORT);
    return listening == 0 ? "" : PageAddresses.of(listening).get(0);
  }

  /** A fault ends the launch; but once the instrument has played, it is only told. */
  private Settings namedSettings(Path file, boolean again) {
    return SettingsReader.read(
        file,
        voiceOpener.names(),
        new LearnedStyles(context.folders()),
        fault -> {
          if (!again) {
            throw new SabiaException(fault);
          }
          context.tell(fault);
        });
  }

  private static Path homeSettingsFile(CommandContext context) {
    return context.folders().home().resolve("settings.yaml");
  }

  private Songs openSongs() {
    if (song != null) {
      Song only = context.checked(song, new SongReader(context.folders()).read(song, null));
      return new Songs(null, Repertoire.of(List.of(only)));
    }
    var library = new SongLibrary(context.folders()).list();
    library.faults().forEach(context::tell);
    return new Songs(library, library.playable());
  }

  private static void stop(StatusDisplay display, BackingsAndTakes media, Stage stage) {
    media.close();
    stage.close();
    display.close();
    // A signal is how play is meant to end, but the JVM would report it as a failure.
    Runtime.getRuntime().halt(0);
  }
}
