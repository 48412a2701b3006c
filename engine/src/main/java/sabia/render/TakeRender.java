package sabia.render;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import sabia.perform.control.PlayingRules;
import sabia.perform.mix.Backing;
import sabia.perform.mix.BackingMixer;
import sabia.style.Style;
import sabia.synth.Ensemble;
import sabia.synth.Synthesizer;
import sabia.synth.calls.EnsembleCall;
import sabia.synth.calls.TimedCall;
import sabia.take.Take;
import sabia.voice.Voicebank;

/** A take, sung again. Of the rules it heeds only the transposition and the backing level. */
final class TakeRender implements TimedSound {
  private final Synthesizer synthesizer = new Synthesizer();
  private final BackingMixer mixer = new BackingMixer();
  private final String[] names = new String[Ensemble.VOICE_SLOTS];
  private final List<TimedCall> calls;
  private final Function<String, Voicebank> voices;
  private final UnaryOperator<Style> styles;
  private final PlayingRules rules;
  private final @Nullable Backing backing;
  private int next;

  TakeRender(
      Take take,
      Function<String, Voicebank> voices,
      UnaryOperator<Style> styles,
      PlayingRules rules,
      @Nullable Backing backing) {
    this.calls = take.calls();
    this.voices = voices;
    this.styles = styles;
    this.rules = rules;
    this.backing = backing;
  }

  @Override
  public long playTo(long frame) {
    while (next < calls.size() && calls.get(next).frame() <= frame) {
      make(calls.get(next++).call());
    }
    return next < calls.size() ? calls.get(next).frame() : Long.MAX_VALUE;
  }

  @Override
  public void render(float[] left, float[] right, int offset, int frames) {
    synthesizer.render(left, right, offset, frames);
    mixer.addTo(left, right, offset, frames);
  }

  @Override
  public boolean isSilent() {
    return synthesizer.isSilent() && mixer.isSilent();
  }

  private void make(EnsembleCall call) {
    if (call instanceof EnsembleCall.ChangeVoice changeVoice) {
      names[changeVoice.slot()] = changeVoice.voice();
    } else if (call instanceof EnsembleCall.Accompany accompany) {
      mixer.level(accompany.level() * (float) rules.backingLevel());
      if (backing != null && accompany.frame() >= 0) {
        mixer.play(backing, accompany.frame());
      } else {
        mixer.stop();
      }
    } else if (call instanceof EnsembleCall.Sing sing) {
      int key = Math.max(0, Math.min(127, sing.key() + rules.transpose()));
      synthesizer.sing(sing.singer(), key, sing.velocity());
    } else if (call instanceof EnsembleCall.Restyle restyle) {
      synthesizer.style(styles.apply(restyle.style()));
    } else {
      // Only the voices that sing are opened: one that merely stood by may be gone.
      int slot = slotOf(call);
      if (slot >= 0) {
        String name = names[slot];
        synthesizer.assign(slot, name == null || name.isEmpty() ? null : voices.apply(name));
      }
      call.makeOn(synthesizer);
    }
  }

  /** The slot whose voice a call needs, or -1. */
  private static int slotOf(EnsembleCall call) {
    if (call instanceof EnsembleCall.Begin begin) {
      return begin.slot();
    } else if (call instanceof EnsembleCall.Prepare prepare) {
      return prepare.slot();
    } else if (call instanceof EnsembleCall.Inhale inhale) {
      return inhale.slot();
    }
    return call instanceof EnsembleCall.Vocalise vowel ? vowel.slot() : -1;
  }
}
