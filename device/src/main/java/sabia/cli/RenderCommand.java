package sabia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sabia.SabiaException;
import sabia.host.band.RenderJob;
import sabia.library.SongLibrary;
import sabia.library.StoredSong;
import sabia.render.SongRender;
import sabia.song.SongFile;
import sabia.style.Style;
import sabia.voice.Voicebank;

/** Reads no settings, so that one command gives one sound on every machine. */
@Command(name = "render", sortOptions = false, description = "Sing a song into a sound file.")
final class RenderCommand implements Runnable {
  private final CommandContext context;

  @Parameters(
      paramLabel = "SONG",
      description = "A lyric, a score or a take's MIDI file; or a library song's id or title.")
  String song = "";

  @Option(
      names = "-o",
      required = true,
      paramLabel = "OUT.wav",
      description = "The file to write: .wav, .au or .aiff.")
  Path out = Path.of("");

  @Option(names = "--midi", paramLabel = "FILE", description = "The melody, if not the song's own.")
  @Nullable Path midi;

  @Option(names = "--track", paramLabel = "N|NAME", description = "The melody's track or part.")
  @Nullable String track;

  @Option(
      names = "--voice",
      paramLabel = "NAME",
      split = ",",
      description = "The voice, or one for each part.")
  List<String> voices = new ArrayList<>();

  @Option(names = "--lang", paramLabel = "TAG", description = "The lyric's language.")
  @Nullable String language;

  @Option(
      names = "--transpose",
      paramLabel = "N|auto",
      description = "Semitones, or what suits the voice.")
  String transpose = "0";

  @Option(names = "--live", description = "Sing as from the keyboard, with no looking ahead.")
  boolean live;

  @Option(
      names = "--anticipate",
      description = "With --live and a melody: start each consonant before its key.")
  boolean anticipate;

  @Option(names = "--plain", description = "No vibrato, drift or effects.")
  boolean plain;

  @Option(names = "--style", paramLabel = "NAME", description = "A built-in or learned style.")
  @Nullable String style;

  @Option(
      names = "--expression",
      paramLabel = "AMOUNT",
      description = "Of the style's movement: from 0, for a straight tone, to 2; usually 1.")
  double expression = 1;

  @Option(names = "--vibrato", paramLabel = "AMOUNT", description = "From 0 to 2; usually 1.")
  double vibrato = 1;

  @Option(names = "--dry", description = "No reverb.")
  boolean dry;

  @Option(names = "--parts", description = "Write a file for each part, and for the backing.")
  boolean parts;

  @Option(
      names = "--backing",
      paramLabel = "FILE",
      description = "A recording, in place of the other tracks.")
  @Nullable Path backing;

  @Option(
      names = "--backing-level",
      paramLabel = "GAIN",
      description = "From 0, for none, to 2; usually 1.")
  double backingLevel = 1;

  @Option(
      names = "--soundfont",
      paramLabel = "FILE",
      description = "Instruments for the other tracks.")
  @Nullable Path soundfont;

  RenderCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    if (plain && style != null) {
      throw new SabiaException("--plain is a style of its own; give it or --style, not both.");
    }
    if (anticipate && !live) {
      throw new SabiaException("--anticipate is for live playing; add --live, or leave it out.");
    }
    SongRender render =
        source()
            .melody(midi == null ? null : SongFile.of(midi))
            .track(track)
            .voices(voices)
            .live(live)
            .anticipate(anticipate)
            .style(plain ? Style.PLAIN.name() : style)
            .amounts(expression, vibrato)
            .dry(dry)
            .backingLevel(backingLevel);
    if (backing != null) {
      render.backing(backing);
    }
    if (soundfont != null) {
      render.soundfont(soundfont);
    }
    if (transpose.equals("auto")) {
      render.transposeToFit();
    } else {
      render.transpose(semitones());
    }
    List<Path> written = render.write(out, parts, this::refuseToOverwrite);
    if (parts) {
      written.forEach(context.out()::println);
    }
  }

  /** A file of that name comes first, so that no command's meaning hangs on the library. */
  private SongRender source() {
    Function<String, Voicebank> opener = new VoiceOpener(context)::open;
    Path file = Path.of(song);
    // A home with no library yet is not given one for the sake of a mistyped name.
    boolean looksLikeFile =
        song.matches("(?s).*\\.\\p{Alpha}\\p{Alnum}{1,7}")
            && !Files.exists(context.folders().home().resolve("songs"));
    Optional<StoredSong> stored =
        (Files.exists(file) && !Files.isDirectory(file)) || looksLikeFile
            ? Optional.empty()
            : new SongLibrary(context.folders()).list().named(song);
    if (stored.isEmpty()) {
      if (Files.notExists(file)) {
        throw new SabiaException(
            song + " does not exist, as a file or as a song of the library; check its name.");
      }
      return new SongRender(context.folders(), SongFile.of(file), opener, context::tell)
          .language(language);
    }
    if (language != null) {
      throw new SabiaException(
          "A library song has its own language; leave out --lang, or name its file.");
    }
    return RenderJob.ofStored(context.folders(), stored.get().id(), opener, context::tell);
  }

  private int semitones() {
    try {
      return Integer.parseInt(transpose);
    } catch (NumberFormatException e) {
      throw new SabiaException(
          "--transpose takes a whole number of semitones or auto, not \"" + transpose + "\".", e);
    }
  }

  private void refuseToOverwrite(Path output) {
    try {
      for (Path input : new Path[] {Path.of(song), midi, backing, soundfont}) {
        if (input != null
            && Files.exists(output)
            && Files.exists(input)
            && Files.isSameFile(input, output)) {
          throw new SabiaException(
              "Writing " + output + " would destroy an input; give -o another name.");
        }
      }
    } catch (IOException e) {
      throw new SabiaException("Cannot write " + output + "; choose another place.", e);
    }
  }
}
