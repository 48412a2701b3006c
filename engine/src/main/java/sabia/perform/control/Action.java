package sabia.perform.control;

/** Something that a button, a key or a controller can ask for. */
public enum Action {
  PREVIOUS_SONG,
  NEXT_SONG,
  PREVIOUS_VOICE,
  NEXT_VOICE,
  /** To the start of this line, or from there to the line before. */
  PREVIOUS_LINE,
  NEXT_LINE,
  PREVIOUS_SYLLABLE,
  NEXT_SYLLABLE,
  RESTART,
  /** Switches the repeating of the line on or off. */
  LOOP_LINE,
  /** Stops everything and resets the controllers; the place in the song stays. */
  PANIC,
  /** Starts the song's clock and backing from the top, or stops them. */
  PLAY_ALONG,
  /** The same, with the melody singing itself. Each of the two takes over from the other. */
  AUTO_SING,
  /** Starts or ends a take. */
  RECORD
}
