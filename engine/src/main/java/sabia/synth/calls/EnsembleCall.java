package sabia.synth.calls;

import sabia.phonetics.Syllable;
import sabia.style.Style;
import sabia.synth.Control;
import sabia.synth.Ensemble;

/** A call to an ensemble, kept to be made later. */
public sealed interface EnsembleCall {
  void makeOn(Ensemble ensemble);

  /** A syllable, and the step of the song that it is. */
  record Begin(int slot, Syllable syllable, float pace, float closingPace, int step)
      implements EnsembleCall {
    @Override
    public void makeOn(Ensemble ensemble) {
      ensemble.begin(slot, syllable, pace, closingPace);
    }
  }

  /** {@link Ensemble#prepare}. */
  record Prepare(int slot, Syllable syllable, float pace, float closingPace)
      implements EnsembleCall {
    @Override
    public void makeOn(Ensemble ensemble) {
      ensemble.prepare(slot, syllable, pace, closingPace);
    }
  }

  /** {@link Ensemble#cancel}. */
  record Cancel() implements EnsembleCall {
    @Override
    public void makeOn(Ensemble ensemble) {
      ensemble.cancel();
    }
  }

  /** {@link Ensemble#foresee}. */
  record Foresee(long plan) implements EnsembleCall {
    @Override
    public void makeOn(Ensemble ensemble) {
      ensemble.foresee(plan);
    }
  }

  /** {@link Ensemble#inhale}. */
  record Inhale(int slot, int frames) implements EnsembleCall {
    @Override
    public void makeOn(Ensemble ensemble) {
      ensemble.inhale(slot, frames);
    }
  }

  /** {@link Ensemble#prolong}. */
  record Prolong(Syllable ending) implements EnsembleCall {
    @Override
    public void makeOn(Ensemble ensemble) {
      ensemble.prolong(ending);
    }
  }

  /** {@link Ensemble#vocalise}. */
  record Vocalise(int slot) implements EnsembleCall {
    @Override
    public void makeOn(Ensemble ensemble) {
      ensemble.vocalise(slot);
    }
  }

  /** {@link Ensemble#sing}. */
  record Sing(int singer, int key, int velocity) implements EnsembleCall {
    @Override
    public void makeOn(Ensemble ensemble) {
      ensemble.sing(singer, key, velocity);
    }
  }

  /** {@link Ensemble#drop}. */
  record Drop(int singer) implements EnsembleCall {
    @Override
    public void makeOn(Ensemble ensemble) {
      ensemble.drop(singer);
    }
  }

  /** {@link Ensemble#close}. */
  record Close(float pace) implements EnsembleCall {
    @Override
    public void makeOn(Ensemble ensemble) {
      ensemble.close(pace);
    }
  }

  /** {@link Ensemble#silence}. */
  record Silence() implements EnsembleCall {
    @Override
    public void makeOn(Ensemble ensemble) {
      ensemble.silence();
    }
  }

  /** {@link Ensemble#set}. */
  record Move(Control control, float value) implements EnsembleCall {
    @Override
    public void makeOn(Ensemble ensemble) {
      ensemble.set(control, value);
    }
  }

  /** {@link Ensemble#setSinger}. */
  record MoveSinger(int singer, Control control, float value) implements EnsembleCall {
    @Override
    public void makeOn(Ensemble ensemble) {
      ensemble.setSinger(singer, control, value);
    }
  }

  /** {@link Ensemble#style}. */
  record Restyle(Style style) implements EnsembleCall {
    @Override
    public void makeOn(Ensemble ensemble) {
      ensemble.style(style);
    }
  }

  /** What a take notes beside the calls. It is not for the singers. */
  sealed interface Aside extends EnsembleCall {
    @Override
    default void makeOn(Ensemble ensemble) {}
  }

  /** A voice enters a slot. */
  record ChangeVoice(int slot, String voice) implements Aside {}

  /** The step of the song that is about to be sung. */
  record Word(int step, String text, boolean startsWord, boolean hold) implements Aside {}

  /** The backing plays from a frame, for a voice so transposed; from -1 it is stopped. */
  record Accompany(int frame, int semitones, float level) implements Aside {}
}
