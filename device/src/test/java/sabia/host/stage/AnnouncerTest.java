package sabia.host.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import sabia.SabiaException;
import sabia.midi.Midi;
import sabia.perform.Instrument;
import sabia.perform.control.Action;
import sabia.perform.control.PlayingRules;
import sabia.perform.position.Position;
import sabia.perform.voices.VoiceLineup;
import sabia.sound.server.LiveMixer;

/** The instrument has no voices, and speech is a second of steady level: all sound is speech. */
class AnnouncerTest {
  private static final int KEY = Midi.pack(Midi.NOTE_ON, 60, 100);

  private final Instrument instrument =
      new Instrument(PlayingRules.DEFAULT, ShortSongs.of("A", "B", "C", "Mute"), VoiceLineup.EMPTY);
  private final LiveMixer mixer = new LiveMixer(instrument, (left, right, offset, frames) -> {});
  private final List<String> spoken = new ArrayList<>();
  private final List<String> log = new ArrayList<>();
  private final Announcer announcer = new Announcer(mixer::keys, mixer::say, this::speak, log::add);
  private Runnable whileSpeaking = () -> {};

  @BeforeEach
  void start() {
    tend(3, 1);
  }

  @Test
  void onlyTheSongThatThePlayerStopsOnIsSaid() {
    instrument.act(Action.NEXT_SONG);
    tend(1, 1);
    instrument.act(Action.NEXT_SONG);
    tend(5, 1);
    assertThat(spoken).containsExactly("C pt-BR");
    assertThat(render(48_000)).containsOnly(0.3f);
    assertThat(render(10)).containsOnly(0);
  }

  @Test
  void aChosenVoiceIsSaidButNotOneThatAnotherChannelBrings() {
    for (Position position :
        List.of(with(0, "alto"), with(0, "alto"), with(1, "tenor"), with(1, "tenor"))) {
      announcer.tend(position, 1);
    }
    assertThat(spoken).containsExactly("alto en");
  }

  @Test
  void aKeyFadesTheSpeechWithinFiveMilliseconds() {
    instrument.act(Action.NEXT_SONG);
    tend(2, 1);
    render(100);
    mixer.accept(KEY);
    float[] fade = render(241);
    assertThat(fade[120]).isBetween(0.14f, 0.16f);
    assertThat(fade[240]).isZero();
    assertThat(render(48_000)).containsOnly(0);
  }

  @Test
  void aPlayerWhoStartsWhileTheSpeechIsBeingMadeNeverHearsIt() {
    whileSpeaking = () -> mixer.accept(KEY);
    instrument.act(Action.NEXT_SONG);
    tend(3, 1);
    assertThat(spoken).hasSize(1);
    assertThat(render(1000)).containsOnly(0);
  }

  @Test
  void nothingIsSaidWhenSwitchedOffOrWhenTheSetListIsOnlyReordered() {
    instrument.act(Action.NEXT_SONG);
    tend(3, 0);
    instrument.setRepertoire(ShortSongs.of("B", "A"));
    render(1);
    tend(3, 1);
    assertThat(spoken).isEmpty();
  }

  @Test
  void aFailureIsToldOnce() {
    for (Action action : List.of(Action.PREVIOUS_SONG, Action.NEXT_SONG, Action.PREVIOUS_SONG)) {
      instrument.act(action);
      tend(2, 1);
    }
    assertThat(log).containsExactly("No speech.");
  }

  private static Position with(int slot, String voice) {
    return new Position(0, 0, ShortSongs.song("A"), 0, 0, false, slot, voice);
  }

  private void tend(int rounds, double volume) {
    for (int i = 0; i < rounds; i++) {
      announcer.tend(instrument.position(), volume);
    }
  }

  private float[] render(int frames) {
    float[] left = new float[frames];
    mixer.render(left, new float[frames], 0, frames);
    return left;
  }

  private float[] speak(String words, String language) {
    if (words.equals("Mute")) {
      throw new SabiaException("No speech.");
    }
    spoken.add(words + " " + language);
    whileSpeaking.run();
    float[] samples = new float[48_000];
    Arrays.fill(samples, 1);
    return samples;
  }
}
