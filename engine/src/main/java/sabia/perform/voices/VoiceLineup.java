package sabia.perform.voices;

import java.util.Collections;
import java.util.List;
import sabia.perform.control.PlayingRules;
import sabia.synth.Ensemble;
import sabia.voice.Voicebank;

/**
 * The voices, and which of them each MIDI channel sings with.
 *
 * @param voices in the order that the voice actions go through them
 * @param slots one for each of the 16 channels
 */
public record VoiceLineup(List<Voicebank> voices, List<Slot> slots) {
  public static final VoiceLineup EMPTY = of(List.of(), "");

  /**
   * A channel's voice.
   *
   * @param voice a name; the first voice stands in for one that is missing
   */
  public record Slot(String voice, int octave) {
    public Slot {
      PlayingRules.requireWithin("octave of a voice slot", octave, -4, 4);
    }
  }

  public VoiceLineup {
    if (slots.size() != Ensemble.VOICE_SLOTS) {
      throw new IllegalArgumentException(slots.size() + " slots");
    }
    voices = List.copyOf(voices);
    slots = List.copyOf(slots);
  }

  /** One voice on every channel. */
  public static VoiceLineup of(Voicebank voice) {
    return of(List.of(voice), voice.info().name());
  }

  /** The named voice on every channel, with the others to choose from. */
  public static VoiceLineup of(List<Voicebank> voices, String name) {
    return new VoiceLineup(voices, Collections.nCopies(Ensemble.VOICE_SLOTS, new Slot(name, 0)));
  }

  /** The index of the named voice, or -1. */
  int indexOf(String name) {
    for (int i = 0; i < voices.size(); i++) {
      if (voices.get(i).info().name().equals(name)) {
        return i;
      }
    }
    return -1;
  }
}
