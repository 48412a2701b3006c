package sabia.take;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.song.Step;
import sabia.synth.Ensemble;
import sabia.synth.calls.CallRecorder;
import sabia.synth.calls.EnsembleCall;
import sabia.synth.calls.TimedCall;

/**
 * A performance, as all that the singers were told and when. So it needs none of the songs,
 * settings or buttons that made it, and is the same whatever becomes of them.
 */
public final class Take {
  /** The most calls in a take. It keeps the MIDI file under the size that can be read back. */
  static final int MAX_CALLS = 120_000;

  private final List<TimedCall> calls;
  private final long frames;

  Take(List<TimedCall> calls, long frames) {
    this.calls = List.copyOf(calls);
    this.frames = frames;
  }

  /** Nothing if the file is not a take's, or if its notes have been edited since. */
  public static Optional<Take> read(SongFile file) {
    return TakeMidi.read(file);
  }

  /** A Standard MIDI File, with notes and lyrics for any program and the exact calls for Sabiá. */
  public byte[] midi() {
    return TakeMidi.write(this);
  }

  public List<TimedCall> calls() {
    return calls;
  }

  public long frames() {
    return frames;
  }

  /** Whether every word that it sings is in its place in a song. */
  public boolean isOf(Song song) {
    List<Step> steps = song.steps();
    return calls.stream()
        .allMatch(
            timed ->
                !(timed.call() instanceof EnsembleCall.Word word)
                    || (word.step() < steps.size()
                        && letters(steps.get(word.step()).text()).equals(letters(word.text()))));
  }

  /** How a syllable is shown may change between releases: accents and stretched letters do. */
  private static String letters(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("[\\p{M}\\p{P}]", "")
        .replaceAll("(.)\\1+", "$1");
  }

  /** The transposition under which a backing first played, if any did. */
  public OptionalInt backingSemitones() {
    for (TimedCall timed : calls) {
      if (timed.call() instanceof EnsembleCall.Accompany backing && backing.frame() >= 0) {
        return OptionalInt.of(backing.semitones());
      }
    }
    return OptionalInt.empty();
  }

  /** Writes a take down as a {@link sabia.take.capture.TakeRing} tells it. */
  public static final class Builder {
    private static final int ROOM_TO_END = 10_000;

    private final CallRecorder recorder = new CallRecorder();

    public Ensemble singers() {
      return recorder;
    }

    public void pass(int frames) {
      recorder.pass(frames);
    }

    public void voice(int slot, String name) {
      recorder.note(new EnsembleCall.ChangeVoice(slot, name));
    }

    public void word(int index, Step step) {
      recorder.note(new EnsembleCall.Word(index, step.text(), step.startsWord(), step.hold()));
    }

    public void backing(int frame, int semitones, float level) {
      recorder.note(new EnsembleCall.Accompany(frame, semitones, level));
    }

    /** Whether it should be built now, while all that a ring may still hold would fit. */
    public boolean isFull() {
      return recorder.calls().size() >= MAX_CALLS - ROOM_TO_END;
    }

    /** Whatever is still sounding ends with the take. */
    public Take build() {
      List<TimedCall> calls = new ArrayList<>(recorder.calls());
      calls.add(new TimedCall(recorder.frame(), new EnsembleCall.Close(0)));
      calls.add(new TimedCall(recorder.frame(), new EnsembleCall.Accompany(-1, 0, 1)));
      return new Take(calls, recorder.frame());
    }
  }
}
