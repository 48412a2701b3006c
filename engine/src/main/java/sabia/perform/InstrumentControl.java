package sabia.perform;

import sabia.perform.position.Position;
import sabia.perform.position.Repertoire;
import sabia.perform.transport.Playback;

/** What is asked of an instrument from outside its playing. Indices count from 0. */
public interface InstrumentControl {
  Position position();

  Playback playback();

  /** Whether the player seems to pedal as on a piano, while the pedal is set to hold the words. */
  boolean pedalHoldsWords();

  /** Keeps the open song and the place in it, if a song of its title or words is still there. */
  void setRepertoire(Repertoire repertoire);

  /** Goes to a step of a song. Nothing happens if there is no such song. */
  void goTo(int setList, int program, int step);

  /** Starts the open song's clock, or moves it, a little before a step. */
  void playFrom(int step, boolean autoSing);

  /** Repeats the open song's steps from the first to before the end. Two zeros stop that. */
  void loop(int firstStep, int endStep);

  /** Makes a voice slot the one last played. */
  void chooseSlot(int slot);

  /** Puts a voice of the line-up in the slot last played, even if the song asks for another. */
  void chooseVoice(String name);
}
