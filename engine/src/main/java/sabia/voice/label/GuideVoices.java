package sabia.voice.label;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import sabia.voice.Voicebank;

/** The voices that give the aligner its first guess. Thread-safe. */
public final class GuideVoices {
  private static final int KEYS_APART = 6;

  private final Supplier<List<Voicebank>> voices;
  private final Map<Integer, FrameSums> byKey = new HashMap<>();

  /** The voices are asked for only when there is something to label. */
  public GuideVoices(Supplier<List<Voicebank>> voices) {
    this.voices = voices;
  }

  /** How their sounds look when they sing near a MIDI key. */
  synchronized FrameSums near(double key) {
    return byKey.computeIfAbsent(
        KEYS_APART * (int) Math.round(key / KEYS_APART),
        rounded -> GuideSinger.sing(voices.get(), rounded));
  }
}
