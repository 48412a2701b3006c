package sabia.take;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import sabia.midi.Midi;
import sabia.synth.Control;
import sabia.synth.Ensemble;
import sabia.synth.Synthesizer;
import sabia.synth.calls.EnsembleCall;
import sabia.synth.calls.TimedCall;

/** Writes a take as any sequencer shows it: the sung pitches, the syllables and the controllers. */
final class TakeNotes {
  /** At MIDI's default tempo, two beats a second. */
  static final int TICKS_PER_BEAT = 960;

  private static final int FRAMES_PER_TICK = Synthesizer.SAMPLE_RATE / (2 * TICKS_PER_BEAT);
  private static final int LYRIC = 5;
  private static final int SILENT = -1;
  private static final int WIDEST_BEND_SEMITONES = 48;

  private final Track track;
  private final int bendSemitones;
  private final int[] keys = new int[Ensemble.SINGERS];
  private final int[] velocities = new int[Ensemble.SINGERS];
  private final int[] written = new int[Ensemble.SINGERS];
  private final float[] ownBends = new float[Ensemble.SINGERS];
  private float commonBend;

  /** One channel can show the own bend of a note that sounds alone, but not those of a chord. */
  private float soloBend;

  private boolean newWord;
  private long tick;

  private TakeNotes(Track track, int bendSemitones) {
    this.track = track;
    this.bendSemitones = bendSemitones;
    Arrays.fill(keys, SILENT);
    Arrays.fill(written, SILENT);
  }

  static void write(List<TimedCall> calls, Track track) throws InvalidMidiDataException {
    double common = 0;
    double own = 0;
    for (TimedCall timed : calls) {
      if (timed.call() instanceof EnsembleCall.Move move && move.control() == Control.BEND) {
        common = Math.max(common, Math.abs(move.value()));
      } else if (timed.call() instanceof EnsembleCall.MoveSinger move
          && move.control() == Control.BEND) {
        own = Math.max(own, Math.abs(move.value()));
      }
    }
    double widestBend = Math.min(WIDEST_BEND_SEMITONES, Math.max(2, common + own));
    TakeNotes notes = new TakeNotes(track, (int) Math.ceil(widestBend));
    notes.change(101, 0);
    notes.change(100, 0);
    notes.change(6, notes.bendSemitones);
    for (int i = 0; i < calls.size(); i++) {
      notes.tick = (calls.get(i).frame() + FRAMES_PER_TICK / 2) / FRAMES_PER_TICK;
      notes.hear(calls.get(i).call());
      if (i + 1 == calls.size() || calls.get(i + 1).frame() > calls.get(i).frame()) {
        notes.settle();
      }
    }
  }

  private void hear(EnsembleCall call) throws InvalidMidiDataException {
    if (call instanceof EnsembleCall.Sing sing) {
      keys[sing.singer()] = sing.key();
      velocities[sing.singer()] = sing.velocity();
    } else if (call instanceof EnsembleCall.Drop drop) {
      keys[drop.singer()] = SILENT;
    } else if (call instanceof EnsembleCall.Close || call instanceof EnsembleCall.Silence) {
      Arrays.fill(keys, SILENT);
    } else if (call instanceof EnsembleCall.Move move) {
      move(move.control(), move.value());
    } else if (call instanceof EnsembleCall.MoveSinger move && move.control() == Control.BEND) {
      ownBends[move.singer()] = move.value();
    } else if (call instanceof EnsembleCall.Word word) {
      newWord = true;
      if (!word.hold()) {
        byte[] text = ((word.startsWord() ? " " : "") + word.text()).getBytes(UTF_8);
        track.add(new MidiEvent(new MetaMessage(LYRIC, text, text.length), tick));
      }
    }
  }

  /** Each syllable has notes of its own, even where a key was held through it. */
  private void settle() throws InvalidMidiDataException {
    for (int singer = 0; singer < keys.length; singer++) {
      if (written[singer] != SILENT && (newWord || written[singer] != keys[singer])) {
        send(Midi.NOTE_OFF, written[singer], 0);
        written[singer] = SILENT;
      }
    }
    followSoloist();
    for (int singer = 0; singer < keys.length; singer++) {
      if (written[singer] != keys[singer]) {
        send(Midi.NOTE_ON, keys[singer], velocities[singer]);
        written[singer] = keys[singer];
      }
    }
    newWord = false;
  }

  private void followSoloist() throws InvalidMidiDataException {
    int sounding = 0;
    float bend = soloBend;
    for (int singer = 0; singer < keys.length; singer++) {
      if (keys[singer] != SILENT) {
        bend = sounding++ == 0 ? ownBends[singer] : 0;
      }
    }
    if (bend != soloBend) {
      soloBend = bend;
      sendBend();
    }
  }

  private void sendBend() throws InvalidMidiDataException {
    int bend = Math.round(8192 * (1 + (commonBend + soloBend) / bendSemitones));
    bend = Math.max(0, Math.min(0x3FFF, bend));
    send(Midi.PITCH_BEND, bend & 0x7F, bend >> 7);
  }

  private void move(Control control, float value) throws InvalidMidiDataException {
    switch (control) {
      case BEND -> {
        commonBend = value;
        sendBend();
      }
      case VIBRATO -> change(1, 127 * value);
      case LEVEL -> change(7, 100 * Math.sqrt(value));
      case GLIDE_MILLIS -> change(5, 127 * Math.sqrt(value / 1000));
      case TRACT -> change(74, 64 + 63.5 * value);
      case BREATH -> change(71, 64 + 63 * value);
      case REVERB -> change(91, 127 * value);
      default -> {}
    }
  }

  /** A glide that is left to the style has no number, and is left out. */
  private void change(int controller, double value) throws InvalidMidiDataException {
    if (value >= 0) {
      send(Midi.CONTROL_CHANGE, controller, (int) Math.min(127, Math.round(value)));
    }
  }

  private void send(int status, int data1, int data2) throws InvalidMidiDataException {
    track.add(new MidiEvent(new ShortMessage(status, data1, data2), tick));
  }
}
