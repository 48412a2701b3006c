package sabia.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sabia.SabiaException;
import sabia.host.band.BackingsAndTakes;
import sabia.host.phone.PageServer;
import sabia.host.settings.Settings;
import sabia.host.settings.SettingsReader;
import sabia.host.stage.Stage;
import sabia.host.stage.StageSetup;
import sabia.host.stage.WarmUp;
import sabia.library.LibraryContents;
import sabia.library.SongLibrary;
import sabia.perform.position.Repertoire;
import sabia.service.Appliance;
import sabia.song.Song;
import sabia.song.read.SongReader;
import sabia.sound.keyboard.PortChoice;
import sabia.sound.live.PlayCounters;
import sabia.threads.BackgroundValue;
import sabia.voice.catalog.LearnedStyles;

@Command(name = "play", sortOptions = false, description = "Be the instrument, until stopped.")
final class PlayCommand implements Callable<Integer> {
  private record Songs(@Nullable LibraryContents library, Repertoire repertoire) {}

  static final int USUAL_PORT = 8080;

  private final CommandContext context;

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
    Stage stage = prepare();
    stage.start();
    Appliance appliance = new Appliance(stage);
    BackingsAndTakes media = new BackingsAndTakes(stage);
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> stop(appliance, media, stage), "sabia-stop"));
    context.out().println("ready: " + stage.describe());
    appliance.start();
    media.start(song);
    if (!noWeb) {
      appliance.pairBy(PageServer.start(stage, media, port)::confirmPairing);
    }
    Thread.sleep(Long.MAX_VALUE);
    return 0;
  }

  /** Everything but the first sound. */
  Stage prepare() {
    // Songs and voices are opened on other cores, while this one reads the settings and warms up.
    BackgroundValue<Songs> opening = new BackgroundValue<>("sabia-songs", this::openSongs);
    VoiceOpener voiceOpener = VoiceOpener.forStage(context);
    new Thread(voiceOpener::openBuilt, "sabia-voices").start();
    Settings settings = config == null ? homeSettings(context) : namedSettings(config, voiceOpener);
    String firstVoice = voiceOpener.named(Objects.requireNonNullElse(voice, settings.voice()));
    PortChoice ports = settings.ports();
    if (midi != null) {
      ports = ports.withFile(midi);
      // Refuses a path that can never be a port; one that is not there yet is waited for.
      ports.find();
    }
    if (port < 0 || port > 65_535) {
      throw new SabiaException("There is no port " + port + "; choose one from 0 to 65535.");
    }
    WarmUp.play(
        settings.rules(), settings.lineup(voiceOpener.openAll(firstVoice, toldLater -> {})));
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
    Stage stage = new Stage(setup, songs.repertoire(), device, ports);
    if (voice != null) {
      stage.instrument().chooseSlot(0);
      stage.instrument().chooseVoice(firstVoice);
    }
    return stage;
  }

  private Settings namedSettings(Path file, VoiceOpener voiceOpener) {
    return SettingsReader.read(
        file,
        voiceOpener.names(),
        new LearnedStyles(context.folders()),
        fault -> {
          throw new SabiaException(fault);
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

  private void stop(Appliance appliance, BackingsAndTakes media, Stage stage) {
    appliance.close();
    stage.close();
    media.close();
    PlayCounters counters = stage.counters();
    context.tell(
        String.format(
            Locale.ROOT,
            "Stopped: %d underruns, %d overflows; a period took %.0f µs on average, %.0f at worst.",
            counters.underruns(),
            counters.overflows(),
            counters.meanRenderNanos() / 1e3,
            counters.worstRenderNanos() / 1e3));
    // A signal is how play is meant to end, but the JVM would report it as a failure.
    Runtime.getRuntime().halt(0);
  }
}
