package sabia.sound.audio;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import sabia.SabiaException;
import sabia.audiofile.SoundFileStream;
import sabia.audiofile.StereoStream;

/** Plays a sound file on the caller's thread. */
public final class WavPlayer {
  private final StereoStream file;
  private boolean ended;

  private WavPlayer(StereoStream file) {
    this.file = file;
  }

  /** Returns once the last sample has been heard. */
  public static void play(Path wav, Output output) {
    try (StereoStream file = new SoundFileStream(wav)) {
      new WavPlayer(file).playTo(output);
    } catch (IOException | UncheckedIOException e) {
      throw new SabiaException(wav + " could not be read back; check its folder.", e);
    }
  }

  private void playTo(Output output) {
    OutputFeed feed = new OutputFeed(output);
    output.start();
    // A buffer of silence pushes the end of the song out.
    for (int tailFrames = 0; tailFrames <= output.shape().bufferFrames(); ) {
      tailFrames += ended ? output.shape().periodFrames() : 0;
      output.awaitRoom();
      feed.writePeriod(this::read);
      if (output.isLost()) {
        throw new SabiaException("The sound card went away; plug it in, and try again.");
      }
    }
  }

  private void read(float[] left, float[] right, int offset, int frames) {
    float[] fileLeft = new float[frames];
    float[] fileRight = new float[frames];
    try {
      ended = file.read(fileLeft, fileRight) < frames;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    System.arraycopy(fileLeft, 0, left, offset, frames);
    System.arraycopy(fileRight, 0, right, offset, frames);
  }
}
