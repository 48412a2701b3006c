package sabia.voice.builder;

import java.util.List;
import java.util.Map;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.voice.UnitRole;

/**
 * Makes the transitions that were not recorded, as in a bank of consonant-vowel syllables alone.
 */
final class MissingTransitions {
  private static final double BLEND_SECONDS = 0.04;

  private MissingTransitions() {}

  static void fill(HalfInventory inventory) {
    List<Phoneme> sounds = List.copyOf(inventory.sounds());
    for (Phoneme sound : sounds) {
      mirror(inventory, sound, UnitRole.ENTRY, UnitRole.EXIT);
      mirror(inventory, sound, UnitRole.EXIT, UnitRole.ENTRY);
    }
    for (Phoneme first : sounds) {
      for (Phoneme second : sounds) {
        boolean open = Leveller.isOpen(first) && Leveller.isOpen(second);
        if (open && (first.isVowel() || second.isVowel())) {
          blend(inventory, first, second);
        }
      }
    }
  }

  /**
   * The mouth leaves a sound much as it came to it, only backwards. A burst has no mirror image.
   */
  private static void mirror(HalfInventory inventory, Phoneme sound, UnitRole from, UnitRole to) {
    Map<Phoneme, HalfPhoneme> recorded = inventory.of(sound, from);
    Map<Phoneme, HalfPhoneme> lacking = inventory.of(sound, to);
    boolean sparse =
        sound.manner() == Manner.GLIDE ? lacking.isEmpty() : 2 * lacking.size() < recorded.size();
    if (!sparse || (sound.isStop() && to == UnitRole.EXIT)) {
      return;
    }
    VoiceFrame typical = inventory.typical(sound);
    recorded.forEach(
        (neighbour, half) ->
            lacking.putIfAbsent(
                neighbour,
                sound.isStop()
                    ? HalfPhoneme.ramp(BLEND_SECONDS, typical.envelope(), typical.decibels())
                    : new HalfPhoneme(
                        half.seconds, half.frames, NoiseEditor.reversed(half.noise))));
  }

  private static void blend(HalfInventory inventory, Phoneme first, Phoneme second) {
    VoiceFrame from = inventory.typical(first);
    VoiceFrame to = inventory.typical(second);
    VoiceFrame edge =
        new VoiceFrame(
            from.envelope().towards(to.envelope(), 0.5), Leveller.flowDecibels(first, second));
    inventory
        .of(first, UnitRole.EXIT)
        .putIfAbsent(
            second, new HalfPhoneme(BLEND_SECONDS, List.of(edge, from), HalfPhoneme.NO_NOISE));
    inventory
        .of(second, UnitRole.ENTRY)
        .putIfAbsent(
            first, new HalfPhoneme(BLEND_SECONDS, List.of(edge, to), HalfPhoneme.NO_NOISE));
  }
}
