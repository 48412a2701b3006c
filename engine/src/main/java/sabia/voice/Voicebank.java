package sabia.voice;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.style.StyleModel;

/** An open voice. It can sing any sound, by a stand-in if need be. Look-ups allocate nothing. */
public final class Voicebank {
  /** A syllable that was recorded whole. */
  public record WholeSyllable(Unit entry, Unit steady, Unit exit) {}

  private final VoiceInfo info;
  private final List<Instance> breaths;
  private final @Nullable StyleModel style;
  private final Path file;
  private final PhonemeTable phonemes;
  private final Map<String, WholeSyllable> syllables = new HashMap<>();

  Voicebank(
      VoiceInfo info,
      Map<UnitLabel, Unit> units,
      List<Instance> breaths,
      @Nullable StyleModel style,
      Path file) {
    this.breaths = breaths;
    this.style = style;
    this.file = file;
    this.info = info;
    this.phonemes = new PhonemeTable(units);
    units.forEach(
        (label, entry) -> {
          if (label.role() == UnitRole.SYLLABLE_ENTRY) {
            Unit steady = units.get(new UnitLabel(UnitRole.SYLLABLE_STEADY, label.sound(), ""));
            Unit exit = units.get(new UnitLabel(UnitRole.SYLLABLE_EXIT, label.sound(), ""));
            if (steady == null || exit == null) {
              throw new IllegalArgumentException("the syllable " + label.sound() + " lacks a part");
            }
            syllables.put(label.sound(), new WholeSyllable(entry, steady, exit));
          }
        });
  }

  /** Maps a bank and checks it, which also touches all of it into memory. */
  public static Voicebank open(Path file) {
    return BankReader.read(file);
  }

  public VoiceInfo info() {
    return info;
  }

  /** The singer's own intakes of breath, if any were recorded. */
  public List<Instance> breaths() {
    return breaths;
  }

  /** The singer's own style, if the recordings came with scores. */
  public @Nullable StyleModel style() {
    return style;
  }

  public Path file() {
    return file;
  }

  /** The sound itself if the voice has it, else the nearest that it has. */
  public Phoneme standInFor(Phoneme sound) {
    return phonemes.standInFor(sound);
  }

  public Unit entry(Phoneme from, Phoneme sound) {
    return phonemes.entry(from, sound);
  }

  public Unit steady(Phoneme vowel) {
    return phonemes.steady(vowel);
  }

  public Unit exit(Phoneme sound, Phoneme to) {
    return phonemes.exit(sound, to);
  }

  public @Nullable WholeSyllable whole(Syllable syllable) {
    return syllables.get(syllable.ipa());
  }
}
