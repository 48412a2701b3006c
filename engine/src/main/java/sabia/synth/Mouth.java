package sabia.synth;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.voice.Piece;
import sabia.voice.Unit;
import sabia.voice.Voicebank;

/**
 * Works through the plan: shapes the tract, and makes the noise of consonants and breath. All the
 * singers share one mouth, which is what keeps a chord's consonants together.
 */
final class Mouth {
  private static final Phoneme[] VOWEL_ROW = {
    Phoneme.U, Phoneme.O, Phoneme.A, Phoneme.E, Phoneme.I
  };
  private static final Syllable AH = new Syllable(List.of(), Phoneme.A, List.of());
  private static final float JOIN_FRAMES = 8 * Tick.FRAMES_PER_MILLI;

  /** Past this share of its last fade, a syllable is over, and the next starts afresh. */
  private static final float TOO_LATE_TO_JOIN = 0.4f;

  private static final float FULL_BREATH = 0.35f;

  private final SegmentQueue queue = new SegmentQueue();
  private final Tract tract = new Tract();
  private final SustainWalk walk = new SustainWalk();
  private final NoiseReader consonants = new NoiseReader(2);
  private final NoiseReader breath = new NoiseReader(3);
  private final SmoothedValue breathLevel = new SmoothedValue(8, 0);
  private @Nullable Voicebank voice;
  private @Nullable Piece piece;
  private @Nullable Piece breathPiece;
  private boolean vocalising;
  private float progress;
  private int framesInPiece;
  private boolean fromSilence;

  void begin(Voicebank newVoice, Syllable syllable, float pace, float closingPace) {
    if (queue.size() == 1 && queue.get(0).closing && progress > TOO_LATE_TO_JOIN) {
      queue.clear();
    }
    leaveHold();
    queue.begin(newVoice, syllable, pace, closingPace);
    voice = newVoice;
    vocalising = false;
  }

  void prolong(Syllable ending) {
    queue.prolong(ending);
  }

  void vocalise(Voicebank newVoice) {
    begin(newVoice, AH, -1, -1);
    vocalising = true;
  }

  void close(float pace) {
    leaveHold();
    queue.close(pace);
  }

  void clear() {
    queue.clear();
    tract.clear();
    consonants.clear();
    breath.clear();
    piece = null;
  }

  boolean isOpen() {
    return queue.size() > 0;
  }

  /** Whether the shape is changing only slowly. */
  boolean isHolding() {
    return isOpen() && queue.get(0).isHold() && framesInPiece > 2 * JOIN_FRAMES;
  }

  Tract tract() {
    return tract;
  }

  /** Moves on by a tick, and adds its noise at the given gain. */
  void tick(SmoothedControls controls, float key, float[] noise, float gain) {
    while (isOpen() && !queue.get(0).isHold() && (progress >= 1 || queue.get(0).frames == 0)) {
      int spareFrames = (int) (Math.max(0, progress - 1) * queue.get(0).frames);
      queue.dropFirst();
      progress = isOpen() ? spareFrames / (float) Math.max(1, queue.get(0).frames) : 0;
    }
    Segment segment = queue.get(0);
    Unit unit = isOpen() ? segment.unit : null;
    enter(unit == null ? null : unit.nearest(key));
    Piece current = piece;
    int noiseFrame = 0;
    if (current != null) {
      float position = segment.isHold() ? 0 : position(segment, current);
      shape(controls, segment, current, position, key);
      noiseFrame = (int) (position * current.lengthFrames());
      progress += segment.isHold() ? 0 : Tick.FRAMES / (float) segment.frames;
    }
    consonants.addTo(noise, segment.isHold() ? null : current, noiseFrame, gain);
    breathe(controls, segment, key, noise, gain);
  }

  private void leaveHold() {
    if (!isOpen() || queue.get(0).isHold()) {
      progress = 0;
    }
  }

  private void enter(@Nullable Piece next) {
    if (next != piece) {
      tract.depart();
      fromSilence = tract.level() == 0;
      piece = next;
      framesInPiece = 0;
      walk.restart();
    }
    framesInPiece = Math.min(framesInPiece + Tick.FRAMES, Synthesizer.SAMPLE_RATE);
    tract.linger(fromSilence || next == null ? 0 : 1 - Tick.ease(framesInPiece / JOIN_FRAMES));
  }

  /**
   * Where in its piece a segment stands, from 0 to 1. It runs at the recorded speed next to the
   * neighbour, where the transition is, and gains or loses its time in the sound's steady middle.
   */
  private float position(Segment segment, Piece current) {
    float stretch = segment.frames / (float) current.lengthFrames();
    float fromNeighbour = segment.isEntry() ? progress : 1 - progress;
    float warped = stretch * fromNeighbour / (1 + (stretch - 1) * fromNeighbour);
    return segment.isEntry() ? warped : 1 - warped;
  }

  private void shape(
      SmoothedControls controls, Segment segment, Piece current, float at, float key) {
    Voicebank bank = voice;
    boolean held = segment.isHold();
    if (vocalising && bank != null && (held || segment.sound == Phoneme.A)) {
      float along = controls.vowel.value() * (VOWEL_ROW.length - 1);
      int lower = Math.min((int) along, VOWEL_ROW.length - 2);
      float level = held ? 1 : levelAt(current, at);
      walk.tick();
      walk.shape(tract, 0, bank.steady(VOWEL_ROW[lower]).nearest(key), level * (lower + 1 - along));
      walk.shape(tract, 2, bank.steady(VOWEL_ROW[lower + 1]).nearest(key), level * (along - lower));
    } else if (held) {
      walk.tick();
      walk.shape(tract, 0, current, 1);
    } else {
      float along = at * (current.grainCount() - 1);
      int before = (int) along;
      int after = Math.min(before + 1, current.grainCount() - 1);
      // Even and odd grains keep their own sources, so each is decoded once.
      tract.set(before & 1, current, before, before + 1 - along);
      tract.set(~before & 1, current, after, along - before);
    }
  }

  private static float levelAt(Piece current, float at) {
    return current.level(Math.round(at * (current.grainCount() - 1)));
  }

  private void breathe(
      SmoothedControls controls, Segment segment, float key, float[] out, float gain) {
    Voicebank bank = voice;
    boolean vowel = isOpen() && segment.sound.isVowel();
    if (vowel && bank != null) {
      breathPiece = bank.steady(segment.sound).nearest(key);
    }
    breathLevel.aim(vowel ? FULL_BREATH * controls.breath.value() * tract.level() : 0);
    breathLevel.tick();
    breath.addTo(
        out, isOpen() ? breathPiece : null, NoiseReader.ANYWHERE, gain * breathLevel.value());
  }
}
