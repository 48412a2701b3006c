package sabia.voice;

import java.io.IOException;
import java.nio.file.Path;
import sabia.phonetics.Phoneme;

/** The smallest useful bank: a, at two pitches that differ in level, and a whole syllable, ma. */
public final class TinyBank {
  static final VoiceInfo INFO =
      new VoiceInfo("miúda", "zh", 48, 72, "CC0-1.0", "Made by the tests");

  private TinyBank() {}

  /** Near key 48 the level is 1, near key 72 it is 0.5, and the syllable's is 0.25. */
  public static Path write(Path file) throws IOException {
    BankWriter writer = new BankWriter();
    float[] pulse = new float[Grain.FRAMES];
    for (int i = 0; i < 100; i++) {
      pulse[i] = (float) (Math.sin(2 * Math.PI * i / 100) / Math.sqrt(50));
    }
    int[] grain = {writer.addGrain(pulse, 0, 0)};
    int low = writer.addPiece(480, grain, new float[] {1}, new float[0]);
    int high = writer.addPiece(480, grain, new float[] {0.5f}, new float[0]);
    int whole = writer.addPiece(9600, grain, new float[] {0.25f}, new float[0]);
    for (UnitRole role : new UnitRole[] {UnitRole.ENTRY, UnitRole.STEADY, UnitRole.EXIT}) {
      writer.addUnit(UnitLabel.of(role, Phoneme.A, Phoneme.SILENCE), 48, low);
      writer.addUnit(UnitLabel.of(role, Phoneme.A, Phoneme.SILENCE), 72, high);
    }
    for (UnitRole role :
        new UnitRole[] {
          UnitRole.SYLLABLE_ENTRY, UnitRole.SYLLABLE_STEADY, UnitRole.SYLLABLE_EXIT
        }) {
      writer.addUnit(new UnitLabel(role, "ma", ""), 60, whole);
    }
    writer.addUnit(new UnitLabel(UnitRole.ENTRY, "ʘ", "a"), 60, low);
    writer.write(INFO, file);
    return file;
  }
}
