package sabia.host.stage;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.perform.position.Position;
import sabia.song.Song;

/**
 * Has a new song's title, or a new voice's name, spoken once the player has stopped on it. A player
 * who sings on is never talked over. One background thread tends it.
 */
final class Announcer {
  static final long ROUND_MILLIS = 100;

  /** Speaks, unless or until the count of keys has moved on. */
  interface Speaker {
    void say(float[] samples, float volume, int keys);
  }

  private record Notice(String words, String language, int keys) {}

  private final IntSupplier keys;
  private final Speaker speaker;
  private final BiFunction<String, String, float[]> speech;
  private final Consumer<String> log;
  private @Nullable Position last;
  private @Nullable Notice waiting;
  private boolean told;

  /** {@code keys} counts those struck; {@code speech} turns words and their language into sound. */
  Announcer(
      IntSupplier keys,
      Speaker speaker,
      BiFunction<String, String, float[]> speech,
      Consumer<String> log) {
    this.keys = keys;
    this.speaker = speaker;
    this.speech = speech;
    this.log = log;
  }

  /** A volume of 0 says nothing. */
  void tend(Position now, double volume) {
    Position before = last;
    last = now;
    Notice change = before == null ? null : change(before, now);
    Notice due = waiting;
    waiting = change;
    if (change == null && due != null && volume > 0 && due.keys() == keys.getAsInt()) {
      say(due, (float) volume);
    }
  }

  private @Nullable Notice change(Position before, Position now) {
    Song song = now.song();
    Song old = before.song();
    if (song == null || now.sung() != before.sung() || now.slot() != before.slot()) {
      return null;
    }
    // An edit of the set lists moves a song, and a renaming changes its title; neither does both.
    boolean moved = now.setList() != before.setList() || now.program() != before.program();
    if (moved && old != null && !song.title().equals(old.title())) {
      return new Notice(song.title(), song.language(), keys.getAsInt());
    }
    return now.voice().equals(before.voice())
        ? null
        : new Notice(now.voice(), "en", keys.getAsInt());
  }

  private void say(Notice notice, float volume) {
    try {
      String language = notice.language().equals("und") ? "en" : notice.language();
      speaker.say(speech.apply(notice.words(), language), volume, notice.keys());
    } catch (SabiaException e) {
      if (!told) {
        told = true;
        log.accept(String.valueOf(e.getMessage()));
      }
    }
  }
}
