package sabia.voice.builder;

import java.util.List;
import java.util.Map;
import sabia.dsp.PiecewiseLinear;
import sabia.phonetics.Phoneme;
import sabia.voice.UnitRole;

/** Derives the tap, the strong and final r, ʒ, and glides beside consonants, where they lack. */
final class DerivedConsonants {
  private static final List<Phoneme> ORAL_VOWELS =
      List.of(
          Phoneme.A, Phoneme.E_OPEN, Phoneme.E, Phoneme.I, Phoneme.O_OPEN, Phoneme.O, Phoneme.U);
  private static final double R_SECONDS = 0.07;

  /** A throat fricative is strongest from the first formant to the second. */
  private static final PiecewiseLinear RASP =
      new PiecewiseLinear(200, -10, 700, 0, 1500, 0, 3500, -8, 7000, -12, 16_000, -28);

  private static final PiecewiseLinear MURMUR = new PiecewiseLinear(250, 0, 600, -8, 1500, -12);

  private static final double MURMUR_DECIBELS = -15;

  /** How much of its vowel's spectrum, in decibels, the friction takes on. */
  private static final double VOWEL_COLOUR = 0.25;

  private final HalfInventory inventory;

  private DerivedConsonants(HalfInventory inventory) {
    this.inventory = inventory;
  }

  static void derive(HalfInventory inventory) {
    DerivedConsonants consonants = new DerivedConsonants(inventory);
    consonants.borrow(Phoneme.J, Phoneme.I);
    consonants.borrow(Phoneme.W, Phoneme.U);
    consonants.tap();
    consonants.tapInClusters();
    consonants.voicedSh();
    consonants.throatR(Phoneme.R_STRONG);
    consonants.throatR(Phoneme.R_FINAL);
  }

  /** Portuguese glides also end syllables, where they are short high vowels. */
  private void borrow(Phoneme glide, Phoneme vowel) {
    if (!inventory.has(glide) || !inventory.has(vowel)) {
      return;
    }
    for (UnitRole side : HalfInventory.SIDES) {
      for (Map.Entry<Phoneme, HalfPhoneme> each : inventory.of(vowel, side).entrySet()) {
        if (!Leveller.isOpen(each.getKey())) {
          HalfPhoneme quieter =
              each.getValue().map((frame, inward) -> frame.louder(PhonemeLevels.voice(glide)));
          inventory.of(glide, side).putIfAbsent(each.getKey(), quieter);
        }
      }
    }
  }

  /** One contact of the trill. */
  private void tap() {
    if (inventory.has(Phoneme.R_TAP) || !inventory.has(Phoneme.R_TRILL) || !hasOralVowels()) {
      return;
    }
    VoiceFrame contact = inventory.typical(Phoneme.R_TRILL);
    inventory.setSteady(Phoneme.R_TAP, List.of(contact));
    for (Phoneme vowel : ORAL_VOWELS) {
      for (UnitRole side : HalfInventory.SIDES) {
        PiecewiseLinear approach = new PiecewiseLinear(0, -3, 0.3, 0);
        HalfPhoneme beside =
            inventory
                .nearest(vowel, side, Phoneme.R_TRILL)
                .map((frame, inward) -> frame.at(approach.at(inward)));
        inventory.of(vowel, side).put(Phoneme.R_TAP, beside);
        VoiceFrame closed = contact.with(beside.edge().envelope().towards(contact.envelope(), 0.6));
        inventory
            .of(Phoneme.R_TAP, opposite(side))
            .put(
                vowel,
                new HalfPhoneme(
                    0.018, List.of(beside.edge(), closed, closed), HalfPhoneme.NO_NOISE));
      }
    }
  }

  /** After a consonant, a short neutral vowel comes before the tap. */
  private void tapInClusters() {
    if (!inventory.has(Phoneme.R_TAP) || !hasOralVowels()) {
      return;
    }
    VoiceFrame contact = inventory.typical(Phoneme.R_TAP);
    Envelope open = inventory.typical(Phoneme.A).envelope();
    Envelope neutral = inventory.typical(Phoneme.E).envelope().towards(open, 0.35);
    VoiceFrame vowel = new VoiceFrame(neutral.towards(contact.envelope(), 0.3), -4);
    HalfPhoneme afterConsonant =
        new HalfPhoneme(
            0.035, List.of(vowel.louder(-4), vowel, vowel, contact, contact), HalfPhoneme.NO_NOISE);
    for (Phoneme neighbour : Phoneme.values()) {
      if (!Leveller.isOpen(neighbour)) {
        inventory.of(Phoneme.R_TAP, UnitRole.ENTRY).put(neighbour, afterConsonant);
      }
    }
  }

  /** The friction of ʃ over the voice of z, with the vowels' own transitions to dʒ. */
  private void voicedSh() {
    if (inventory.has(Phoneme.ZH) || !inventory.has(Phoneme.SH) || !inventory.has(Phoneme.Z)) {
      return;
    }
    inventory.setSteady(Phoneme.ZH, inventory.steady(Phoneme.Z));
    double gain = PhonemeLevels.noise(Phoneme.ZH) - PhonemeLevels.noise(Phoneme.SH);
    for (UnitRole side : HalfInventory.SIDES) {
      for (Map.Entry<Phoneme, HalfPhoneme> each : inventory.of(Phoneme.SH, side).entrySet()) {
        Phoneme vowel = each.getKey();
        if (vowel.isVowel() && inventory.has(vowel)) {
          HalfPhoneme voice = inventory.nearest(Phoneme.Z, side, vowel);
          inventory
              .of(Phoneme.ZH, side)
              .put(vowel, voice.withNoise(NoiseEditor.louder(each.getValue().noise, gain)));
          HalfPhoneme beside = inventory.nearest(vowel, opposite(side), Phoneme.DZH);
          inventory.of(vowel, opposite(side)).put(Phoneme.ZH, beside);
        }
      }
    }
  }

  /** The r of most of Brazil: breathy friction in the throat, coloured by the vowel beside it. */
  private void throatR(Phoneme r) {
    if (inventory.has(r) || !hasOralVowels()) {
      return;
    }
    Envelope neutral =
        Envelope.mean(ORAL_VOWELS.stream().map(v -> inventory.typical(v).envelope()).toList());
    inventory.setSteady(r, List.of(new VoiceFrame(neutral.filtered(MURMUR), MURMUR_DECIBELS)));
    for (Phoneme vowel : ORAL_VOWELS) {
      Envelope colour = inventory.typical(vowel).envelope();
      Envelope murmur = colour.towards(neutral, 0.4).filtered(MURMUR);
      VoiceFrame edge = new VoiceFrame(colour.towards(murmur, 0.4), -5);
      VoiceFrame centre = new VoiceFrame(murmur, MURMUR_DECIBELS);
      HalfPhoneme voice =
          new HalfPhoneme(
              R_SECONDS, List.of(edge, centre.louder(2), centre, centre), HalfPhoneme.NO_NOISE);
      HalfPhoneme beside =
          new HalfPhoneme(
              0.04,
              List.of(edge, inventory.typical(vowel).louder(-1), inventory.typical(vowel)),
              HalfPhoneme.NO_NOISE);
      for (UnitRole side : HalfInventory.SIDES) {
        long seed = (r.ipa() + vowel.ipa() + side).hashCode();
        float[] noise =
            NoiseEditor.shaped(
                R_SECONDS, hertz -> VOWEL_COLOUR * colour.at(hertz) + RASP.at(hertz), seed);
        PiecewiseLinear swell =
            side == UnitRole.ENTRY
                ? new PiecewiseLinear(0, 0.4, 0.02, 1)
                : new PiecewiseLinear(R_SECONDS - 0.02, 1, R_SECONDS, 0.4);
        inventory
            .of(r, side)
            .put(
                vowel,
                voice.withNoise(
                    NoiseEditor.withGain(
                        NoiseEditor.louder(noise, PhonemeLevels.noise(r)), swell)));
        inventory.of(vowel, opposite(side)).put(r, beside);
      }
    }
  }

  private boolean hasOralVowels() {
    return ORAL_VOWELS.stream().allMatch(inventory::has);
  }

  private static UnitRole opposite(UnitRole side) {
    return side == UnitRole.ENTRY ? UnitRole.EXIT : UnitRole.ENTRY;
  }
}
