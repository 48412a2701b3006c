package sabia.synth;

import org.jspecify.annotations.Nullable;
import sabia.phonetics.Phoneme;
import sabia.style.NotePath;
import sabia.voice.Instance;
import sabia.voice.Piece;
import sabia.voice.Unit;

/**
 * Gives the tract the piece that a segment calls for, and spreads the mismatch where two meet. A
 * held vowel follows one recorded sustain after another, each chosen afresh, so it never loops.
 */
final class PiecePlayer {
  private static final float SEAMLESS_FRAMES = 8 * Tick.FRAMES_PER_MILLI;

  /** Inside a vowel, a change of recording is spread over this long. */
  private static final float VOWEL_JOIN_FRAMES = 100 * Tick.FRAMES_PER_MILLI;

  /** In a half that is passing, it is over by this share of the half. */
  private static final float HALF_JOIN_SHARE = 0.8f;

  /** How far a sustain's speed may be changed, for it to last as long as the note. */
  private static final float SLOWEST = 0.85f;

  private static final float FASTEST = 1.25f;

  /** For what follows a first sustain, the longest are wanted. */
  private static final float LONG_SUSTAIN_FRAMES = 600 * Tick.FRAMES_PER_MILLI;

  /** A melisma that moves this far takes a sustain from its new key. */
  private static final float FAR_SEMITONES = 2.5f;

  /** Even a straight tone strays this much of the way from its typical colour, or it would buzz. */
  private static final float LEAST_SWAY = 0.2f;

  final InstanceChooser chooser = new InstanceChooser();
  final SustainWalk walk = new SustainWalk();
  private final Tract tract;
  private final SmoothedValue recordedShare = new SmoothedValue(30, 0);
  private final SmoothedValue recordedSemitones = new SmoothedValue(8, 0);
  private final SmoothedValue recordedSwing = new SmoothedValue(10, 0);
  private final SmoothedValue recordedSwingShare = new SmoothedValue(10, 0);
  private @Nullable Unit unit;
  private @Nullable Instance instance;
  private @Nullable Piece piece;
  private Phoneme sound = Phoneme.SILENCE;
  private float colourJoinFrames;
  private float levelJoinFrames;
  private int framesInPiece;
  private float chosenKey;

  /** The place in a recorded sustain, from 0 to 1, and how far it moves in a tick. */
  private float place;

  private float step;

  PiecePlayer(Tract tract) {
    this.tract = tract;
  }

  void clear() {
    unit = null;
    instance = null;
    piece = null;
    sound = Phoneme.SILENCE;
    tract.depart();
  }

  /** Whether the piece has settled in, so that a held shape changes only slowly. */
  boolean hasSettled() {
    return framesInPiece > 2 * SEAMLESS_FRAMES;
  }

  float recordedShare() {
    return recordedShare.value();
  }

  /** A recorded vibrato, from -1 to 1, takes over from a made one: level and colour go with it. */
  float swing(float made) {
    return made * (1 - recordedSwingShare.value()) + recordedSwing.value();
  }

  float recordedSemitones() {
    return recordedSemitones.value();
  }

  /**
   * Moves on by a tick, and returns the piece to sing.
   *
   * @param recorded whether instances are wanted, or only the typical pieces
   */
  Piece follow(Segment segment, Unit wanted, float key, boolean recorded) {
    boolean held = segment.isHold() && instance != null;
    chooser.held = wanted == unit;
    if (wanted != unit) {
      boolean seamless = recorded && chooser.continues(instance, segment, wanted);
      Instance last = instance;
      unit = wanted;
      enter(
          segment,
          seamless && last != null ? last.next : choose(segment, wanted, recorded),
          seamless);
    } else if (held && (place >= 1 || Math.abs(chooser.key - chosenKey) > FAR_SEMITONES)) {
      chooser.sustainFrames = LONG_SUSTAIN_FRAMES;
      enter(segment, choose(segment, wanted, recorded), false);
    } else if (instance == null && wanted.nearest(key) != piece) {
      enter(segment, null, false);
    }
    Instance sung = instance;
    Piece current = sung == null ? wanted.nearest(key) : sung.piece;
    piece = current;
    framesInPiece = Math.min(framesInPiece + Tick.FRAMES, 60 * Synthesizer.SAMPLE_RATE);
    tract.linger(share(colourJoinFrames), share(levelJoinFrames));
    recordedShare.aim(sung != null && segment.isHold() ? 1 : 0);
    recordedSwingShare.aim(sung != null && sung.vibratoCents > 0 ? 1 : 0);
    recordedSwingShare.tick();
    recordedSwing.tick();
    recordedSwing.aim(0);
    recordedShare.tick();
    recordedSemitones.tick();
    recordedSemitones.aim(0);
    return current;
  }

  /** Shapes the tract as a held vowel, with the given share of its own movement. */
  void hold(Piece current, float expression) {
    Instance sung = instance;
    if (sung == null) {
      walk.tick();
      float sway = Math.min(1, LEAST_SWAY + expression);
      walk.shape(tract, 0, current, sway);
      tract.set(2, current, 0, 1 - sway);
      return;
    }
    float along = Math.min(1, place) * (current.grainCount() - 1);
    int before = (int) along;
    float cents =
        sung.cents(before) + (along - before) * (sung.cents(before + 1) - sung.cents(before));
    if (sung.vibratoCents > 0) {
      recordedSwing.aim(cents / sung.vibratoCents);
    } else {
      recordedSemitones.aim(expression * cents / 100);
    }
    tract.setBetween(current, Math.min(1, place), 1);
    place += step;
  }

  private @Nullable Instance choose(Segment segment, Unit wanted, boolean recorded) {
    float joinWeight = tract.level() == 0 ? 0 : sound.isVowel() ? 1 : 0.4f;
    return recorded ? chooser.choose(segment, wanted, tract.colour(), joinWeight) : null;
  }

  private void enter(Segment segment, @Nullable Instance next, boolean seamless) {
    tract.depart();
    boolean inside = segment.sound == sound && !segment.isEntry() && sound.isVoiced();
    float join = SEAMLESS_FRAMES;
    if (segment.isHold() && !seamless) {
      join = VOWEL_JOIN_FRAMES;
    } else if (inside && !seamless) {
      join = Math.max(join, HALF_JOIN_SHARE * Math.min(segment.frames, VOWEL_JOIN_FRAMES));
    }
    boolean fromSilence = tract.level() == 0 && !segment.returning;
    // A vowel that dies away keeps the colour that it had.
    boolean dying =
        inside && sound.isVowel() && !segment.isHold() && segment.neighbour == Phoneme.SILENCE;
    colourJoinFrames = fromSilence ? 0 : dying ? Float.POSITIVE_INFINITY : join;
    levelJoinFrames = fromSilence ? 0 : segment.isHold() ? join : SEAMLESS_FRAMES;
    instance = next;
    sound = segment.sound;
    chosenKey = chooser.key;
    framesInPiece = 0;
    walk.restart();
    if (next != null) {
      float length = next.piece.lengthFrames();
      float speed = Math.max(SLOWEST, Math.min(FASTEST, length / (chooser.sustainFrames + 1)));
      place = 0;
      step =
          Tick.FRAMES
              * (length < SLOWEST * chooser.sustainFrames || next.vibratoCents > 0 ? 1 : speed)
              / length;
    }
  }

  private float share(float joinFrames) {
    return joinFrames == 0 ? 0 : 1 - NotePath.ease(framesInPiece / joinFrames);
  }
}
