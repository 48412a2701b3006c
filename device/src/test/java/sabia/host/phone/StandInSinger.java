package sabia.host.phone;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import sabia.audiofile.MonoSound;

/** Stands in for a person in a quiet room: the stock voice that sings the prompts, with hiss. */
record StandInSinger(Daemon daemon) {
  static final int RATE = 48_000;

  private static final double ROOM_NOISE = 0.0005;

  /** The singing of some routes' WAVs, with pauses around each, at a peak of about a third. */
  MonoSound sings(String... routes) throws Exception {
    return sings(1, ROOM_NOISE, routes);
  }

  MonoSound sings(double gain, double noise, String... routes) throws Exception {
    List<float[]> parts = new ArrayList<>();
    for (String route : routes) {
      parts.add(MonoSound.read(route, daemon.client().get(route).bytes()).samples());
    }
    float[] all =
        new float[2 * RATE + parts.stream().mapToInt(part -> part.length + RATE / 2).sum()];
    int at = RATE / 2;
    float peak = 0;
    for (float[] part : parts) {
      System.arraycopy(part, 0, all, at, part.length);
      at += part.length + RATE / 2;
    }
    for (float sample : all) {
      peak = Math.max(peak, Math.abs(sample));
    }
    Random random = new Random(1);
    for (int i = 0; i < all.length; i++) {
      all[i] = (float) (all[i] * gain / (3 * peak) + noise * random.nextGaussian());
    }
    return new MonoSound(all, RATE);
  }

  /**
   * Makes this what the instrument's microphone hears, on its right side only. The device is
   * libasound's own file plugin, which needs no driver.
   */
  void intoTheInstrument(MonoSound sound) throws IOException {
    ByteBuffer mono = ByteBuffer.wrap(sound.toWav()).order(ByteOrder.LITTLE_ENDIAN).position(44);
    byte[] bytes = new byte[2 * mono.remaining()];
    ByteBuffer stereo = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    while (mono.hasRemaining()) {
      stereo.putShort((short) 0).putShort(mono.getShort());
    }
    Files.write(daemon.home().resolve("microphone.raw"), bytes);
  }

  /** For a daemon that has yet to start. */
  static void plugInAMicrophone(Path home) throws IOException {
    Path sound = Files.write(Files.createDirectories(home).resolve("microphone.raw"), new byte[0]);
    Files.writeString(
        home.resolve("alsa.conf"),
        """
        pcm.default {
          type asym
          capture.pcm { type file; slave.pcm { type null }; file "/dev/null"; infile "%s" }
        }
        """
            .formatted(sound));
  }
}
