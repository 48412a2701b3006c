package sabia.voice;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import sabia.voice.builder.SyntheticSpeaker;

/** A small voice, built once by the real builder from synthetic speech. */
public final class TestVoices {
  private static final Path FILE = build();
  private static final Voicebank VOICE = Voicebank.open(FILE);

  private TestVoices() {}

  /** It has every vowel, and t, b, s, m, l and the r sounds; others get stand-ins. */
  public static Voicebank synthetic() {
    return VOICE;
  }

  public static Path file() {
    return FILE;
  }

  private static Path build() {
    try {
      Path file = Files.createTempFile("synthetic", ".sabiavoice");
      file.toFile().deleteOnExit();
      SyntheticSpeaker.build("synthetic", file);
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
