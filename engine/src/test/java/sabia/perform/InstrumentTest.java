package sabia.perform;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import sabia.midi.Midi;
import sabia.midi.MidiParser;
import sabia.midi.Score;
import sabia.perform.control.Action;
import sabia.perform.control.PlayingRules;
import sabia.perform.position.Position;
import sabia.perform.position.Repertoire;
import sabia.perform.voices.VoiceLineup;
import sabia.song.Song;
import sabia.style.Style;
import sabia.style.StylePreset;
import sabia.synth.Synthesizer;
import sabia.take.capture.TakeRing;
import sabia.voice.TestVoices;

class InstrumentTest {
  private static final int SECOND = Synthesizer.SAMPLE_RATE;
  private static final List<Song> SONGS =
      List.of(
          TestSongs.sungTo(
              TestSongs.song("First", "mas _ _ te / blis a _ / mu"),
              "0-90:60 90-200:62 200-400:64 700-800:65 800-850:60 850-990:62 1200-1300:64 1300-1500:60"),
          TestSongs.song("Second", "la"));

  @Property(tries = 25, seed = "11")
  void anyPlayingThenLiftingEverythingEndsInSilence(@ForAll long seed) {
    Random random = new Random(seed);
    Style style = Style.of(StylePreset.values()[random.nextInt(StylePreset.values().length)]);
    Instrument instrument =
        instrument(PlayingScript.randomRules(random).toBuilder().style(style).build());
    float[] sound = play(instrument, PlayingScript.random(seed, 100), () -> 64);
    float[] tail =
        play(instrument, PlayingScript.of("cc64=0 cc123=0 ch2 cc64=0 cc123=0 10000ms"), () -> 1024);

    assertThat(peak(sound)).isLessThanOrEqualTo(1);
    assertThat(instrument.isSilent()).isTrue();
    assertThat(peak(Arrays.copyOfRange(tail, 9 * SECOND, 10 * SECOND))).isZero();
  }

  @Property(tries = 8, seed = "13")
  void anySplitIntoBlocksGivesTheSameSamples(@ForAll long seed) {
    Random random = new Random(seed);
    PlayingRules rules = PlayingScript.randomRules(random);
    Score score = PlayingScript.random(seed, 100);
    float[] whole = play(instrument(rules), score, () -> SECOND);
    float[] split = play(instrument(rules), score, () -> 1 + random.nextInt(100));

    assertThat(peak(whole)).isPositive();
    assertThat(Arrays.mismatch(whole, split)).isEqualTo(-1);
  }

  @Test
  void thePlayingThreadAllocatesNothingWhileEverythingChanges() {
    Instrument instrument = instrument(PlayingRules.DEFAULT);
    bytesAllocatedPlaying(instrument);

    // The JVM itself allocates now and then as it swaps compiled code in; our code would each time.
    assertThat(Stream.generate(() -> bytesAllocatedPlaying(instrument)).limit(4))
        .anyMatch(bytes -> bytes == 0);
  }

  @Test
  void whatIsHandedOverTakesEffectInOrder() {
    Instrument instrument = instrument(PlayingRules.DEFAULT);
    Song added = TestSongs.song("Added", "ba be bi bo");
    instrument.setRepertoire(Repertoire.of(List.of(SONGS.get(0), SONGS.get(1), added)));
    instrument.goTo(0, 2, 1);
    instrument.setRules(PlayingRules.DEFAULT.toBuilder().mode(PlayingRules.Mode.PHRASE).build());
    play(instrument, PlayingScript.of("ch3 +60 300ms"), () -> 64);

    assertThat(instrument.position())
        .isEqualTo(new Position(0, 2, added, 3, 2, false, 2, "synthetic"));
  }

  private static long bytesAllocatedPlaying(Instrument instrument) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Random random = new Random(17);
    Action[] actions = Action.values();
    MidiParser parser = new MidiParser();
    float[] left = new float[64];
    float[] right = new float[64];
    long allocated = 0;
    for (int round = 0; round < 2 * actions.length; round++) {
      Style style = Style.of(StylePreset.values()[round % StylePreset.values().length]);
      instrument.setRules(PlayingScript.randomRules(random).toBuilder().style(style).build());
      instrument.setRepertoire(
          Repertoire.of(round % 2 == 0 ? SONGS : List.of(TestSongs.song("First", "ba mas te"))));
      instrument.setLineup(VoiceLineup.of(TestVoices.synthetic()));
      instrument.goTo(0, 0, round);
      instrument.chooseVoice("synthetic");
      instrument.setBacking(SONGS.get(0), new RampBacking(SECOND));
      instrument.setTape(new TakeRing(ByteBuffer.allocate(TakeRing.BYTES)));
      int[] messages =
          (round % 3 == 2 ? KeyboardStreams.mixed(random) : PlayingScript.random(round, 100))
              .events().stream().mapToInt(Score.Event::message).toArray();
      long before = threads.getCurrentThreadAllocatedBytes();
      instrument.act(Action.RECORD);
      instrument.act(round % 4 < 2 ? Action.PLAY_ALONG : Action.AUTO_SING);
      for (int message : messages) {
        instrument.midi(parser.feed(message));
        instrument.midi(parser.feed(Midi.data1(message)));
        instrument.midi(parser.feed(Midi.data2(message)));
        for (int blocks = random.nextInt(40); blocks > 0; blocks--) {
          instrument.render(left, right, 0, left.length);
        }
      }
      instrument.act(actions[round % actions.length]);
      instrument.releaseAll();
      allocated += threads.getCurrentThreadAllocatedBytes() - before;
    }
    return allocated;
  }

  private static Instrument instrument(PlayingRules rules) {
    return new Instrument(rules, Repertoire.of(SONGS), VoiceLineup.of(TestVoices.synthetic()));
  }

  /** Returns the left channel. */
  private static float[] play(Instrument instrument, Score score, IntSupplier blockFrames) {
    float[] left = new float[(int) (score.seconds() * SECOND)];
    float[] right = new float[left.length];
    int frame = 0;
    for (int i = 0; i <= score.events().size(); i++) {
      boolean atEnd = i == score.events().size();
      int due = atEnd ? left.length : (int) (score.events().get(i).seconds() * SECOND);
      while (frame < due) {
        int frames = Math.min(due - frame, blockFrames.getAsInt());
        instrument.render(left, right, frame, frames);
        frame += frames;
      }
      if (!atEnd) {
        instrument.midi(score.events().get(i).message());
      }
    }
    return left;
  }

  private static float peak(float[] samples) {
    float peak = 0;
    for (float sample : samples) {
      peak = Math.max(peak, Math.abs(sample));
    }
    return peak;
  }
}
