package sabia.perform;

import java.util.List;
import java.util.function.UnaryOperator;
import sabia.midi.Score;
import sabia.perform.control.Action;
import sabia.perform.control.PlayingRules;
import sabia.perform.position.Repertoire;
import sabia.perform.timing.FrameTimes;
import sabia.song.Song;

/** A performer, with someone to play it and someone to listen. */
final class TestPlayer {
  final TranscribingEnsemble heard = new TranscribingEnsemble();
  final String[] voices = new String[16];
  final Performer performer =
      new Performer(heard, (slot, voice) -> voices[slot] = voice.info().name());

  TestPlayer(String lyric) {
    this(TestSongs.song("Song", lyric));
  }

  TestPlayer(Song song) {
    performer.repertoire(Repertoire.of(List.of(song)));
  }

  TestPlayer with(UnaryOperator<PlayingRules.Builder> change) {
    performer.rules(change.apply(PlayingRules.DEFAULT.toBuilder()).build());
    return this;
  }

  /** Plays a {@link PlayingScript}, and returns its {@link TranscribingEnsemble}. */
  String play(String script) {
    return play(PlayingScript.of(script));
  }

  String play(Score score) {
    long frame = 0;
    for (Score.Event event : score.events()) {
      performer.advance((int) (frameAt(event.seconds()) - frame));
      frame = frameAt(event.seconds());
      performer.midi(event.message());
    }
    performer.advance((int) (frameAt(score.seconds()) - frame));
    return heard.take();
  }

  /** Plays some detached notes, and returns only their syllables. */
  String tap(int notes) {
    return play("100ms +60 200ms -60 ".repeat(notes)).replaceAll(" 60 \\.", "");
  }

  TestPlayer act(Action... actions) {
    for (Action action : actions) {
      performer.act(action);
    }
    return this;
  }

  private static long frameAt(double seconds) {
    return Math.round(seconds * 1000 * FrameTimes.PER_MILLI);
  }
}
