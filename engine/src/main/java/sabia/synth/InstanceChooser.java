package sabia.synth;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sabia.phonetics.Phoneme;
import sabia.voice.GrainColour;
import sabia.voice.Instance;
import sabia.voice.Unit;

/**
 * Picks which recorded instance of a unit to sing. What followed the last one in its recording is
 * taken where it fits; otherwise the costs are the join, the key, and the length of the note ahead.
 */
final class InstanceChooser {
  /** What each fault costs, beside a decibel of mismatch at a join. */
  private static final float PER_SEMITONE = 0.5f;

  private static final float PER_DOUBLING_OF_SUSTAIN = 1.6f;
  private static final float PER_DOUBLING_OF_HALF = 1.5f;
  private static final float PER_DECIBEL_FROM_TYPICAL = 0.6f;
  private static final float FOR_A_REPEAT = 3;
  private static final float FOR_THE_WRONG_VIBRATO = 4;

  /** A little chance, so that a refrain is not sung the same way twice. */
  private static final float MOST_CHANCE = 0.8f;

  /** Much more in a long note, or the same few best sustains would come round in turn. */
  private static final float HELD_CHANCE = 5;

  /** A sustain of no length counts as this long, so that ratios stay finite. */
  private static final float LEAST_FRAMES = 60 * Tick.FRAMES_PER_MILLI;

  private final SeededRandom random = new SeededRandom(5);
  private final @Nullable Instance[] recent = new Instance[6];
  private int nextRecent;

  /** The note that is being sung, or is coming. */
  float key;

  float sustainFrames;
  boolean vibrato;

  /** Whether the note has outlasted its first sustain. */
  boolean held;

  /** The typical colour of that note's vowel. */
  long vowelColour;

  /** Whether an instance is the one that the recording went on to, in the unit that is wanted. */
  boolean continues(@Nullable Instance last, Segment segment, Unit unit) {
    List<Instance> instances = unit.instances();
    for (int i = 0; last != null && i < instances.size(); i++) {
      if (instances.get(i) == last.next) {
        return !segment.isHold() || suits(last.next);
      }
    }
    return false;
  }

  /**
   * Null if the unit has no instances.
   *
   * @param joinWeight how much the colour so far matters, from 0 to 1
   */
  @Nullable Instance choose(Segment segment, Unit unit, long colour, float joinWeight) {
    List<Instance> instances = unit.instances();
    Instance best = null;
    float least = Float.POSITIVE_INFINITY;
    for (int i = 0; i < instances.size(); i++) {
      Instance instance = instances.get(i);
      float cost =
          joinWeight * GrainColour.distance(colour, instance.piece.grain(0).colour())
              + PER_SEMITONE * Math.abs(instance.key - key)
              + (isRecent(instance) ? FOR_A_REPEAT : 0)
              + (segment.isHold() && held ? HELD_CHANCE : MOST_CHANCE) * random.next()
              + lengthCost(segment, instance);
      if (cost < least) {
        least = cost;
        best = instance;
      }
    }
    if (segment.isHold()) {
      recent[nextRecent++ % recent.length] = best;
      nextRecent %= recent.length;
    }
    return best;
  }

  private float lengthCost(Segment segment, Instance instance) {
    if (segment.isHold()) {
      return sustainCost(instance);
    }
    // A burst keeps its own speed, so it must be about as long as the time that was planned for it.
    boolean burst =
        !segment.isEntry() && (segment.sound.isStop() || segment.sound == Phoneme.SILENCE);
    float cost =
        (burst ? PER_DOUBLING_OF_HALF : 0)
            * doublings(instance.piece.lengthFrames(), Math.max(1, segment.frames));
    Instance entry = segment.isEntry() ? instance : instance.next;
    boolean intoVowel = segment.isEntry() ? segment.sound.isVowel() : segment.neighbour.isVowel();
    return cost + (intoVowel && entry != null ? sustainCost(entry.next) : 0);
  }

  private float sustainCost(@Nullable Instance sustain) {
    float frames = LEAST_FRAMES + (sustain == null ? 0 : sustain.piece.lengthFrames());
    float wanted = LEAST_FRAMES + sustainFrames;
    float unusual =
        sustain == null
            ? 4
            : GrainColour.distance(
                vowelColour, sustain.piece.grain(sustain.piece.grainCount() / 2).colour());
    return PER_DOUBLING_OF_SUSTAIN * doublings(frames, wanted) * (frames > wanted ? 0.5f : 1)
        + PER_DECIBEL_FROM_TYPICAL * unusual
        + (suits(sustain) ? 0 : FOR_THE_WRONG_VIBRATO);
  }

  private boolean suits(@Nullable Instance sustain) {
    return vibrato == (sustain != null && sustain.vibratoCents > 0);
  }

  private boolean isRecent(Instance instance) {
    for (Instance each : recent) {
      if (each == instance) {
        return true;
      }
    }
    return false;
  }

  private static float doublings(float a, float b) {
    return (float) Math.abs(Math.log(a / b) / Math.log(2));
  }
}
