package sabia.perform.channels;

import sabia.perform.control.Action;

/** Hears what the player means, once it has been sorted from all that was sent. */
public interface ChannelListener {
  /** A key sings, in a voice slot that is its channel or its zone's manager. */
  void press(int slot, int channel, int key, int velocity);

  /** The bank is -1 if none was selected. */
  void chooseSong(int bank, int program);

  void act(Action action);

  void allSoundOff();

  /** The keys that follow may turn out to be an accompaniment's. */
  void markPlace();

  /** They were: the sound stops, and the place goes back to the mark. */
  void returnToMark();
}
