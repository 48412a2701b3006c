package sabia.library;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.song.Song;
import sabia.song.SongChoices;
import sabia.song.SongFile;

/**
 * An edit of a song. What is null stays as it is.
 *
 * @param file takes the place of the original
 */
public record SongChange(
    @Nullable SongFile file,
    @Nullable String title,
    @Nullable String language,
    @Nullable SongChoices choices) {
  private static final int MAX_TITLE_LENGTH = 200;

  public SongChange {
    if (title != null) {
      title = title.replaceAll("[\\s\\p{Cc}]+", " ").strip();
      if (title.isEmpty() || title.codePointCount(0, title.length()) > MAX_TITLE_LENGTH) {
        throw new SabiaException("A title must have 1 to " + MAX_TITLE_LENGTH + " letters.");
      }
    }
  }

  public SongChange(@Nullable SongFile file, @Nullable String title, @Nullable String language) {
    this(file, title, language, null);
  }

  /** What the user chose outlives an edit, unless the edit names another. */
  Song applyTo(Song old, Supplier<SongFile> original, SongPreparer reader) {
    Song song = reread(old, original, reader);
    return song.withChoices(choices != null ? choices : kept(old, song));
  }

  private static SongChoices kept(Song old, Song edited) {
    SongChoices had = old.choices();
    return new SongChoices(
        old.writtenTranspose() == edited.writtenTranspose() ? had.transpose() : null,
        Objects.equals(old.writtenVoice(), edited.writtenVoice()) ? had.voice() : null,
        had.style(),
        had.tempoPercent(),
        had.words());
  }

  private Song reread(Song old, Supplier<SongFile> original, SongPreparer reader) {
    if (file == null && language == null) {
      return titled(old, title);
    }
    SongFile source = file == null ? original.get() : file;
    Song song = reader.read(source, language);
    boolean otherTitle = title == null && !song.title().equals(old.title());
    boolean otherLanguage = language == null && !song.language().equals(old.language());
    if (!otherTitle && !otherLanguage) {
      return titled(song, title);
    }
    Song before = file == null ? song : unchosen(original, old, reader);
    boolean keepsTitle = otherTitle && song.title().equals(before.title());
    if (otherLanguage && song.language().equals(before.language())) {
      song = reader.read(source, old.language());
    }
    return titled(song, keepsTitle ? old.title() : title);
  }

  /**
   * The song as its old file alone gives it. A file that no longer reads must still be mendable.
   */
  private static Song unchosen(Supplier<SongFile> original, Song old, SongPreparer reader) {
    try {
      return reader.read(original.get(), null);
    } catch (SabiaException e) {
      return old;
    }
  }

  static Song titled(Song song, @Nullable String title) {
    return title == null ? song : song.withTitle(title);
  }
}
