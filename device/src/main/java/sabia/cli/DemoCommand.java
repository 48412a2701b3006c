package sabia.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sabia.SabiaException;
import sabia.perform.control.PlayingRules;
import sabia.render.PartRenderer;
import sabia.song.MelodyScore;
import sabia.song.Song;
import sabia.song.SongText;
import sabia.song.read.BundledSongs;
import sabia.song.read.SongReader;
import sabia.sound.audio.Buffering;
import sabia.sound.audio.Output;
import sabia.sound.audio.OutputCandidate;
import sabia.sound.audio.OutputCandidates;
import sabia.sound.audio.WavPlayer;
import sabia.voice.Voicebank;

@Command(
    name = "demo",
    description = "Sing a bundled song: to the sound card if there is one, else to a WAV file.")
final class DemoCommand implements Runnable {
  private static final String FILE_NAME = "sabia-demo.wav";

  /** Nobody is waiting on a key, so the buffer is ample. */
  private static final Buffering BUFFERING = new Buffering(2048, 4, false);

  private final CommandContext context;

  @Option(names = "-o", paramLabel = "FILE", description = "Write this WAV file instead.")
  @Nullable Path wav;

  DemoCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    Song song = song();
    Voicebank voice = new VoiceOpener(context).openBestFor(song);
    context.tell("Singing \"" + song.title() + "\" with the voice " + voice.info().name() + ":");
    SongText.written(song).forEach(line -> context.tell("  " + line));
    if (wav != null) {
      write(song, voice, wav);
    } else if (!singAloud(song, voice)) {
      context.tell("No sound card opened, so the song goes to a file.");
      Path here = Path.of("").toAbsolutePath();
      write(
          song,
          voice,
          (Files.isWritable(here) ? here : context.folders().cache()).resolve(FILE_NAME));
    }
  }

  private Song song() {
    SongReader reader = new SongReader(context.folders());
    try {
      return reader.read(BundledSongs.list().get(0), null);
    } catch (SabiaException noPronouncer) {
      context.tell(noPronouncer.getMessage() + " The demo sings from its stored sounds.");
      return reader.read(BundledSongs.demoInSounds(), null);
    }
  }

  private boolean singAloud(Song song, Voicebank voice) {
    String device = PlayCommand.homeSettings(context).audioDevice();
    for (OutputCandidate candidate :
        OutputCandidates.find(
            OutputCandidates.wavFile(device).isEmpty() ? device : OutputCandidates.AUTO)) {
      Optional<Output> opened = open(candidate);
      if (opened.isPresent()) {
        try (Output output = opened.get()) {
          Path file = context.folders().cache().resolve(FILE_NAME);
          render(song, voice, file);
          context.out().println("Playing to " + candidate.name() + ".");
          WavPlayer.play(file, output);
        }
        return true;
      }
    }
    return false;
  }

  private static Optional<Output> open(OutputCandidate candidate) {
    try {
      return Optional.of(candidate.open(BUFFERING));
    } catch (SabiaException notThisOne) {
      return Optional.empty();
    }
  }

  private void write(Song song, Voicebank voice, Path file) {
    render(song, voice, file);
    context.out().println("Wrote " + file);
  }

  private void render(Song song, Voicebank voice, Path file) {
    PartRenderer.Options options =
        new PartRenderer.Options(/* live= */ false, PlayingRules.DEFAULT);
    PartRenderer.render(song, MelodyScore.of(song), voice, options, file).forEach(context::tell);
  }
}
