package sabia.voice.builder;

import java.util.List;
import java.util.Map;
import sabia.dsp.PiecewiseLinear;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.voice.UnitRole;

/**
 * Makes the halves beside silence and inside clusters from each sound's middle. Spoken ones start
 * late, trail off in creak, or hide a vowel between two consonants.
 */
final class EdgeHalves {
  private static final double SECONDS = 0.06;

  private EdgeHalves() {}

  static void complete(HalfInventory inventory) {
    for (Phoneme sound : List.copyOf(inventory.sounds())) {
      if (!inventory.has(sound)) {
        continue;
      }
      for (UnitRole side : HalfInventory.SIDES) {
        HalfPhoneme besideSilence = edge(inventory, sound, side, true);
        HalfPhoneme inCluster = edge(inventory, sound, side, false);
        Map<Phoneme, HalfPhoneme> halves = inventory.of(sound, side);
        halves.put(Phoneme.SILENCE, besideSilence);
        for (Phoneme neighbour : Phoneme.values()) {
          if (!Leveller.isOpen(sound) && !Leveller.isOpen(neighbour)) {
            halves.putIfAbsent(neighbour, inCluster);
          }
        }
      }
    }
  }

  private static HalfPhoneme edge(
      HalfInventory inventory, Phoneme sound, UnitRole side, boolean silence) {
    VoiceFrame typical = inventory.typical(sound);
    if (sound.isStop() && side == UnitRole.EXIT) {
      return inventory.nearest(sound, side, Phoneme.E);
    }
    HalfPhoneme voice;
    if (!silence) {
      voice = HalfPhoneme.ramp(SECONDS, typical.envelope(), -3, 0, 0);
    } else if (side == UnitRole.ENTRY) {
      voice = HalfPhoneme.ramp(0.03, typical.envelope(), sound.isVowel() ? -14 : -5, -3, -1, 0);
    } else {
      voice = HalfPhoneme.ramp(SECONDS, typical.envelope(), -45, -24, -14, -8, -4, -1.5, 0);
    }
    voice = voice.map((frame, inward) -> frame.louder(typical.decibels()));
    return sound.manner() == Manner.FRICATIVE
        ? voice.withNoise(friction(inventory, sound, side, silence))
        : voice;
  }

  /** The recorded rise or fall beside a mid vowel, with a quicker start or a longer end. */
  private static float[] friction(
      HalfInventory inventory, Phoneme sound, UnitRole side, boolean silence) {
    float[] noise = inventory.nearest(sound, side, Phoneme.E).noise;
    double seconds = noise.length / NoiseEditor.RATE;
    if (side == UnitRole.ENTRY) {
      return silence
          ? NoiseEditor.withGain(
              NoiseEditor.slice(noise, seconds * 0.4, seconds),
              new PiecewiseLinear(0, 0.4, 0.012, 1))
          : noise;
    }
    double fade = silence ? 0.7 : 0.25;
    return NoiseEditor.withGain(noise, new PiecewiseLinear(seconds * (1 - fade), 1, seconds, 0));
  }
}
