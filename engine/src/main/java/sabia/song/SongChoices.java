package sabia.song;

import org.jspecify.annotations.Nullable;
import sabia.SabiaException;

/**
 * What the player has chosen for one song, over what its file says. What is null is not chosen.
 *
 * @param transpose semitones
 * @param voice empty for the instrument's own, whatever the file asks for
 * @param style the name of a preset or a learned style
 * @param tempoPercent of the written tempo
 * @param words a lyric that is sung in place of a score's own words
 */
public record SongChoices(
    @Nullable Integer transpose,
    @Nullable String voice,
    @Nullable String style,
    int tempoPercent,
    @Nullable String words) {
  public static final int WRITTEN_TEMPO = 100;
  public static final int SLOWEST = 50;
  public static final int FASTEST = 150;
  public static final int MOST_SEMITONES = 48;
  public static final SongChoices NONE = new SongChoices(null, null, null, WRITTEN_TEMPO, null);

  public SongChoices {
    if (tempoPercent < SLOWEST || tempoPercent > FASTEST) {
      throw new SabiaException(
          "A song's tempo must be from %d to %d percent.".formatted(SLOWEST, FASTEST));
    }
    if (transpose != null && (transpose < -MOST_SEMITONES || transpose > MOST_SEMITONES)) {
      throw new SabiaException(
          "A song may be transposed by %d semitones at most.".formatted(MOST_SEMITONES));
    }
  }

  public SongChoices withWords(@Nullable String other) {
    return new SongChoices(transpose, voice, style, tempoPercent, other);
  }
}
