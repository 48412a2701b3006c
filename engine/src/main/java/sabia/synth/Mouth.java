package sabia.synth;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sabia.phonetics.Phoneme;
import sabia.phonetics.Syllable;
import sabia.style.NotePlan;
import sabia.voice.Piece;
import sabia.voice.Unit;
import sabia.voice.Voicebank;

/**
 * Works through the queue of segments: shapes the tract, and makes the noise of consonants. All the
 * singers share one mouth, which is what keeps a chord's consonants together.
 */
final class Mouth {
  private static final Phoneme[] VOWEL_ROW = {
    Phoneme.U, Phoneme.O, Phoneme.A, Phoneme.E, Phoneme.I
  };
  private static final Syllable AH = new Syllable(List.of(), Phoneme.A, List.of());

  /** Past this share of its last fade, a syllable is over, and the next starts afresh. */
  private static final float TOO_LATE_TO_JOIN = 0.4f;

  /** What a vowel's entry takes of a note, and the sustain that is hoped for with no score. */
  private static final float ENTRY_MILLIS = 60;

  private static final float LIVE_SUSTAIN_MILLIS = 280;

  /** No consonant hisses or hums for longer, even if nobody cancels it. */
  private static final int LONGEST_WAIT_FRAMES = Synthesizer.SAMPLE_RATE * 6 / 10;

  private final SegmentQueue queue = new SegmentQueue();
  private final Tract tract = new Tract();
  private final PiecePlayer player = new PiecePlayer(tract);
  private final NoiseReader consonants = new NoiseReader(2);
  private @Nullable Voicebank voice;
  private Phoneme vowel = Phoneme.A;
  private Phoneme onset = Phoneme.SILENCE;
  private boolean vocalising;
  private float progress;

  void begin(Voicebank newVoice, Syllable syllable, float pace, float closingPace) {
    if (queue.isPrepared(newVoice, syllable)) {
      queue.release(syllable);
    } else {
      giveUpWaiting();
      leaveLastSyllable();
      queue.begin(newVoice, syllable, pace, closingPace);
    }
    voice = newVoice;
    vowel = syllable.vowel();
    onset = queue.beforeVowel();
    vocalising = false;
    aimAt(newVoice, syllable);
  }

  void prepare(Voicebank newVoice, Syllable syllable, float pace, float closingPace) {
    boolean whole = newVoice.whole(syllable) != null;
    if (SegmentQueue.waitingSound(syllable) >= 0 && !whole && !queue.isPrepared()) {
      leaveLastSyllable();
      if (isOpen()) {
        queue.prepare(newVoice, syllable, pace, closingPace);
        aimAt(newVoice, syllable);
      }
    }
  }

  void cancel(boolean keyHeld) {
    if (keyHeld && queue.isPrepared()) {
      queue.resume();
      progress = 0;
    }
    giveUpWaiting();
  }

  void prolong(Syllable ending) {
    queue.prolong(ending);
  }

  void vocalise(Voicebank newVoice) {
    begin(newVoice, AH, -1, -1);
    vocalising = true;
  }

  void close(float pace) {
    if (!queue.isPrepared()) {
      leaveHold();
      queue.close(pace, false);
    }
  }

  void clear() {
    queue.clear();
    tract.clear();
    player.clear();
    consonants.clear();
  }

  /** Tells of the note that is coming, by which its recordings are chosen. */
  void expect(int key, long plan) {
    float millis =
        plan == NotePlan.NONE ? LIVE_SUSTAIN_MILLIS : NotePlan.millis(plan) - ENTRY_MILLIS;
    player.chooser.key = key;
    player.chooser.sustainFrames = Math.max(0, millis) * Tick.FRAMES_PER_MILLI;
  }

  boolean isOpen() {
    return queue.size() > 0;
  }

  /** Whether the shape is changing only slowly. */
  boolean isHolding() {
    return isOpen() && queue.get(0).isHold() && player.hasSettled();
  }

  Tract tract() {
    return tract;
  }

  @Nullable Voicebank voice() {
    return voice;
  }

  /** The last syllable's vowel, and the sound just before it. */
  Phoneme vowel() {
    return vowel;
  }

  Phoneme onset() {
    return onset;
  }

  /** 0 once the vowel has started. */
  float millisToVowel() {
    float done = isOpen() ? progress * queue.get(0).frames : 0;
    return Math.max(0, queue.framesAhead() - done) / Tick.FRAMES_PER_MILLI;
  }

  /** How far the voice is in a recorded sustain, from 0 to 1, and how that moves its pitch. */
  float recordedShare() {
    return player.recordedShare();
  }

  /** Takes where a singer's own vibrato stands, from -1 to 1, and gives where the voice's does. */
  float swing(float made) {
    return player.swing(made);
  }

  /** Tells whether the lead singer's note has vibrato, or is about to. */
  void expectVibrato(boolean wanted) {
    player.chooser.vibrato = wanted;
  }

  float recordedSemitones() {
    return player.recordedSemitones();
  }

  /** Moves on by a tick, and adds its noise at the given gain. */
  void tick(SmoothedControls controls, float key, float[] noise, float gain) {
    if (isOpen() && queue.get(0).waiting && queue.get(0).waitedFrames > LONGEST_WAIT_FRAMES) {
      giveUpWaiting();
    }
    while (isOpen() && queue.get(0).isTimed() && (progress >= 1 || queue.get(0).frames == 0)) {
      int spareFrames = (int) (Math.max(0, progress - 1) * queue.get(0).frames);
      queue.dropFirst();
      boolean timed = isOpen() && queue.get(0).isTimed();
      progress = timed ? spareFrames / (float) Math.max(1, queue.get(0).frames) : 0;
    }
    Segment segment = queue.get(0);
    Unit unit = isOpen() ? segment.unit : null;
    if (unit == null) {
      player.clear();
      tract.clear();
      consonants.addTo(noise, null, 0, gain);
      return;
    }
    float expression = controls.expression.value();
    Piece piece = player.follow(segment, unit, key, expression > 0 && !vocalising);
    float position = segment.isTimed() ? position(segment, piece) : segment.isEntry() ? 1 : 0;
    Voicebank bank = voice;
    if (vocalising && bank != null && (segment.isHold() || segment.sound == Phoneme.A)) {
      float level = piece.level(Math.round(position * (piece.grainCount() - 1)));
      blendVowels(bank, controls.vowel.value(), key, segment.isHold() ? 1 : level);
    } else if (segment.isHold()) {
      player.hold(piece, expression);
    } else {
      tract.setBetween(piece, position, 1);
    }
    int noiseFrame =
        segment.waiting ? NoiseReader.ANYWHERE : (int) (position * piece.lengthFrames());
    consonants.addTo(noise, segment.isHold() ? null : piece, noiseFrame, gain);
    progress += segment.isTimed() ? Tick.FRAMES / (float) segment.frames : 0;
    segment.waitedFrames = Math.min(segment.waitedFrames + Tick.FRAMES, Synthesizer.SAMPLE_RATE);
  }

  private void aimAt(Voicebank bank, Syllable syllable) {
    player.chooser.vowelColour =
        bank.steady(syllable.vowel()).nearest(player.chooser.key).grain(0).colour();
  }

  private void giveUpWaiting() {
    if (queue.isPrepared() && queue.giveUp()) {
      progress = 0;
    }
  }

  private void leaveLastSyllable() {
    if (queue.size() == 1 && queue.get(0).closing && progress > TOO_LATE_TO_JOIN) {
      queue.clear();
    }
    leaveHold();
  }

  private void leaveHold() {
    if (!isOpen() || queue.get(0).isHold()) {
      progress = 0;
    }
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

  private void blendVowels(Voicebank bank, float control, float key, float level) {
    float along = control * (VOWEL_ROW.length - 1);
    int lower = Math.min((int) along, VOWEL_ROW.length - 2);
    SustainWalk walk = player.walk;
    walk.tick();
    walk.shape(tract, 0, bank.steady(VOWEL_ROW[lower]).nearest(key), level * (lower + 1 - along));
    walk.shape(tract, 2, bank.steady(VOWEL_ROW[lower + 1]).nearest(key), level * (along - lower));
  }
}
