package sabia.web.songs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.HttpStatus;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sabia.files.TextDecoder;
import sabia.library.SongChange;
import sabia.library.SongPreparer;
import sabia.library.SongRevision;
import sabia.library.StoredSong;
import sabia.song.Song;
import sabia.song.SongChoices;
import sabia.song.SongFile;
import sabia.song.read.ScoreWords;
import sabia.song.read.SongReader;
import sabia.web.http.JsonFields;
import sabia.web.http.RequestLimiter;
import sabia.web.http.RequestRefusal;
import sabia.web.instrument.RepertoireSync;

/** Turns what an editor sends into songs. It reads and pronounces, so call it in turn. */
public record SongEdits(RepertoireSync repertoire, SongPreparer preparer, SongReader reader) {
  private static final String PASTED = "Untitled.txt";

  SongRevision revision(String id) {
    return repertoire.library().revision(repertoire.song(id).id());
  }

  /** The text of a plain lyric. Other programs' files are never changed. */
  Optional<String> text(SongFile file) {
    byte[] content = file.content();
    return content.length <= RequestLimiter.MAX_JSON_BYTES / 2 && reader.isLyric(file)
        ? TextDecoder.decode(content)
        : Optional.empty();
  }

  SongChange change(SongRevision base, JsonFields fields) {
    SongChoices choices = choices(base, fields);
    if (!fields.has("text")) {
      return chosen(null, fields, choices);
    }
    if (text(base.file()).isEmpty()) {
      throw new RequestRefusal(
          HttpStatus.UNPROCESSABLE_CONTENT,
          "This song is not a plain lyric; paste its words as a new song to edit them.");
    }
    return chosen(file(base.file().name(), fields), fields, choices);
  }

  /** A score's words, to be corrected. Its file stays as it came. */
  Optional<String> words(SongRevision revision) {
    Song song = revision.stored().song();
    return song.melody().isEmpty() || reader.isLyric(revision.file())
        ? Optional.empty()
        : Optional.ofNullable(song.choices().words()).or(() -> Optional.of(ScoreWords.text(song)));
  }

  private @Nullable SongChoices choices(SongRevision base, JsonFields fields) {
    SongChoices old = base.stored().song().choices();
    SongChoices next = ChoiceFields.read(fields, old);
    if (fields.values().containsKey("words")) {
      if (words(base).isEmpty()) {
        throw new RequestRefusal(
            HttpStatus.UNPROCESSABLE_CONTENT, "This song is not a score; send its text instead.");
      }
      return next.withWords(fields.optionalText("words"));
    }
    return ChoiceFields.areIn(fields) ? next : null;
  }

  /** A song of the library, an edit of one, or a new text; unsaved. */
  public Song tryOut(JsonFields fields) {
    if (!fields.has("id")) {
      return preparer.read(pasted(fields), fields.optionalText("language"));
    } else if (!fields.has("text") && !fields.has("words") && !fields.has("language")) {
      return repertoire.song(fields.text("id")).song();
    }
    SongRevision base = revision(fields.text("id"));
    return repertoire.library().tryOut(base, change(base, fields));
  }

  static SongFile pasted(JsonFields fields) {
    return file(PASTED, fields);
  }

  /** A pasted lyric never had a file's name, so it goes by its title. */
  static String downloadName(StoredSong stored) {
    return stored.fileName().equals(PASTED)
        ? stored.song().title().replaceAll("[/\\\\]", "-") + ".txt"
        : stored.fileName();
  }

  static SongChange chosen(
      @Nullable SongFile file, JsonFields fields, @Nullable SongChoices choices) {
    return new SongChange(
        file, fields.optionalText("title"), fields.optionalText("language"), choices);
  }

  private static SongFile file(String name, JsonFields fields) {
    return new SongFile(name, fields.text("text").getBytes(UTF_8));
  }
}
