package sabia.host.band;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sabia.backing.BackingRecipe;
import sabia.backing.SongBackings;
import sabia.files.Folders;
import sabia.library.SongLibrary;
import sabia.song.SongFile;
import sabia.song.read.SongReader;

/**
 * Which backing is wanted, in words that a child process can be given.
 *
 * @param song a library song's id, or the absolute path of a file
 * @param semitones how far the voice is transposed
 */
record BackingRequest(
    Folders folders, String song, boolean hasMelody, int semitones, int tempoPercent) {
  static BackingRequest parse(List<String> words) {
    return new BackingRequest(
        new Folders(Path.of(words.get(0)), Path.of(words.get(1))),
        words.get(2),
        Boolean.parseBoolean(words.get(3)),
        Integer.parseInt(words.get(4)),
        Integer.parseInt(words.get(5)));
  }

  List<String> words() {
    return List.of(
        folders.home().toString(),
        folders.cache().toString(),
        song,
        Boolean.toString(hasMelody),
        Integer.toString(semitones),
        Integer.toString(tempoPercent));
  }

  /** Nothing for a plain lyric, which needs no child to say so. */
  Optional<BackingRecipe> recipe() {
    return asWritten().map(recipe -> recipe.atTempo(tempoPercent));
  }

  private Optional<BackingRecipe> asWritten() {
    Path recording = recording();
    if (recording != null || !hasMelody) {
      return Optional.ofNullable(recording).map(BackingRecipe::ofRecording);
    }
    SongFile file =
        isStored() ? new SongLibrary(folders).revision(song).file() : SongFile.of(Path.of(song));
    return new SongReader(folders).isLyric(file)
        ? Optional.empty()
        : Optional.of(
            BackingRecipe.ofSong(file, semitones, BackingRecipe.soundfont(folders).orElse(null)));
  }

  /** Changes when the song is given a recording or loses it, or the soundfont is replaced. */
  long stamp() {
    return 31 * stamp(recording()) + stamp(BackingRecipe.soundfont(folders).orElse(null));
  }

  private static long stamp(@Nullable Path file) {
    return file == null ? 0 : file.toFile().lastModified() + file.toFile().length();
  }

  private @Nullable Path recording() {
    return isStored() ? new SongBackings(folders).of(song).orElse(null) : null;
  }

  private boolean isStored() {
    return !Path.of(song).isAbsolute();
  }
}
