package sabia.render;

import java.util.List;
import sabia.midi.Midi;
import sabia.midi.Score;
import sabia.song.Song;
import sabia.voice.VoiceInfo;

/** Fits a melody to a voice. */
public final class RangeFitter {
  private static final int FURTHEST_SEMITONES = 48;

  private RangeFitter() {}

  /**
   * The smallest shift that leaves the melody least outside the voice's range. It is a value for
   * the playing rules, to which the song's own transposition is still added.
   *
   * @param byOctaves whether the key must stay, as it must over a backing
   */
  public static int toFit(Song song, Score score, VoiceInfo voice, boolean byOctaves) {
    return toFit(List.of(new PartVoices.Part("", song, score)), List.of(voice), byOctaves);
  }

  /** The same for several parts, each with its voice, that move together. */
  static int toFit(List<PartVoices.Part> parts, List<VoiceInfo> voices, boolean byOctaves) {
    List<int[]> counts = parts.stream().map(part -> notesOnKey(part.score())).toList();
    int best = 0;
    long leastStrain = Long.MAX_VALUE;
    for (int shift = -FURTHEST_SEMITONES;
        shift <= FURTHEST_SEMITONES;
        shift += byOctaves ? 12 : 1) {
      long strain = 0;
      for (int i = 0; i < parts.size(); i++) {
        strain += strain(counts.get(i), parts.get(i).song().transpose() + shift, voices.get(i));
      }
      if (strain < leastStrain || (strain == leastStrain && Math.abs(shift) < Math.abs(best))) {
        leastStrain = strain;
        best = shift;
      }
    }
    return best;
  }

  private static int[] notesOnKey(Score score) {
    int[] notes = new int[128];
    for (Score.Event event : PartRenderer.sungPart(score).events()) {
      if (Midi.kind(event.message()) == Midi.NOTE_ON) {
        notes[Midi.data1(event.message())]++;
      }
    }
    return notes;
  }

  private static long strain(int[] notesOnKey, int shift, VoiceInfo voice) {
    long strain = 0;
    for (int key = 0; key < notesOnKey.length; key++) {
      int sung = key + shift;
      long outside = Math.max(0, Math.max(voice.lowestKey() - sung, sung - voice.highestKey()));
      strain += notesOnKey[key] * outside * outside;
    }
    return strain;
  }
}
