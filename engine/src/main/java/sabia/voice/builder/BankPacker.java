package sabia.voice.builder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sabia.dsp.Decibels;
import sabia.dsp.PiecewiseLinear;
import sabia.phonetics.Phoneme;
import sabia.voice.BankWriter;
import sabia.voice.Piece;
import sabia.voice.UnitLabel;
import sabia.voice.UnitRole;

/** Turns one pitch of a voice into a bank's grains and pieces, storing what is shared only once. */
final class BankPacker {
  private static final double BREATH_SECONDS = 0.5;

  /** Breath has the vowel's formants, but not the falling slope of a glottal pulse. */
  private static final PiecewiseLinear BREATH =
      new PiecewiseLinear(300, -20, 1000, -3, 3000, 12, 6000, 18, 12_000, 14);

  private final BankWriter writer;
  private final float key;
  private final double alikeDecibels;

  /** The grains of the sound that is being packed. */
  private final Map<Envelope, Integer> grains = new LinkedHashMap<>();

  /** Frames of a transition that differ by less than the given decibels share a grain. */
  BankPacker(BankWriter writer, float key, double alikeDecibels) {
    this.alikeDecibels = alikeDecibels;
    this.writer = writer;
    this.key = key;
  }

  void pack(HalfInventory inventory) {
    for (Phoneme sound : List.copyOf(inventory.sounds())) {
      if (!inventory.has(sound)) {
        continue;
      }
      grains.clear();
      if (sound.isVowel()) {
        Envelope colour = inventory.typical(sound).envelope().filtered(BREATH);
        float[] breath = NoiseEditor.shaped(BREATH_SECONDS, colour::at, sound.ipa().hashCode());
        HalfPhoneme steady = new HalfPhoneme(BREATH_SECONDS, inventory.steady(sound), breath);
        writer.addUnit(
            UnitLabel.of(UnitRole.STEADY, sound, sound), key, piece(steady, UnitRole.STEADY));
      }
      for (UnitRole side : HalfInventory.SIDES) {
        IdentityHashMap<HalfPhoneme, Integer> pieces = new IdentityHashMap<>();
        for (Map.Entry<Phoneme, HalfPhoneme> each : inventory.of(sound, side).entrySet()) {
          int piece = pieces.computeIfAbsent(each.getValue(), half -> piece(half, side));
          writer.addUnit(UnitLabel.of(side, sound, each.getKey()), key, piece);
        }
      }
    }
  }

  void pack(WholeSyllables.Parts parts) {
    grains.clear();
    String ipa = parts.syllable().ipa();
    HalfPhoneme steady = new HalfPhoneme(BREATH_SECONDS, parts.steady(), HalfPhoneme.NO_NOISE);
    writer.addUnit(
        new UnitLabel(UnitRole.SYLLABLE_STEADY, ipa, ""), key, piece(steady, UnitRole.STEADY));
    writer.addUnit(
        new UnitLabel(UnitRole.SYLLABLE_ENTRY, ipa, ""), key, piece(parts.entry(), UnitRole.ENTRY));
    writer.addUnit(
        new UnitLabel(UnitRole.SYLLABLE_EXIT, ipa, ""), key, piece(parts.exit(), UnitRole.EXIT));
  }

  /**
   * Packs a piece as it was sung, sharing only its own frames that are alike, and returns its
   * instance's number; -1 if its unit is full.
   */
  int pack(UnitLabel label, HalfPhoneme half, double sungKey, int next, byte[] cents) {
    if (!writer.hasRoomFor(label)) {
      return -1;
    }
    grains.clear();
    return writer.addInstance(label, (float) sungKey, piece(half, label.role()), next, cents);
  }

  private int piece(HalfPhoneme half, UnitRole role) {
    List<VoiceFrame> frames = new ArrayList<>(half.frames);
    if (role == UnitRole.EXIT) {
      Collections.reverse(frames);
    }
    int[] numbers = new int[frames.size()];
    float[] levels = new float[frames.size()];
    for (int i = 0; i < levels.length; i++) {
      VoiceFrame frame = frames.get(i);
      numbers[i] = grain(frame.envelope(), role == UnitRole.STEADY ? 0 : alikeDecibels);
      levels[i] =
          frame.decibels() <= Decibels.SILENT ? 0 : (float) Decibels.toAmplitude(frame.decibels());
    }
    // The end of the noise is kept back as the tail that a reader fades out on.
    int length =
        NoiseEditor.frames(half.seconds) - (half.noise.length > 0 ? Piece.NOISE_TAIL_FRAMES : 0);
    return writer.addPiece(Math.max(1, length), numbers, levels, half.noise);
  }

  private int grain(Envelope envelope, double leewayDecibels) {
    int number = -1;
    double nearest = leewayDecibels;
    for (Map.Entry<Envelope, Integer> known : grains.entrySet()) {
      double distance = known.getKey().distanceTo(envelope);
      if (distance <= nearest) {
        nearest = distance;
        number = known.getValue();
      }
    }
    if (number < 0) {
      float[] grain = GrainMaker.grain(envelope);
      number = writer.addGrain(grain, GrainMaker.body(grain), envelope.colour());
      grains.put(envelope, number);
    }
    return number;
  }
}
