package sabia.voice.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sabia.SabiaException;
import sabia.audiofile.MonoSound;
import sabia.files.Folders;
import sabia.song.Song;
import sabia.song.read.SongReader;
import sabia.voice.catalog.StockVoices;
import sabia.voice.label.PromptMatcher;
import sabia.voice.label.Verdict;

/** Checks what a singer has just sung, and stores it as a take or as a doubtful one. */
public final class TakeJudge {
  private static final int LONGEST_TAKE_SECONDS = 30;
  private static final double LEAST_DECIBELS_OVER_NOISE = 30;
  private static final double MOST_SEMITONES_OFF = 1;

  /** What may be wrong with a take. */
  public enum Fault {
    /** A page has no such prompt. */
    MISSING,
    SILENT,
    CLIPPED,
    NOISY,
    WRONG_WORDS,
    CUT_SHORT,
    FLAT,
    SHARP
  }

  /**
   * What came of a take.
   *
   * @param index of its prompt
   * @param semitones above the prompt's key
   */
  public record Judgement(int index, boolean kept, List<Fault> faults, double semitones) {}

  private final SongReader reader;
  private final PromptMatcher matcher;

  public TakeJudge(Folders folders) {
    reader = new SongReader(folders);
    matcher = new PromptMatcher(StockVoices.guides(folders));
  }

  public Judgement take(VoiceRecording recording, int index, MonoSound sound) {
    if (sound.samples().length > LONGEST_TAKE_SECONDS * sound.rate()) {
      throw new SabiaException(
          "A take lasts " + LONGEST_TAKE_SECONDS + " seconds at most; sing one line.");
    }
    return store(recording, index, sound, matcher.check(sound, song(recording, index)));
  }

  private static Judgement store(
      VoiceRecording recording, int index, MonoSound sound, Verdict words) {
    TakeMeasures measures = new TakeMeasures(sound);
    if (measures.isSilent()) {
      return new Judgement(index, false, List.of(Fault.SILENT), 0);
    }
    List<Fault> faults = faults(measures, words);
    // A voice is built by the pitch that was sung, so a take that is only off pitch beats none.
    boolean usable = faults.isEmpty();
    double semitones = measures.key(0.5) - recording.plan().prompts().get(index).key();
    if (Math.abs(semitones) > MOST_SEMITONES_OFF) {
      faults.add(semitones < 0 ? Fault.FLAT : Fault.SHARP);
    }
    boolean kept = faults.isEmpty() || (usable && recording.take(index).isEmpty());
    if (kept) {
      recording.keep(index, sound);
    } else {
      recording.setAside(index, sound);
    }
    return new Judgement(index, kept, List.copyOf(faults), semitones);
  }

  /** Takes a page's prompts, sung in order with pauses between. Pages count from 0. */
  public List<Judgement> page(VoiceRecording recording, int page, MonoSound sound) {
    int first = page * RecordingScript.PAGE_PROMPTS;
    int end = Math.min(recording.plan().prompts().size(), first + RecordingScript.PAGE_PROMPTS);
    List<Song> songs = new ArrayList<>();
    List<Judgement> judgements = new ArrayList<>();
    for (int index = first; index < end; index++) {
      songs.add(song(recording, index));
      judgements.add(new Judgement(index, false, List.of(Fault.MISSING), 0));
    }
    List<PromptMatcher.Span> spans = matcher.split(sound, songs);
    if (spans.isEmpty()) {
      throw new SabiaException(whyNone(matcher.check(sound, songs.get(0))));
    }
    for (PromptMatcher.Span span : spans) {
      int from = (int) Math.max(0, span.startSeconds() * sound.rate());
      int to = (int) Math.min(sound.samples().length, span.endSeconds() * sound.rate());
      if (to - from <= LONGEST_TAKE_SECONDS * sound.rate()) {
        MonoSound part = new MonoSound(Arrays.copyOfRange(sound.samples(), from, to), sound.rate());
        judgements.set(
            span.prompt(), store(recording, first + span.prompt(), part, Verdict.MATCHES));
      }
    }
    return judgements;
  }

  private static String whyNone(Verdict whole) {
    return switch (whole) {
      case SILENT -> "No singing was heard; check the microphone, and sing nearer to it.";
      case ACCOMPANIED -> "That has a band or loud noise in it; sing alone, in a quiet place.";
      default -> "None of this page's lines was found; check the page, and pause between lines.";
    };
  }

  private static List<Fault> faults(TakeMeasures measures, Verdict words) {
    List<Fault> faults = new ArrayList<>();
    if (measures.isClipped()) {
      faults.add(Fault.CLIPPED);
    }
    // A take that is cut short may have no pause in which to measure the noise.
    if (words == Verdict.ACCOMPANIED
        || (words != Verdict.CUT_SHORT
            && measures.decibelsOverNoise() < LEAST_DECIBELS_OVER_NOISE)) {
      faults.add(Fault.NOISY);
    }
    switch (words) {
      case SILENT -> faults.add(Fault.SILENT);
      case WRONG_WORDS -> faults.add(Fault.WRONG_WORDS);
      case CUT_SHORT -> faults.add(Fault.CUT_SHORT);
      default -> {}
    }
    return faults;
  }

  private Song song(VoiceRecording recording, int index) {
    return recording.plan().prompts().get(index).song(reader, recording.plan().language());
  }
}
