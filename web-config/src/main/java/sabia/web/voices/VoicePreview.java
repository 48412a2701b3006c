package sabia.web.voices;

import java.util.ArrayList;
import java.util.List;
import sabia.audiofile.MonoSound;
import sabia.midi.Midi;
import sabia.perform.Instrument;
import sabia.perform.control.PlayingRules;
import sabia.perform.position.Repertoire;
import sabia.perform.voices.VoiceLineup;
import sabia.song.LyricLine;
import sabia.song.MelodyNote;
import sabia.song.Song;
import sabia.synth.Synthesizer;
import sabia.voice.VoiceInfo;
import sabia.voice.Voicebank;

/** A few lines as the keyboard would play them, on an instrument of their own, as a mono WAV. */
final class VoicePreview {
  private static final double LONGEST_SECONDS = 12;
  private static final double TAIL_SECONDS = 0.6;
  private static final double BEAT_SECONDS = 0.42;
  private static final int[] TUNE = {0, 2, 4, 2, 0, -3, -1, 0};

  private final Instrument instrument;
  private final float[] mono;
  private int rendered;
  private final float[] left = new float[512];
  private final float[] right = new float[512];

  private VoicePreview(Instrument instrument, double seconds) {
    this.instrument = instrument;
    mono = new float[(int) (seconds * Synthesizer.SAMPLE_RATE)];
  }

  /** The lines must follow one another. A song with no melody gets a plain tune. */
  static byte[] sing(Song song, List<LyricLine> lines, Voicebank voice) {
    return sing(song, lines, voice, LONGEST_SECONDS);
  }

  static byte[] sing(Song song, List<LyricLine> lines, Voicebank voice, double longestSeconds) {
    List<MelodyNote> notes = notes(song, lines);
    int shift = shift(notes, song.transpose(), voice.info());
    Instrument instrument =
        new Instrument(PlayingRules.DEFAULT, Repertoire.of(List.of(song)), VoiceLineup.of(voice));
    instrument.goTo(0, 0, lines.get(0).firstStep());
    double start = notes.get(0).startSeconds();
    double length = Math.min(longestSeconds, notes.get(notes.size() - 1).endSeconds() - start);
    VoicePreview preview = new VoicePreview(instrument, length + TAIL_SECONDS);
    for (MelodyNote note : notes) {
      if (note.startSeconds() - start < length) {
        int key = Math.max(0, Math.min(127, note.key() + shift));
        preview.renderTo(note.startSeconds() - start);
        instrument.midi(Midi.pack(Midi.NOTE_ON, key, Math.max(1, note.velocity())));
        preview.renderTo(Math.min(length, note.endSeconds() - start));
        instrument.midi(Midi.pack(Midi.NOTE_OFF, key, 0));
      }
    }
    preview.renderTo(length + TAIL_SECONDS);
    return new MonoSound(preview.mono, Synthesizer.SAMPLE_RATE).toWav();
  }

  private static List<MelodyNote> notes(Song song, List<LyricLine> lines) {
    if (song.melody().size() == song.steps().size()) {
      return song.melody().subList(lines.get(0).firstStep(), lines.get(lines.size() - 1).endStep());
    }
    List<MelodyNote> notes = new ArrayList<>();
    double at = 0;
    for (LyricLine line : lines) {
      for (int step = line.firstStep(); step < line.endStep() && at < LONGEST_SECONDS; step++) {
        double end = at + (step + 1 == line.endStep() ? 2 : 1) * BEAT_SECONDS;
        notes.add(new MelodyNote(at, end, 60 + TUNE[(step - line.firstStep()) % TUNE.length], 100));
        at = end;
      }
      at += BEAT_SECONDS;
    }
    return notes;
  }

  /** By octaves, to the middle of the voice, for notes that lie outside it. */
  private static int shift(List<MelodyNote> notes, int transpose, VoiceInfo voice) {
    double middle = transpose + notes.stream().mapToInt(MelodyNote::key).average().orElse(60);
    if (middle >= voice.lowestKey() && middle <= voice.highestKey()) {
      return 0;
    }
    return 12 * (int) Math.round(((voice.lowestKey() + voice.highestKey()) / 2.0 - middle) / 12);
  }

  private void renderTo(double seconds) {
    int end = (int) (seconds * Synthesizer.SAMPLE_RATE);
    while (rendered < end) {
      int frames = Math.min(left.length, end - rendered);
      instrument.render(left, right, 0, frames);
      for (int i = 0; i < frames; i++) {
        mono[rendered++] = (left[i] + right[i]) / 2;
      }
    }
  }
}
