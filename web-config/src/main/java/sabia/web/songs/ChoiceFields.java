package sabia.web.songs;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sabia.song.SongChoices;
import sabia.style.Style;
import sabia.web.http.JsonFields;
import sabia.web.http.RequestRefusal;
import sabia.web.instrument.InstrumentApi;
import sabia.web.instrument.MediaApi;

/** A song's key, voice, style and tempo in a request. Null brings back what its file says. */
public record ChoiceFields(InstrumentApi stage, MediaApi media) {
  static boolean areIn(JsonFields fields) {
    return Stream.of("transpose", "voice", "style", "tempo").anyMatch(fields.values()::containsKey);
  }

  static SongChoices read(JsonFields fields, SongChoices old) {
    Map<String, @Nullable Object> given = fields.values();
    Integer transpose = given.containsKey("transpose") ? null : old.transpose();
    if (fields.has("transpose")) {
      transpose =
          fields.whole("transpose", -SongChoices.MOST_SEMITONES, SongChoices.MOST_SEMITONES);
    }
    int tempo = given.containsKey("tempo") ? SongChoices.WRITTEN_TEMPO : old.tempoPercent();
    if (fields.has("tempo")) {
      tempo = fields.whole("tempo", SongChoices.SLOWEST, SongChoices.FASTEST);
    }
    return new SongChoices(
        transpose,
        given.containsKey("voice") ? fields.optionalText("voice") : old.voice(),
        given.containsKey("style") ? fields.optionalText("style") : old.style(),
        tempo,
        old.words());
  }

  /** Refuses a voice or a style that is not there, and has the instrument open a learned style. */
  void admit(JsonFields fields) {
    String voice = fields.optionalText("voice");
    if (voice != null
        && !voice.isEmpty()
        && stage.voices().stream().noneMatch(bank -> bank.info().name().equals(voice))) {
      throw RequestRefusal.bad("There is no such voice.");
    }
    String style = fields.optionalText("style");
    if (style != null && !stage.styles().contains(style)) {
      throw RequestRefusal.bad("There is no such style.");
    }
    if (style != null && Style.preset(style) == null) {
      media.reloadVoices();
    }
  }
}
