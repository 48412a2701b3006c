package sabia.bench;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import sabia.link.SharedMemory;
import sabia.link.SoundStatus;
import sabia.midi.Midi;
import sabia.synth.Ensemble;
import sabia.threads.RealTime;

/**
 * Plays four chords of eight keys a second into a FIFO, with no rests, and works the bend wheel.
 * Halfway it starts a take, and from then on plays along with the backing.
 */
final class SimulatedPlayer {
  static final int RECORD_KEY = 21;

  /** No multiple of a period, so that the messages fall all over one. */
  private static final long BEAT_NANOS = 10_037_000;

  private static final int CHORDS_PER_START = 40;
  private static final int START = 0xFA;
  private static final int BEATS_PER_CHORD = 25;
  private static final int[] CHORD = {0, 4, 7, 11, 12, 16, 19, 23};
  private static final int[] ROOTS = {48, 53, 50, 55, 52, 57};

  /** A three-byte message on a DIN cable. */
  private static final long KEY_NANOS = 960_000;

  private final PeriodTimes times;
  private final OutputStream port;
  private final byte[] bytes = new byte[3];
  private long dueNanos;
  private int chordsAlong;

  private SimulatedPlayer(PeriodTimes times, OutputStream port) {
    this.times = times;
    this.port = port;
  }

  /**
   * Takes over the calling thread. Returns when each syllable of the first half was struck, by its
   * count.
   */
  static Map<Long, Long> play(Path fifo, SharedMemory memory, PeriodTimes times, int seconds) {
    // It stands for hardware, which no other program can hold up.
    RealTime.enter(RealTime.AUDIO - 1);
    Map<Long, Long> struckNanos = new HashMap<>();
    try (OutputStream port = new FileOutputStream(fifo.toFile())) {
      SimulatedPlayer player = new SimulatedPlayer(times, port);
      long startNanos = System.nanoTime();
      for (int beat = 0; beat * BEAT_NANOS < seconds * NanoHistograms.SECOND; beat++) {
        player.await(startNanos + beat * BEAT_NANOS);
        if (beat % BEATS_PER_CHORD == 0) {
          int chord = beat / BEATS_PER_CHORD;
          player.lift(ROOTS[Math.floorMod(chord - 1, ROOTS.length)]);
          SoundStatus status = SoundStatus.read(memory.status);
          if (2L * beat * BEAT_NANOS >= seconds * NanoHistograms.SECOND) {
            player.playAlong();
          } else if (status != null) {
            struckNanos.put(status.sung() + 1, player.dueNanos);
          }
          player.strike(ROOTS[chord % ROOTS.length]);
        }
        player.send(Midi.PITCH_BEND, 0, 60 + beat % 9);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return struckNanos;
  }

  /** Messages are timed from when they were due: a pause of Java's stops no real keyboard. */
  private void await(long nanos) {
    dueNanos = nanos;
    NanoHistograms.sleepUntil(nanos);
  }

  /** Starts afresh before the melody runs out. */
  private void playAlong() throws IOException {
    if (chordsAlong == 0) {
      send(Midi.NOTE_ON, RECORD_KEY, 100);
      send(Midi.NOTE_OFF, RECORD_KEY, 0);
    }
    if (chordsAlong++ % CHORDS_PER_START == 0) {
      times.sending(dueNanos);
      port.write(START);
    }
  }

  private void lift(int root) throws IOException {
    for (int key = 0; key < Ensemble.SINGERS; key++) {
      send(Midi.NOTE_OFF, root + CHORD[key], 0);
    }
  }

  private void strike(int root) throws IOException {
    for (int key = 0; key < Ensemble.SINGERS; key++) {
      send(Midi.NOTE_ON, root + CHORD[key], 100);
      await(dueNanos + KEY_NANOS);
    }
  }

  private void send(int status, int first, int second) throws IOException {
    bytes[0] = (byte) status;
    bytes[1] = (byte) first;
    bytes[2] = (byte) second;
    times.sending(dueNanos);
    port.write(bytes);
  }
}
