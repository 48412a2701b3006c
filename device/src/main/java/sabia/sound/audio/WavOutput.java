package sabia.sound.audio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.audiofile.SoundFileWriter;
import sabia.synth.Synthesizer;
import sabia.threads.RepeatingTask;

/**
 * A WAV file that is paced like a sound card. The audio thread fills a ring, and another thread
 * takes it to the disk, leaving a whole file each time.
 */
public final class WavOutput implements Output {
  /** Five seconds, for a slow SD card. */
  private static final int RING_FRAMES = 1 << 18;

  private static final long SAVE_MILLIS = 100;

  private final Path file;
  private final SoundFileWriter writer;
  private final Shape shape;
  private final OutputPacer pacer;
  private final float[] ringLeft = new float[RING_FRAMES];
  private final float[] ringRight = new float[RING_FRAMES];
  private final AtomicLong written = new AtomicLong();
  private final AtomicLong saved = new AtomicLong();
  private final AtomicLong underruns = new AtomicLong();
  private final RepeatingTask saving;
  private volatile @Nullable IOException fault;

  /**
   * Makes the file now, so that a wrong path is told at once and no retry can empty it.
   *
   * @param appends whether to go on with the file of a sound process that died
   */
  public static OutputCandidate candidate(Path file, Buffering buffering, boolean appends) {
    WavOutput output;
    try {
      SoundFileWriter writer =
          appends ? SoundFileWriter.append(file) : SoundFileWriter.create(file);
      output = new WavOutput(file, writer, buffering);
    } catch (IOException e) {
      throw new SabiaException(
          "Cannot write the WAV file \"" + file + "\": name a file in a writable folder.", e);
    }
    return new OutputCandidate(file.toString(), wanted -> output.unlessFailed());
  }

  private WavOutput(Path file, SoundFileWriter writer, Buffering buffering) {
    this.file = file;
    this.writer = writer;
    int periodFrames = buffering.periodFrames();
    shape = new Shape(Synthesizer.SAMPLE_RATE, periodFrames, periodFrames * buffering.periods());
    pacer = new OutputPacer(shape);
    saving = RepeatingTask.start("sabia-wav", SAVE_MILLIS, this::save);
  }

  private Output unlessFailed() {
    IOException e = fault;
    if (e != null) {
      throw new SabiaException(
          "Writing %s has stopped (%s): free some space, and start again."
              .formatted(file, e.getMessage()),
          e);
    }
    return this;
  }

  @Override
  public Shape shape() {
    return shape;
  }

  @Override
  public void start() {
    pacer.start();
  }

  @Override
  public long awaitRoom() {
    return pacer.await();
  }

  @Override
  public void write(float[] left, float[] right) {
    long frame = written.get();
    if (frame + shape.periodFrames() - saved.get() > RING_FRAMES) {
      underruns.incrementAndGet();
      return;
    }
    for (int i = 0; i < shape.periodFrames(); i++, frame++) {
      ringLeft[(int) (frame % RING_FRAMES)] = left[i];
      ringRight[(int) (frame % RING_FRAMES)] = right[i];
    }
    written.set(frame);
  }

  private void save() {
    try {
      for (long end = written.get(); saved.get() < end && fault == null; ) {
        int offset = (int) (saved.get() % RING_FRAMES);
        int frames = (int) Math.min(end - saved.get(), RING_FRAMES - offset);
        writer.write(ringLeft, ringRight, offset, frames);
        writer.flush();
        saved.addAndGet(frames);
      }
    } catch (IOException e) {
      fault = e;
    }
  }

  @Override
  public long underruns() {
    return underruns.get();
  }

  @Override
  public boolean canGrow() {
    return false;
  }

  @Override
  public boolean isLost() {
    return fault != null;
  }

  @Override
  public void close() {
    saving.close();
    save();
    try {
      writer.close();
    } catch (IOException e) {
      fault = e;
    }
  }
}
