package sabia.web.songs;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import sabia.SabiaException;
import sabia.backing.SongBackings;
import sabia.files.Folders;
import sabia.library.StoredSong;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.web.http.Json;
import sabia.web.http.RequestLimiter;
import sabia.web.http.RequestRefusal;
import sabia.web.http.ScratchFolder;
import sabia.web.http.Uploads;
import sabia.web.instrument.RepertoireSync;

/** A song's melody, and the recording that may back it. */
public record MusicRoutes(RepertoireSync repertoire, Folders folders, RequestLimiter limiter) {
  record RollNote(double startSeconds, double endSeconds, int key, String text) {}

  record Music(List<RollNote> notes, boolean recording) {}

  public void addTo(RoutesConfig routes) {
    routes.get("/api/songs/{id}/music", limiter.admitting(this::music));
    routes.post("/api/songs/{id}/backing", limiter.admitting(this::putBacking));
    routes.delete("/api/songs/{id}/backing", this::removeBacking);
  }

  private void music(Context context) throws IOException {
    StoredSong stored = repertoire.song(context.pathParam("id"));
    Song song = stored.song();
    List<RollNote> notes =
        IntStream.range(0, song.melody().size()).mapToObj(step -> note(song, step)).toList();
    Json.send(context, new Music(notes, new SongBackings(folders).of(stored.id()).isPresent()));
  }

  private static RollNote note(Song song, int step) {
    MelodyNote note = song.melody().get(step);
    return new RollNote(
        note.startSeconds(), note.endSeconds(), note.key(), song.steps().get(step).text());
  }

  private void putBacking(Context context) throws IOException {
    String id = repertoire.song(context.pathParam("id")).id();
    try (ScratchFolder scratch = ScratchFolder.in(folders)) {
      Path file = Uploads.save(context, scratch, Uploads.MAX_SOUND_BYTES);
      try {
        new SongBackings(folders).put(id, file);
      } catch (SabiaException e) {
        throw RequestRefusal.bad(
            String.valueOf(e.getMessage()).replace(scratch.folder() + "/", ""));
      }
    }
    context.status(HttpStatus.NO_CONTENT);
  }

  private void removeBacking(Context context) {
    new SongBackings(folders).remove(repertoire.song(context.pathParam("id")).id());
    context.status(HttpStatus.NO_CONTENT);
  }
}
