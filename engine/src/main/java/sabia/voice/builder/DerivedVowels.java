package sabia.voice.builder;

import java.util.List;
import java.util.Map;
import sabia.dsp.PiecewiseLinear;
import sabia.phonetics.Phoneme;
import sabia.voice.UnitRole;

/**
 * Derives the weak vowels, the nasal vowels and the nasal glides for a voice that lacks them. The
 * shifts follow how the FalaBrasil corpus's speaker's nasal vowels differ from his oral ones: a
 * nasal pole near 200 Hz, a weaker and wider first formant, and a zero by the second.
 */
final class DerivedVowels {
  private static final SpectralShift RAISED_A =
      new SpectralShift(
          new PiecewiseLinear(250, 0, 620, 110, 1330, -60, 2200, 0), new PiecewiseLinear(0, 0));
  private static final SpectralShift LAX_I = SpectralShift.vowel(400, 40, 2200, -120, 0, 0);
  private static final SpectralShift LAX_U = SpectralShift.vowel(400, 50, 900, 100, 0, 3);
  private static final SpectralShift NASAL_A =
      new SpectralShift(
          new PiecewiseLinear(250, 0, 520, 210, 1250, 0, 2000, 0, 3000, -400, 3800, -200, 5000, 0),
          new PiecewiseLinear(250, 5, 520, -1, 900, -10, 1300, -5, 2300, -9, 3000, 0));
  private static final SpectralShift NASAL_FRONT =
      SpectralShift.equaliser(
          200, 1, 400, -6, 650, 10, 1400, 1, 1850, -12, 2600, 3, 3500, 2, 5000, 0);
  private static final SpectralShift NASAL_O =
      new SpectralShift(
          new PiecewiseLinear(200, 0, 500, -86, 900, 0, 2000, 0),
          new PiecewiseLinear(
              200, 2, 400, -6, 720, 2, 1050, -6, 1450, 4, 2200, 2, 2700, -5, 5000, 0));
  private static final SpectralShift NASAL_U =
      SpectralShift.equaliser(
          150, 2, 350, -2, 620, 4, 1000, -5, 1500, 6, 2200, 6, 2700, -2, 3500, 0);

  /** The velum opens as the vowel goes on, but a held note must be nasal from early on. */
  private static final PiecewiseLinear ONSET = new PiecewiseLinear(0, 0.5, 0.7, 1);

  /** Before a consonant the mouth closes first, and the nose hums for a moment. */
  private static final PiecewiseLinear HUM = new PiecewiseLinear(0.1, 0.9, 0.8, 0);

  private final HalfInventory inventory;
  private final double formantScale;
  private final Map<Phoneme, SpectralShift> accent;

  DerivedVowels(HalfInventory inventory, TimbreCorrection timbre) {
    this.inventory = inventory;
    this.formantScale = timbre.formantScale();
    this.accent = timbre.vowels();
  }

  /** Moves the recorded vowels and glides from the speaker's accent to the singer's. */
  void changeAccent() {
    accent.forEach(
        (sound, shift) -> {
          if (inventory.has(sound)) {
            inventory.recolour(sound, envelope -> shift.apply(envelope, 1, formantScale));
          }
        });
  }

  /** A voice of five vowels gets the two between. */
  void deriveOpenMids() {
    derive(Phoneme.E_OPEN, Phoneme.E, SpectralShift.vowel(400, 130, 2000, -180, 0, 2));
    derive(Phoneme.O_OPEN, Phoneme.O, SpectralShift.vowel(400, 130, 900, 120, 0, 2));
  }

  void deriveMissing() {
    derive(Phoneme.A_RAISED, Phoneme.A, RAISED_A);
    derive(Phoneme.I_LAX, Phoneme.I, LAX_I);
    derive(Phoneme.U_LAX, Phoneme.U, LAX_U);
    derive(Phoneme.A_NASAL, Phoneme.A, NASAL_A);
    derive(Phoneme.E_NASAL, Phoneme.E, NASAL_FRONT);
    derive(Phoneme.I_NASAL, Phoneme.I, NASAL_FRONT);
    derive(Phoneme.O_NASAL, Phoneme.O, NASAL_O);
    derive(Phoneme.U_NASAL, Phoneme.U, NASAL_U);
    derive(Phoneme.J_NASAL, Phoneme.J, NASAL_FRONT);
    derive(Phoneme.W_NASAL, Phoneme.W, NASAL_O);
    deriveHum();
  }

  /** A hum is n, or else m, held as a vowel is. */
  private void deriveHum() {
    Phoneme nasal = inventory.has(Phoneme.N) ? Phoneme.N : Phoneme.M;
    if (inventory.has(Phoneme.HUM) || !inventory.has(nasal)) {
      return;
    }
    double gain = PhonemeLevels.voice(Phoneme.HUM) - PhonemeLevels.voice(nasal);
    inventory.setSteady(
        Phoneme.HUM, inventory.steady(nasal).stream().map(frame -> frame.louder(gain)).toList());
    for (UnitRole side : HalfInventory.SIDES) {
      inventory
          .of(nasal, side)
          .forEach(
              (neighbour, half) ->
                  inventory
                      .of(Phoneme.HUM, side)
                      .put(neighbour, half.map((frame, inward) -> frame.louder(gain * inward))));
    }
    for (Phoneme vowel : List.copyOf(inventory.sounds())) {
      if (vowel.isVowel() && vowel != Phoneme.HUM && inventory.has(vowel)) {
        for (UnitRole side : HalfInventory.SIDES) {
          inventory.of(vowel, side).put(Phoneme.HUM, inventory.nearest(vowel, side, nasal));
        }
      }
    }
  }

  private void derive(Phoneme target, Phoneme source, SpectralShift usual) {
    if (inventory.has(target) || !inventory.has(source)) {
      return;
    }
    SpectralShift shift = accent.getOrDefault(target, usual);
    double gain = PhonemeLevels.voice(target) - PhonemeLevels.voice(source);
    inventory.setSteady(
        target,
        inventory.steady(source).stream()
            .map(frame -> shifted(frame, shift, 1).louder(gain))
            .toList());
    for (UnitRole side : HalfInventory.SIDES) {
      for (Map.Entry<Phoneme, HalfPhoneme> each : inventory.of(source, side).entrySet()) {
        Phoneme neighbour = each.getKey();
        boolean gradual = side == UnitRole.ENTRY && target.isVowel() && !neighbour.isNasal();
        HalfPhoneme half =
            each.getValue()
                .map(
                    (frame, inward) ->
                        shifted(frame, shift, gradual ? ONSET.at(inward) : 1).louder(gain));
        if (side == UnitRole.EXIT && target.isNasal() && !Leveller.isOpen(neighbour)) {
          half = humming(half, neighbour);
        }
        inventory.of(target, side).put(neighbour, half);
      }
    }
  }

  private VoiceFrame shifted(VoiceFrame frame, SpectralShift shift, double share) {
    return frame.with(shift.apply(frame.envelope(), share, formantScale));
  }

  private HalfPhoneme humming(HalfPhoneme exit, Phoneme next) {
    Phoneme nasal = next.distanceTo(Phoneme.M) < next.distanceTo(Phoneme.N) ? Phoneme.M : Phoneme.N;
    if (!inventory.has(nasal) || next.isNasal()) {
      return exit;
    }
    VoiceFrame hum = inventory.typical(nasal);
    double amount = next.isStop() ? 1 : 0.6;
    return exit.map(
        (frame, inward) -> {
          double share = amount * HUM.at(inward);
          return new VoiceFrame(
              frame.envelope().towards(hum.envelope(), share),
              Math.min(frame.decibels(), share * hum.decibels()));
        });
  }
}
