package sabia.perform.keys;

import org.jspecify.annotations.Nullable;
import sabia.perform.control.MpeZones;
import sabia.perform.control.PlayingRules;
import sabia.perform.control.PlayingRules.Mode;
import sabia.perform.control.PlayingRules.Pedal;
import sabia.perform.position.LyricCursor;
import sabia.perform.timing.ConsonantPacer;
import sabia.perform.timing.FrameTimes;
import sabia.phonetics.Syllable;
import sabia.synth.Ensemble;

/** When a syllable begins and ends, from the keys, the pedal, the mode and the clock. */
public final class KeyPhrasing {
  /** No clock leads the lyric. */
  public static final int FREE = -1;

  private static final int FRAMES_PER_MINUTE = 60_000 * FrameTimes.PER_MILLI;

  /** A key that comes within these of the last lift is detached from it, but keeps the beat. */
  private static final int SHORTEST_GAP_FRAMES = 25 * FrameTimes.PER_MILLI;

  private static final int LONGEST_GAP_FRAMES = 200 * FrameTimes.PER_MILLI;

  private final Ensemble ensemble;
  private final LyricCursor cursor;
  private final SingerAllocator singers;
  private final SingerExpression expression;
  private final ConsonantLead lead;
  private final PedalHint pedalHint = new PedalHint();
  private final ConsonantPacer pacer = new ConsonantPacer();
  private final ChordWindow chord = new ChordWindow();
  private PlayingRules rules = PlayingRules.DEFAULT;
  private long now;
  private long nextBeat = FrameTimes.NEVER;
  private long liftedAt = FrameTimes.LONG_AGO;
  private boolean pedal;
  private int slot;
  private int velocity;

  /** What was last begun, and how; null for a vowel with no lyric. */
  private @Nullable Syllable syllable;

  private float pace;

  /** The written key of the step last sung, if it has one. */
  private int writtenKey = LyricCursor.NONE;

  /** The step that the song's clock has reached, and whether a key has sung it. */
  private int due = FREE;

  private boolean dueIsSung;

  public KeyPhrasing(Ensemble ensemble, LyricCursor cursor, MpeZones zones) {
    this.ensemble = ensemble;
    this.cursor = cursor;
    this.lead = new ConsonantLead(ensemble, cursor);
    this.expression = new SingerExpression(ensemble, zones);
    this.singers = new SingerAllocator(ensemble, expression);
  }

  public void rules(PlayingRules next) {
    if (next.mode() != rules.mode() || next.mono() != rules.mono()) {
      end();
    }
    if (next.pedal() != rules.pedal()
        || next.mode() != rules.mode()
        || next.keyboard().pedalReversed() != rules.keyboard().pedalReversed()) {
      pedalHint.hide();
    }
    chord.gapMillis(next.keyboard().chordMillis());
    rules = next;
  }

  /** Gives every key this step until the next call, or sets the lyric {@link #FREE}. */
  public void follow(int step) {
    due = step;
    dueIsSung = false;
    if (step != FREE) {
      nextBeat = FrameTimes.NEVER;
      if (cursor.step() != step) {
        cursor.goTo(step);
      }
    }
  }

  /** Tells how soon the song's clock reaches the step that is followed. */
  public void expectIn(long frames) {
    lead.expect(now, now + frames, syllable);
  }

  /** A hold that the clock passes under a held key is sung, or its coda would be lost. */
  public void carryHold() {
    if (!dueIsSung && isSounding() && cursor.atHold()) {
      singNextStep();
    }
  }

  public boolean isSounding() {
    return singers.areSounding();
  }

  public boolean anyKeyIsDown() {
    return singers.anyKeyIsDown();
  }

  /** The channel on which a key is down and counts, or -1. */
  public int channelOf(int key) {
    return singers.channelOf(key);
  }

  /** Whether the pedal has lately kept several keys from their syllables. */
  public boolean pedalHoldsWords() {
    return pedalHint.isShown();
  }

  /** Has the notes on a set of channels follow their own bend, pressure and timbre. */
  public void express(int channels) {
    singers.express(channels);
  }

  /** Takes back what each note had for itself, from singers who are about to sing with no keys. */
  public void restExpression() {
    expression.restAll();
  }

  public void press(
      int voiceSlot, int channel, int key, int shift, int keyVelocity, boolean hasLyric) {
    boolean inChord = chord.admits(now);
    if (!inChord) {
      long sung = cursor.sung();
      boolean sings = strike(voiceSlot, keyVelocity, hasLyric);
      if (cursor.sung() == sung) {
        lead.cancel();
      }
      if (!sings) {
        return;
      }
      chord.open(now);
      if (rules.pedal() == Pedal.MELISMA) {
        singers.makeWay(now + chord.gapFrames());
      }
      if (isOneKey()) {
        singers.forgetKeys();
      }
    } else if (!isSounding()) {
      // A key has bounced, or a wrong one was brushed: the syllable is not used up.
      beginAgain(pace);
      startBeat();
    }
    boolean written = isOneKey() && writtenKey != LyricCursor.NONE;
    int pitch = foldIntoRange((written ? writtenKey : key) + shift);
    singers.press(now, channel, key, pitch, keyVelocity, inChord, rules.mono() || written);
  }

  /** A key transposed off the MIDI scale comes back by octaves, and so stays in tune. */
  public static int foldIntoRange(int pitch) {
    return pitch < 0 ? Math.floorMod(pitch, 12) : pitch > 127 ? 116 + (pitch - 116) % 12 : pitch;
  }

  public void lift(int channel, int key) {
    singers.lift(now, channel, key, pedal);
    closeIfLetGo();
  }

  public void liftChannels(int channels) {
    singers.liftChannels(now, channels, pedal);
    closeIfLetGo();
  }

  public void pedal(boolean down) {
    pedal = down;
    closeIfLetGo();
    if (!down) {
      singers.liftPedal();
    }
  }

  /** Closes the syllable. The keys that are down then count as lifted. */
  public void end() {
    close();
    lead.cancel();
    chord.shut();
  }

  public void silence() {
    ensemble.silence();
    singers.clear();
    end();
  }

  public long framesToNextEvent() {
    return Math.min(Math.min(nextBeat, lead.nextEvent()), singers.nextDeadline()) - now;
  }

  /** Lets time pass, no further than to the next event. */
  public void advance(long frames) {
    now += frames;
    singers.settleDue(now);
    lead.advance(now, isSounding() && !pedalHoldsSyllable(), slot, pace);
    if (now >= nextBeat) {
      startBeat();
      if (cursor.lineIsDone()) {
        nextBeat = FrameTimes.NEVER;
      } else if (!pedalHoldsSyllable()) {
        singNextStep();
      }
    }
  }

  /** Handles a key that is no part of a chord, and returns whether it has anything to sing. */
  private boolean strike(int voiceSlot, int keyVelocity, boolean hasLyric) {
    boolean newVoice = voiceSlot != slot;
    slot = voiceSlot;
    velocity = keyVelocity;
    if (rules.mode() == Mode.VOWEL || !hasLyric) {
      if (!isSounding() || newVoice) {
        syllable = null;
        beginAgain(pace);
      }
      return true;
    }
    if (due != FREE && dueIsSung) {
      // A second key in one note's time mends a wrong pitch; it takes no word from the next note.
      if (isSounding()) {
        return true;
      }
      cursor.goTo(due);
    } else if (isPhrase() && isSounding()) {
      if (pedalHoldsSyllable() || (nextBeat != FrameTimes.NEVER && !cursor.lineIsDone())) {
        return true;
      }
    } else if (pedalHoldsSyllable() && !cursor.atHold()) {
      pedalHint.struck(/* held= */ true);
      return true;
    }
    pedalHint.struck(/* held= */ false);
    startBeat();
    return singNextStep();
  }

  private boolean singNextStep() {
    Syllable next = cursor.peek();
    if (next == null) {
      nextBeat = FrameTimes.NEVER;
      return false;
    }
    boolean sameVowel = isSounding() && cursor.atHold();
    writtenKey = cursor.writtenKey();
    dueIsSung = true;
    long gap = now - liftedAt;
    boolean detached = !isSounding() && gap > SHORTEST_GAP_FRAMES && gap < LONGEST_GAP_FRAMES;
    lead.struck(now);
    cursor.advance();
    if (!sameVowel) {
      syllable = next;
      pace = pacer.begin(now, rules.diction(), velocity);
      beginAgain(detached ? ConsonantPacer.detached(pace) : pace);
    } else if (!next.coda().isEmpty()) {
      syllable = next;
      ensemble.prolong(next);
    }
    if (rules.anticipate() && due == FREE && !isPhrase()) {
      lead.expectByTempo(now, syllable);
    }
    return true;
  }

  private boolean isOneKey() {
    return rules.mode() == Mode.ONE_KEY && cursor.hasMelody();
  }

  private boolean isPhrase() {
    return rules.mode() == Mode.PHRASE && due == FREE;
  }

  private void beginAgain(float startPace) {
    lead.begun();
    if (syllable == null) {
      ensemble.vocalise(slot);
    } else {
      ensemble.begin(slot, syllable, startPace, ConsonantPacer.givingWay(startPace));
    }
  }

  private void startBeat() {
    if (isPhrase()) {
      nextBeat = now + FRAMES_PER_MINUTE / (rules.phraseTempo() * cursor.tempoPercent() / 100);
    }
  }

  private boolean pedalHoldsSyllable() {
    return pedal && rules.pedal() == Pedal.MELISMA && isSounding() && !isOneKey();
  }

  private void closeIfLetGo() {
    if (!pedal && !singers.anyKeyIsDown()) {
      boolean wordGoesOn = isSounding() && syllable != null && !isPhrase();
      close();
      if (wordGoesOn) {
        liftedAt = now;
        lead.lifted(now, slot, pacer.close(now));
      }
    }
  }

  private void close() {
    if (isSounding()) {
      ensemble.close(pacer.close(now));
      singers.clear();
    }
    nextBeat = FrameTimes.NEVER;
  }
}
