package sabia.sound.server;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import sabia.backing.ClickTrack;
import sabia.link.SoundRing;
import sabia.link.StatusWriter;
import sabia.midi.Midi;
import sabia.midi.ParameterNumber;
import sabia.perform.Instrument;
import sabia.perform.control.Action;
import sabia.perform.control.KeyboardRules;
import sabia.perform.control.PlayingRules;
import sabia.perform.position.Repertoire;
import sabia.perform.voices.VoiceLineup;
import sabia.ring.RecordRing;
import sabia.ring.SequenceLock;
import sabia.sound.audio.NoOutput;
import sabia.sound.audio.OutputFeed;
import sabia.sound.live.EventInlet;
import sabia.sound.live.EventInlets;
import sabia.sound.live.EventScheduler;
import sabia.style.Style;
import sabia.style.StylePreset;
import sabia.synth.Synthesizer;
import sabia.take.capture.TakeRing;
import sabia.voice.Voicebank;

/**
 * Plays a spare instrument unheard, in every mode and style and with every kind of event, so that
 * the first real key meets loaded, linked and compiled code.
 */
final class WarmUp {
  private static final int SCENES = 8;

  /** Nobody reads its takes, so they end when this is full. */
  private static final int TAKE_BYTES = RecordRing.HEADER_BYTES + (1 << 17);

  private static final int CHORDS_PER_SCENE = 24;

  /** Short notes give many events; a long one reaches the held vowel, and a long rest silence. */
  private static final int SHORT_PERIODS = 1;

  private static final int LONG_PERIODS = 50;

  private static final List<Integer> CONTROLLERS =
      List.of(0, 1, 2, 5, 6, 7, 11, 32, 38, 64, 74, 100, 101, 120, 121, 123);

  /** Start, Stop and Continue. */
  private static final int[] TRANSPORT = {0xFA, 0xFC, 0xFB, 0xFC};

  private final Random random = new Random(1);
  private final EventInlets inlets = new EventInlets();
  private final EventInlet inlet = inlets.open();
  private final OutputFeed feed = new OutputFeed(new NoOutput());
  private final TakeRing takes = new TakeRing(ByteBuffer.allocateDirect(TAKE_BYTES));
  private final StatusWriter status =
      new StatusWriter(new SequenceLock(ByteBuffer.allocateDirect(4096)), song -> 0);
  private final Instrument instrument;
  private final LiveMixer mixer;
  private final EventScheduler scheduler;
  private long nowNanos;

  private WarmUp(Instrument instrument) {
    this.instrument = instrument;
    instrument.setTape(takes);
    mixer = new LiveMixer(instrument, new SoundRing(ByteBuffer.allocateDirect(SoundRing.BYTES)));
    scheduler = new EventScheduler(inlets, mixer, mixer);
  }

  static WarmUp play(VoiceLineup lineup) {
    PlayingRules rules = PlayingRules.DEFAULT;
    Repertoire repertoire = WarmUpLyric.repertoire();
    WarmUp warmUp = new WarmUp(new Instrument(rules, repertoire, lineup));
    ClickTrack click = new ClickTrack(new long[] {-Synthesizer.SAMPLE_RATE / 100, 0, 2000});
    PlayingRules.Mode[] modes = PlayingRules.Mode.values();
    KeyboardRules.VelocityCurve[] curves = KeyboardRules.VelocityCurve.values();
    StylePreset[] styles = StylePreset.values();
    for (int scene = 0; scene < SCENES; scene++) {
      warmUp.instrument.setRules(
          rules.toBuilder()
              .mode(modes[Math.max(0, scene % (modes.length + 3) - 3)])
              .style(Style.of(styles[scene % styles.length]))
              .anticipate(scene % 2 == 0)
              .pedal(PlayingRules.Pedal.values()[scene % 2])
              .keyboard(KeyboardRules.DEFAULT.withVelocityCurve(curves[scene % curves.length]))
              .mono(scene % 7 == 6)
              .build());
      warmUp.instrument.setRepertoire(repertoire);
      warmUp.instrument.chooseSlot(0);
      warmUp.instrument.setLineup(lineup);
      warmUp.instrument.goTo(0, 0, scene);
      warmUp.instrument.chooseVoice(lineup.slots().get(scene).voice());
      warmUp.instrument.loop(scene % 2, 4 * (scene % 2));
      warmUp.instrument.setBacking(repertoire.setLists().get(0).songs().get(0), click);
      if (scene % 4 == 1) {
        warmUp.instrument.playFrom(scene, scene % 8 == 1);
      }
      warmUp.playScene(scene);
    }
    return warmUp;
  }

  /** A few notes in each, since a voice with instances or whole syllables takes other paths. */
  void tryVoices(VoiceLineup lineup) {
    instrument.setRules(PlayingRules.DEFAULT);
    instrument.setLineup(lineup);
    instrument.chooseSlot(0);
    for (Voicebank voice : lineup.voices()) {
      instrument.chooseVoice(voice.info().name());
      for (int key = 57; key < 59; key++) {
        send(Midi.NOTE_ON, key, 100);
        render(LONG_PERIODS);
        send(Midi.NOTE_OFF, key, 0);
      }
    }
  }

  private void playScene(int scene) {
    mixer.say(new float[Synthesizer.SAMPLE_RATE / 100], 1, mixer.keys());
    render(1);
    Action[] actions = Action.values();
    playOtherChannels(scene);
    for (int chord = 0; chord < CHORDS_PER_SCENE; chord++) {
      int root = 48 + random.nextInt(20);
      int keys = chord % 4 == 3 ? 1 + random.nextInt(9) : 1;
      for (int key = 0; key < keys; key++) {
        send(Midi.NOTE_ON | chord % 2, root + 2 * key, 1 + random.nextInt(127));
      }
      render(chord == 0 ? LONG_PERIODS : chord % 2 == 0 ? 7 : SHORT_PERIODS);
      send(Midi.PITCH_BEND | chord % 2, 0, random.nextInt(128));
      send(chord % 2 == 0 ? Midi.CHANNEL_PRESSURE : Midi.KEY_PRESSURE, root, 64);
      if (chord > 0) {
        int controller = CONTROLLERS.get(random.nextInt(CONTROLLERS.size()));
        send(Midi.CONTROL_CHANGE, controller, random.nextInt(128));
        inlet.send(nowNanos, actions[random.nextInt(actions.length)]);
      }
      // Every third chord is left down, to be played over.
      for (int key = 0; key < keys && chord % 3 != 2; key++) {
        send(Midi.NOTE_OFF, root + 2 * key, 0);
      }
      render(chord == 0 ? LONG_PERIODS / 2 : SHORT_PERIODS);
    }
    for (int transport : TRANSPORT) {
      send(transport, 0, 0);
      render(1);
    }
    send(Midi.PROGRAM_CHANGE, random.nextInt(4), 0);
    inlet.send(nowNanos, Action.PANIC);
    render(1);
  }

  /** An arranger's band, and in every third scene an MPE zone. */
  private void playOtherChannels(int scene) {
    send(Midi.CONTROL_CHANGE, ParameterNumber.COARSE, 0);
    send(Midi.CONTROL_CHANGE, ParameterNumber.FINE, ParameterNumber.MPE_CONFIGURATION);
    send(Midi.CONTROL_CHANGE, ParameterNumber.DATA_ENTRY, scene % 3 == 2 ? 4 : 0);
    for (int channel = 8; channel < 11; channel++) {
      send(Midi.NOTE_ON | channel, 36 + channel, 100);
      send(Midi.PROGRAM_CHANGE | channel, 0, 0);
    }
  }

  private void send(int status, int first, int second) {
    inlet.send(nowNanos + 100_000, Midi.pack(status, first, second));
  }

  private void render(int periods) {
    long periodNanos = feed.output().shape().nanos(feed.output().shape().periodFrames());
    for (int period = 0; period < periods; period++) {
      scheduler.cover(nowNanos, nowNanos + periodNanos);
      nowNanos += periodNanos;
      feed.writePeriod(scheduler);
      instrument.showOn(status);
    }
  }
}
