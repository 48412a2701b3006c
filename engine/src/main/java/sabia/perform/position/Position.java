package sabia.perform.position;

import org.jspecify.annotations.Nullable;
import sabia.song.Song;

/**
 * Where an instrument stands. Indices count from 0.
 *
 * @param program the song's index in its set list
 * @param song null while the repertoire is empty
 * @param step what the next key sings; the number of steps once the song has stopped
 * @param sung how many steps have been sung, in all songs
 * @param slot the voice slot last played
 * @param voice the name of the voice in that slot; empty if there is none
 */
public record Position(
    int setList,
    int program,
    @Nullable Song song,
    int step,
    long sung,
    boolean looping,
    int slot,
    String voice) {}
