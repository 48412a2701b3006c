package sabia.perform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import sabia.midi.Midi;
import sabia.midi.Score;
import sabia.perform.control.KeyboardRules;

class AnyPlayingTest {
  @Property(tries = 500, seed = "3")
  void liftingEveryKeyAndThePedalEndsInSilence(@ForAll long seed) {
    Random random = new Random(seed);
    TestPlayer player = new TestPlayer("mas _ _ te / plis a _ / nu");
    StringBuilder release = new StringBuilder(random.nextBoolean() ? "cc64=0 ch2 cc64=0" : "0ms");
    for (int part = 0; part < 3; part++) {
      player.performer.rules(PlayingScript.randomRules(random));
      Score score = PlayingScript.random(random.nextLong(), 80);
      player.play(score);
      for (Score.Event event : score.only(m -> Midi.kind(m) == Midi.NOTE_ON).events()) {
        int message = event.message();
        release.append(" ch" + (Midi.channel(message) + 1) + " -" + Midi.data1(message));
      }
    }
    player.play(release + " ch1 cc64=0 ch2 cc64=0");

    assertThat(player.heard.isQuiet()).isTrue();
    assertThat(player.play("5000ms")).isEmpty();
  }

  @Property(tries = 1000, seed = "7")
  void whateverIsSentOnWhateverChannelsReleasingEverythingEndsInSilence(@ForAll long seed) {
    Random random = new Random(seed);
    TestPlayer player = new TestPlayer("mas _ _ te / plis a _ / nu");
    List<String> releases = new ArrayList<>();
    boolean reversed = false;
    for (int part = 0; part < 2; part++) {
      KeyboardRules keyboard = KeyboardStreams.randomRules(random);
      reversed = keyboard.pedalReversed();
      player.performer.rules(
          PlayingScript.randomRules(random).toBuilder().keyboard(keyboard).build());
      // Cut off anywhere, so that keys are left down.
      List<Score.Event> events = KeyboardStreams.mixed(random).events();
      Score score = new Score(events.subList(0, 1 + random.nextInt(events.size())), 0);
      player.play(score);
      for (Score.Event event : score.only(m -> Midi.kind(m) == Midi.NOTE_ON).events()) {
        int message = event.message();
        releases.add("ch" + (Midi.channel(message) + 1) + " -" + Midi.data1(message));
      }
    }
    for (int channel = 1; channel <= Midi.CHANNELS; channel++) {
      releases.add("ch" + channel + " cc64=" + (reversed ? 127 : 0));
    }
    Collections.shuffle(releases, random);
    player.play(String.join(" " + random.nextInt(20) + "ms ", releases));

    assertThat(player.heard.isQuiet()).isTrue();
    assertThat(player.play("5000ms")).isEmpty();
  }

  @Property(tries = 20, seed = "5")
  void anyIntIsTakenAsAMessageWithoutHarm(@ForAll long seed) {
    TestPlayer player = new TestPlayer("ma te");
    new Random(seed).ints(5000).forEach(player.performer::midi);
    player.performer.releaseAll();

    assertThat(player.heard.isQuiet()).isTrue();
  }
}
