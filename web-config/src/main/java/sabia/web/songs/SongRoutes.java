package sabia.web.songs;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.library.LibraryContents;
import sabia.library.SongChange;
import sabia.library.SongRevision;
import sabia.library.StoredSong;
import sabia.song.Song;
import sabia.song.SongChoices;
import sabia.song.SongFile;
import sabia.web.http.Downloads;
import sabia.web.http.Json;
import sabia.web.http.JsonFields;
import sabia.web.http.RequestLimiter;
import sabia.web.http.RequestRefusal;
import sabia.web.http.Uploads;
import sabia.web.instrument.RepertoireSync;

/** The library's songs. A change is on the disk and in the instrument before it is answered. */
public record SongRoutes(
    RepertoireSync repertoire, SongEdits edits, ChoiceFields choices, RequestLimiter limiter) {
  static final int MAX_UPLOAD_BYTES = 16 << 20;

  record Summary(
      String id,
      String title,
      String language,
      String fileName,
      int syllables,
      List<LyricSheet.Remark> problems,
      int transpose,
      int tempo) {
    static Summary of(StoredSong stored) {
      Song song = stored.song();
      return new Summary(
          stored.id(),
          song.title(),
          song.language(),
          stored.fileName(),
          song.steps().size(),
          LyricSheet.remarks(song),
          song.transpose(),
          song.choices().tempoPercent());
    }
  }

  /** The text is null unless the song is a plain lyric, and the words unless it is a score. */
  record Detail(
      String id,
      String fileName,
      String revision,
      @Nullable String text,
      LyricSheet sheet,
      @Nullable String words,
      boolean corrected) {}

  public void addTo(RoutesConfig routes) {
    routes.get("/api/songs", this::list);
    routes.post("/api/songs", limiter.admitting(this::add));
    routes.get("/api/songs/{id}", limiter.admitting(this::detail));
    routes.patch("/api/songs/{id}", limiter.admitting(this::edit));
    routes.delete("/api/songs/{id}", this::remove);
    routes.post("/api/songs/{id}/undelete", this::undelete);
    routes.get("/api/songs/{id}/original", limiter.admitting(this::original));
    routes.get(
        "/api/damaged-songs",
        context -> Json.send(context, repertoire.freshView().library().damagedIds()));
    routes.post("/api/check", limiter.admitting(this::check));
  }

  private void list(Context context) throws IOException {
    Json.send(context, repertoire.freshView().library().songs().stream().map(Summary::of).toList());
  }

  private void add(Context context) throws IOException {
    Object added;
    if (context.isMultipartFormData()) {
      List<Part> files = Uploads.files(context, MAX_UPLOAD_BYTES);
      String language = context.queryParam("language");
      added = files.size() == 1 ? upload(files.get(0), language) : uploadAll(files, language);
    } else {
      JsonFields fields = JsonFields.read(context, RequestLimiter.MAX_JSON_BYTES);
      choices.admit(fields);
      SongChange chosen =
          SongEdits.chosen(null, fields, ChoiceFields.read(fields, SongChoices.NONE));
      added = limiter.inTurn(() -> store(SongEdits.pasted(fields), chosen));
    }
    Json.send(context.status(HttpStatus.CREATED), added);
  }

  /** One bad file does not stop the rest. */
  private List<Object> uploadAll(List<Part> files, @Nullable String language) {
    List<Object> outcomes = new ArrayList<>();
    List<String> errors = new ArrayList<>();
    for (Part file : files) {
      try {
        outcomes.add(upload(file, language));
      } catch (SabiaException | RequestRefusal e) {
        errors.add(String.valueOf(e.getMessage()));
        outcomes.add(Map.of("error", String.valueOf(e.getMessage())));
      }
    }
    if (errors.size() == files.size()) {
      throw RequestRefusal.bad(String.join(" ", errors));
    }
    return outcomes;
  }

  /** A file of several songs adds them all, and answers with the first. */
  private Summary upload(Part part, @Nullable String language) {
    return limiter.inTurn(
        () -> {
          byte[] content = Uploads.content(part, SongFile.MAX_BYTES + 1);
          LibraryContents.requireRoom(repertoire.view().library().songs());
          List<StoredSong> added =
              repertoire.library().addAll(new SongFile(Uploads.name(part), content), language);
          repertoire.refresh();
          return Summary.of(added.get(0));
        });
  }

  private Summary store(SongFile file, SongChange chosen) {
    LibraryContents.requireRoom(repertoire.view().library().songs());
    StoredSong stored = repertoire.library().add(file, chosen);
    repertoire.refresh();
    return Summary.of(stored);
  }

  private void detail(Context context) throws IOException {
    Json.send(context, limiter.inTurn(() -> detailOf(context.pathParam("id"))));
  }

  private Detail detailOf(String id) {
    SongRevision now = edits.revision(id);
    String text = edits.text(now.file()).orElse(null);
    return new Detail(
        id,
        now.file().name(),
        now.wordsTag(),
        text,
        LyricSheet.of(now.stored().song()),
        edits.words(now).orElse(null),
        now.stored().song().choices().words() != null);
  }

  private void edit(Context context) throws IOException {
    JsonFields fields = JsonFields.read(context, RequestLimiter.MAX_JSON_BYTES);
    choices.admit(fields);
    Json.send(context, limiter.inTurn(() -> save(context.pathParam("id"), fields)));
  }

  private Detail save(String id, JsonFields fields) {
    SongRevision base = edits.revision(id);
    // Only new words can overwrite someone else's. An older page's drafts have the whole tag.
    boolean checked = fields.has("text") || fields.has("words") || fields.has("revision");
    if ((checked && !List.of(base.wordsTag(), base.tag()).contains(fields.text("revision")))
        || repertoire.library().edit(base, edits.change(base, fields)).isEmpty()) {
      throw new RequestRefusal(
          HttpStatus.CONFLICT, "This song was changed elsewhere; save yours as a new song.");
    }
    repertoire.refresh(id);
    return detailOf(id);
  }

  private void remove(Context context) {
    String id = context.pathParam("id");
    try {
      repertoire.library().remove(id);
    } catch (SabiaException e) {
      repertoire.song(id);
      throw e;
    } finally {
      repertoire.refresh();
    }
    context.status(HttpStatus.NO_CONTENT);
  }

  private void undelete(Context context) throws IOException {
    repertoire.library().undoRemove(context.pathParam("id"));
    repertoire.refresh();
    Json.send(context, Summary.of(repertoire.song(context.pathParam("id"))));
  }

  private void original(Context context) {
    String id = context.pathParam("id");
    boolean damaged = repertoire.view().library().damagedIds().contains(id);
    String name = damaged ? "song-" + id : SongEdits.downloadName(repertoire.song(id));
    Downloads.named(context, name, "application/octet-stream")
        .result(repertoire.library().original(id));
  }

  private void check(Context context) throws IOException {
    JsonFields fields = JsonFields.read(context, RequestLimiter.MAX_JSON_BYTES);
    Json.send(context, limiter.inTurn(() -> LyricSheet.of(edits.tryOut(fields))));
  }
}
