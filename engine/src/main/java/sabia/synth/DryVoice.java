package sabia.synth;

import java.util.Arrays;
import sabia.phonetics.Syllable;
import sabia.style.NotePlan;
import sabia.voice.Voicebank;

/**
 * The dry voice: one mouth and its singers. It is made a tick at a time, and the ticks start afresh
 * after each rest, so a note from silence starts on its very sample.
 */
final class DryVoice {
  /** An open vowel at velocity 127 has an RMS of -17 dB, which leaves room for its peaks. */
  private static final float FULL_SCALE = 0.14f;

  /** A breath is as loud as goes with a note of velocity 90. */
  private static final float BREATH_GAIN = 0.5f;

  private static final float[] NO_NOISE = new float[Tick.FRAMES];

  private final SmoothedControls controls;
  private final Mouth mouth = new Mouth();
  private final Inhalation inhalation = new Inhalation();
  private final NoteStart start = new NoteStart();
  private final SmoothedValue brightnessDecibels = new SmoothedValue(8, 0);
  private final Singer[] singers = new Singer[Ensemble.SINGERS];
  private final OverlapAddBuffer centreBus = new OverlapAddBuffer();
  private final OverlapAddBuffer leftBus = new OverlapAddBuffer();
  private final OverlapAddBuffer rightBus = new OverlapAddBuffer();
  private final OverlapAddBuffer[] buses = {centreBus, leftBus, rightBus};
  private final EffortFilter midTone = new EffortFilter();
  private final EffortFilter sideTone = new EffortFilter();
  private final float[] mid = new float[Tick.FRAMES];
  private final float[] side = new float[Tick.FRAMES];
  private final float[] fromLeft = new float[Tick.FRAMES];
  private final float[] noise = new float[Tick.FRAMES];
  private int handedOver = Tick.FRAMES;
  private boolean resting = true;
  private boolean wide;
  private boolean planUsed;
  private boolean begun;
  private long clock;
  private int lead;
  private float leadKey;

  DryVoice(SmoothedControls controls) {
    this.controls = controls;
    for (int i = 0; i < singers.length; i++) {
      singers[i] = new Singer(i);
    }
  }

  void begin(Voicebank voice, Syllable syllable, float pace, float closingPace) {
    prepareSingers();
    mouth.begin(voice, syllable, pace, closingPace);
  }

  void prepare(Voicebank voice, Syllable syllable, float pace, float closingPace) {
    mouth.prepare(voice, syllable, pace, closingPace);
  }

  void cancel() {
    boolean keyed = false;
    for (Singer singer : singers) {
      keyed |= singer.isKeyed();
    }
    mouth.cancel(keyed);
  }

  void foresee(long plan) {
    start.plan = plan;
    planUsed = false;
    mouth.expect(NotePlan.key(plan), plan);
  }

  void inhale(Voicebank voice, int frames) {
    resting |= isSilent();
    inhalation.start(voice, frames);
  }

  void prolong(Syllable ending) {
    mouth.prolong(ending);
  }

  void vocalise(Voicebank voice) {
    prepareSingers();
    mouth.vocalise(voice);
  }

  void sing(int singer, int key, int velocity) {
    if (mouth.isOpen()) {
      leadKey = key;
      controls.strike(velocity);
      lead = singer;
      start.frame = clock;
      planUsed = true;
      mouth.expect(key, start.plan);
      singers[singer].sing(key, velocity, mouth, controls, start);
    }
  }

  void setSinger(int singer, Control control, float value) {
    singers[singer].own.set(control, value);
  }

  void drop(int singer) {
    singers[singer].fadeOut();
  }

  void close(float pace) {
    mouth.close(pace);
    for (Singer singer : singers) {
      singer.release();
    }
  }

  /** Stops dead. */
  void clear() {
    mouth.clear();
    inhalation.clear();
    for (OverlapAddBuffer buffer : buses) {
      buffer.clear();
    }
    stopSingers();
    handedOver = Tick.FRAMES;
    resting = true;
  }

  boolean isSilent() {
    return handedOver == Tick.FRAMES
        && !mouth.isOpen()
        && !inhalation.isSounding()
        && centreBus.isEmpty()
        && !hasWings();
  }

  void render(float[] left, float[] right, int offset, int frames) {
    int at = offset;
    int end = offset + frames;
    while (at < end && !isSilent()) {
      if (handedOver == Tick.FRAMES) {
        tick();
      }
      int count = Math.min(end - at, Tick.FRAMES - handedOver);
      System.arraycopy(mid, handedOver, left, at, count);
      System.arraycopy(wide ? side : mid, handedOver, right, at, count);
      handedOver += count;
      at += count;
    }
    clock += frames;
    Arrays.fill(left, at, end, 0);
    Arrays.fill(right, at, end, 0);
  }

  private void prepareSingers() {
    resting = isSilent() || (resting && start.fromSilence);
    if (!mouth.isOpen()) {
      stopSingers();
      start.fromSilence = true;
    }
    for (Singer singer : singers) {
      singer.begin();
    }
    begun = true;
    start.frame = clock;
  }

  private void stopSingers() {
    for (Singer singer : singers) {
      singer.stop();
    }
  }

  private void tick() {
    if (resting) {
      controls.settle();
    }
    controls.tick();
    startCarriedNotes();
    float power = 0;
    float loudest = 0;
    for (Singer singer : singers) {
      power += singer.gain() * singer.gain();
      loudest = loudest > singer.gain() ? loudest : singer.gain();
    }
    // Each doubling of a chord adds 2 dB instead of 3, so the limiter has little to do.
    float together = (float) Math.sqrt(power);
    float chordGain = together > loudest * 1.001f ? (float) Math.cbrt(loudest / together) : 1;
    Arrays.fill(noise, 0);
    mouth.tick(
        controls,
        leadKey,
        noise,
        together * chordGain * (float) Math.sqrt(singers[lead].shading()));
    inhalation.addTo(noise, BREATH_GAIN * Math.min(1, controls.expression.value()));
    for (Singer singer : singers) {
      if (singer.isSounding()) {
        singer.tick(mouth, controls, chordGain, buses, singer == singers[lead]);
      }
    }
    finish();
    handedOver = 0;
    resting = false;
    start.fromSilence = false;
  }

  /**
   * A singer who holds a key through a new syllable starts a note too, unless a score will say
   * when.
   */
  private void startCarriedNotes() {
    for (int i = 0; begun && start.plan == NotePlan.NONE && i < singers.length; i++) {
      if (singers[i].isCarriedOver()) {
        singers[i].singAgain(mouth, controls, start);
      }
    }
    begun = false;
    if (planUsed) {
      start.plan = NotePlan.NONE;
      planUsed = false;
    }
  }

  private boolean hasWings() {
    return !leftBus.isEmpty() || !rightBus.isEmpty();
  }

  /** Adds the voices off the centre to {@code mid}, and leaves their difference in {@code side}. */
  private void takeWings() {
    leftBus.take(fromLeft);
    rightBus.take(side);
    for (int i = 0; i < Tick.FRAMES; i++) {
      mid[i] += side[i] + fromLeft[i];
      side[i] = Singer.PAN * (side[i] - fromLeft[i]);
    }
  }

  /** Leaves the left channel in {@code mid}, and the right in {@code side} if it differs. */
  private void finish() {
    float gain = FULL_SCALE * controls.level.value();
    brightnessDecibels.aim(singers[lead].brightnessDecibels());
    brightnessDecibels.tick();
    float effort =
        controls.effort.value() + brightnessDecibels.value() / EffortFilter.FULL_DECIBELS;
    centreBus.take(mid);
    boolean wasWide = wide && !resting;
    wide = hasWings();
    if (wide) {
      takeWings();
    }
    midTone.apply(mid, noise, effort, gain, resting);
    if (wide) {
      sideTone.apply(side, NO_NOISE, effort, gain, !wasWide);
      for (int i = 0; i < Tick.FRAMES; i++) {
        float centre = mid[i];
        mid[i] = centre - side[i];
        side[i] += centre;
      }
    }
  }
}
