package sabia.voice.builder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import sabia.dsp.PiecewiseLinear;
import sabia.phonetics.Manner;
import sabia.phonetics.Phoneme;
import sabia.voice.UnitRole;

/**
 * Draws every half towards one colour and one level at its sound's centre, so that any entry joins
 * any exit. The edges, which tell the consonants apart, stay as they were recorded.
 */
final class Leveller {
  private static final int STEADY_FRAMES = 10;

  /** How much of its own colour a steady frame gives up to the typical one. */
  private static final double STEADINESS = 0.1;

  /** How far a held vowel's formants move, as a share, and its upper bands in level. */
  private static final double FORMANT_SWAY = 0.035;

  private static final double PRESENCE_SWAY_DECIBELS = 3;

  /** What is left of a vowel's own colour is blended into the held one as it is sung. */
  private static final double VOWEL_PULL = 0.7;

  /** A consonant keeps some colour of its vowels all through. */
  private static final double CONSONANT_PULL = 0.35;

  /** By how many decibels a frame may exceed the typical one: freely, where formants move. */
  private static final PiecewiseLinear LEEWAY = new PiecewiseLinear(3500, 40, 5000, 10, 7000, 2);

  /** A singer holds a vowel up to its edges, where a speaker lets it sag: seconds to decibels. */
  private static final PiecewiseLinear FIRM_EDGE = new PiecewiseLinear(0, -6, 0.01, -2.4, 0.04, 0);

  /** How much of its vowel's colour a consonant is given. */
  private static final double OPEN_THROAT = 0.13;

  private Leveller() {}

  static void level(HalfInventory inventory, SpectralShift correction) {
    for (Phoneme sound : List.copyOf(inventory.sounds())) {
      inventory.recolour(sound, envelope -> correction.apply(envelope, 1, 1));
      List<VoiceFrame> steady = steadyFrames(inventory, sound);
      inventory.setSteady(sound, steady);
      for (UnitRole side : HalfInventory.SIDES) {
        inventory
            .of(sound, side)
            .replaceAll((neighbour, half) -> level(sound, neighbour, half, steady.get(0)));
      }
    }
    for (Phoneme sound : List.copyOf(inventory.sounds())) {
      for (UnitRole side : sound.isVowel() ? List.<UnitRole>of() : HalfInventory.SIDES) {
        inventory.of(sound, side).replaceAll((next, half) -> opened(half, inventory, next));
      }
    }
  }

  /** A singer keeps the throat open through a consonant, so it is less muffled than a speaker's. */
  private static HalfPhoneme opened(HalfPhoneme half, HalfInventory inventory, Phoneme neighbour) {
    if (!neighbour.isVowel() || !inventory.hasSteady(neighbour)) {
      return half;
    }
    Envelope vowel = inventory.typical(neighbour).envelope();
    return half.map(
        (frame, inward) ->
            frame.equals(VoiceFrame.SILENCE)
                ? frame
                : frame.with(frame.envelope().towards(vowel, OPEN_THROAT)));
  }

  /** The centres most like all the others: a mean of every one would blur the formants. */
  private static List<VoiceFrame> steadyFrames(HalfInventory inventory, Phoneme sound) {
    if (!sound.isVoiced()) {
      return List.of(VoiceFrame.SILENCE);
    }
    List<Envelope> centres = new ArrayList<>();
    if (inventory.hasSteady(sound)) {
      inventory.steady(sound).forEach(held -> centres.add(held.envelope()));
    } else {
      for (UnitRole side : HalfInventory.SIDES) {
        inventory.of(sound, side).values().forEach(half -> centres.add(half.centre().envelope()));
      }
    }
    centres.sort(Comparator.comparingDouble(Envelope.mean(centres)::distanceTo));
    centres.sort(Comparator.comparingDouble(centres.get(0)::distanceTo));
    List<Envelope> best = centres.subList(0, Math.min(STEADY_FRAMES, centres.size()));
    VoiceFrame typical = new VoiceFrame(Envelope.mean(best), PhonemeLevels.voice(sound));
    List<VoiceFrame> frames = new ArrayList<>(List.of(typical));
    for (int i = 0; i < best.size(); i++) {
      Envelope shade =
          withoutSmacks(best.get(i), typical.envelope()).towards(typical.envelope(), STEADINESS);
      frames.add(typical.with(posture(2 * Math.PI * i / best.size()).apply(shade, 1, 1)));
    }
    return frames;
  }

  /**
   * A singer's jaw and tongue are never still. These go once round a small circle about a vowel.
   */
  private static SpectralShift posture(double radians) {
    double jaw = FORMANT_SWAY * Math.cos(radians);
    double tongue = FORMANT_SWAY * Math.sin(radians);
    return new SpectralShift(
        new PiecewiseLinear(
            100, 0, 600, 600 * jaw, 1800, 1800 * tongue, 3500, 1800 * tongue, 6000, 0),
        new PiecewiseLinear(
            500,
            0,
            1200,
            PRESENCE_SWAY_DECIBELS * Math.cos(3 * radians),
            3000,
            PRESENCE_SWAY_DECIBELS * Math.sin(3 * radians)));
  }

  private static HalfPhoneme level(
      Phoneme sound, Phoneme neighbour, HalfPhoneme half, VoiceFrame typical) {
    HalfPhoneme voiced = sound.isVoiced() ? levelVoice(sound, neighbour, half, typical) : half;
    if (half.noise.length == 0) {
      return voiced;
    }
    // A burst's strength is a cue to the vowel after it, so bursts are only brought closer.
    boolean burst = sound.manner() == Manner.PLOSIVE;
    double lack =
        PhonemeLevels.noise(sound) - NoiseEditor.loudest(half.noise, burst ? 0.008 : 0.025);
    return voiced.withNoise(NoiseEditor.louder(half.noise, burst ? 0.7 * lack : lack));
  }

  private static HalfPhoneme levelVoice(
      Phoneme sound, Phoneme neighbour, HalfPhoneme half, VoiceFrame typical) {
    double pull = sound.isVowel() ? VOWEL_PULL : CONSONANT_PULL;
    double lack = typical.decibels() - half.centre().decibels();
    boolean flowing = isOpen(sound) && isOpen(neighbour);
    PiecewiseLinear flow =
        new PiecewiseLinear(0, flowDecibels(sound, neighbour), 0.6, typical.decibels());
    return half.map(
        (frame, inward) -> {
          double recorded =
              frame.decibels() + lack * (sound.isVowel() ? 1 : Math.min(1, 0.3 + inward));
          if (sound.isVowel()) {
            recorded = Math.max(recorded, typical.decibels() + FIRM_EDGE.at(inward * half.seconds));
          }
          double share = pull * inward * inward;
          return new VoiceFrame(
              withoutSmacks(frame.envelope(), typical.envelope())
                  .towards(typical.envelope(), share),
              flowing ? flow.at(inward) : Math.min(recorded, 0.5));
        });
  }

  /** A lip smack or a splice in the recording shows as one frame with far too much treble. */
  static Envelope withoutSmacks(Envelope envelope, Envelope typical) {
    return Envelope.of(hertz -> Math.min(envelope.at(hertz), typical.at(hertz) + LEEWAY.at(hertz)));
  }

  /** Speech dips or creaks between two vowels; a singer only marks a vowel that is repeated. */
  static double flowDecibels(Phoneme first, Phoneme second) {
    return first == second ? -6 : -1.5;
  }

  static boolean isOpen(Phoneme sound) {
    return sound.isVowel() || sound.manner() == Manner.GLIDE;
  }
}
