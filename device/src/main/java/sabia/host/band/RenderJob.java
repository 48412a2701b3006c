package sabia.host.band;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import sabia.backing.BackingRecipe;
import sabia.backing.SongBackings;
import sabia.files.Folders;
import sabia.library.SongLibrary;
import sabia.library.SongRevision;
import sabia.render.SongRender;
import sabia.threads.ChildProcess;
import sabia.voice.catalog.VoiceCatalog;

/**
 * Renders a library song in a child: the home and cache folders, its id, a level, the file, and
 * whether the parts go apart.
 */
public final class RenderJob implements ChildProcess.Job {
  @Override
  public void run(List<String> arguments, Consumer<String> progress) {
    Folders folders = new Folders(Path.of(arguments.get(0)), Path.of(arguments.get(1)));
    String id = arguments.get(2);
    SongRevision song = new SongLibrary(folders).revision(id);
    new SongRender(
            folders,
            song.file(),
            name -> new VoiceCatalog(folders).open(name, building -> {}),
            progress)
        .language(song.stored().song().language())
        .backing(new SongBackings(folders).of(id).orElse(null))
        .soundfont(BackingRecipe.soundfont(folders).orElse(null))
        .backingLevel(Double.parseDouble(arguments.get(3)))
        .write(Path.of(arguments.get(4)), Boolean.parseBoolean(arguments.get(5)), file -> {});
  }
}
