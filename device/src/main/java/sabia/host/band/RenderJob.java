package sabia.host.band;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import sabia.backing.BackingRecipe;
import sabia.backing.SongBackings;
import sabia.files.Folders;
import sabia.library.SongLibrary;
import sabia.library.SongRevision;
import sabia.render.SongRender;
import sabia.threads.ChildProcess;
import sabia.threads.RepeatingTask;
import sabia.voice.Voicebank;
import sabia.voice.catalog.VoiceCatalog;

/**
 * Renders a library song in a child: the home and cache folders, its id, a level, the file, and
 * whether the parts go apart. It tells its warnings, and an empty line a few times a second, which
 * is the parent's chance to call it off.
 */
public final class RenderJob implements ChildProcess.Job {
  private static final int PULSE_MILLIS = 250;

  /** A render of a song as the library keeps it, and as the instrument would back it. */
  public static SongRender ofStored(
      Folders folders, String id, Function<String, Voicebank> voices, Consumer<String> told) {
    SongRevision song = new SongLibrary(folders).revision(id);
    return new SongRender(folders, song.file(), voices, told)
        .as(song.stored().song())
        .backing(new SongBackings(folders).of(id).orElse(null))
        .soundfont(BackingRecipe.soundfont(folders).orElse(null));
  }

  @Override
  public void run(List<String> arguments, Consumer<String> progress) {
    Folders folders = new Folders(Path.of(arguments.get(0)), Path.of(arguments.get(1)));
    VoiceCatalog catalog = new VoiceCatalog(folders);
    RepeatingTask pulse =
        RepeatingTask.start("sabia-pulse", PULSE_MILLIS, () -> progress.accept(""));
    try {
      ofStored(folders, arguments.get(2), name -> catalog.open(name, building -> {}), progress)
          .backingLevel(Double.parseDouble(arguments.get(3)))
          .write(Path.of(arguments.get(4)), Boolean.parseBoolean(arguments.get(5)), file -> {});
    } finally {
      pulse.close();
    }
  }
}
