package sabia.voice;

import org.jspecify.annotations.Nullable;
import sabia.phonetics.Phoneme;

/**
 * Names a unit, in IPA.
 *
 * @param sound a phoneme, or a whole syllable
 * @param neighbour the phoneme before an entry or after an exit; otherwise empty
 */
public record UnitLabel(UnitRole role, String sound, String neighbour) {
  public static final UnitLabel BREATH = new UnitLabel(UnitRole.BREATH, "", "");

  public static UnitLabel of(UnitRole role, Phoneme sound, Phoneme neighbour) {
    return new UnitLabel(role, sound.ipa(), role == UnitRole.STEADY ? "" : neighbour.ipa());
  }

  // A record's own two are slow until compiled, and every voice's units pass through them at boot.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnitLabel label
        && role == label.role
        && sound.equals(label.sound)
        && neighbour.equals(label.neighbour);
  }

  @Override
  public int hashCode() {
    return (sound.hashCode() * 1009 + neighbour.hashCode()) * 7 + role.codeInFile;
  }
}
