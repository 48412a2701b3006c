package sabia.perform.voices;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sabia.song.Song;
import sabia.synth.Ensemble;
import sabia.voice.VoiceInfo;
import sabia.voice.Voicebank;

/** Who sings in each slot: the line-up's voice, the player's choice, or the song's request. */
public final class VoiceAssignment {
  /** Told of each voice that enters a slot. */
  public interface Target {
    void assign(int slot, @Nullable Voicebank voice);
  }

  private final Target target;
  private final String[] chosen = new String[Ensemble.VOICE_SLOTS];
  private final @Nullable Voicebank[] assigned = new Voicebank[Ensemble.VOICE_SLOTS];
  private VoiceLineup lineup = VoiceLineup.EMPTY;
  private @Nullable String requested;
  private int requestedSlot;
  private int slot;
  private boolean everPlayed;

  public VoiceAssignment(Target target) {
    this.target = target;
    Arrays.fill(chosen, "");
  }

  /** The player's choices outlive a new line-up, except in the slots that it changes. */
  public void lineup(VoiceLineup next) {
    for (int i = 0; i < chosen.length; i++) {
      String name = next.slots().get(i).voice();
      if (!name.equals(lineup.slots().get(i).voice())) {
        requested = i == requestedSlot && !chosen[i].isEmpty() ? null : requested;
        chosen[i] = name;
      }
    }
    lineup = next;
    assignAll();
  }

  public void played(int channel) {
    slot = channel;
    // Until the first key, nobody knew which slot the first song's voice was for.
    if (!everPlayed) {
      everPlayed = true;
      request(requested);
    }
  }

  /** Undoes keys that were not the player's. A song's voice that they drew follows the next key. */
  public void takeBack(int earlier) {
    boolean drawn = requestedSlot == slot && slot != earlier;
    slot = earlier;
    if (drawn) {
      everPlayed = false;
      request(requested);
    }
  }

  /** Unlike a key, this leaves the first song's voice free to follow the first key. */
  public void select(int other) {
    slot = other;
    request(requested);
  }

  /** The slot last played. */
  public int slot() {
    return slot;
  }

  public int octave() {
    return lineup.slots().get(slot).octave();
  }

  /** The name of the voice in the slot last played; empty if there are no voices. */
  public String voiceName() {
    Voicebank voice = assigned[slot];
    return voice == null ? "" : voice.info().name();
  }

  /** Lends the slot last played to a song's voice, until the next song or choice. */
  public void cast(@Nullable Song song) {
    request(song == null ? null : song.voice() != null ? song.voice() : nativeTo(song.language()));
  }

  /**
   * The voice of a language that is nearest in range to the slot's own, if that sings another. A
   * Portuguese song asks for none: the player who has put another voice in the slot means it.
   */
  private @Nullable String nativeTo(String language) {
    if (lineup.voices().isEmpty() || language.startsWith("pt")) {
      return null;
    }
    VoiceInfo own = lineup.voices().get(Math.max(0, lineup.indexOf(chosen[slot]))).info();
    VoiceInfo best = null;
    for (int i = 0; !own.sings(language) && i < lineup.voices().size(); i++) {
      VoiceInfo voice = lineup.voices().get(i).info();
      if (voice.sings(language) && (best == null || gap(voice, own) < gap(best, own))) {
        best = voice;
      }
    }
    return best == null ? null : best.name();
  }

  private static double gap(VoiceInfo one, VoiceInfo other) {
    return Math.abs(one.middleKey() - other.middleKey());
  }

  private void request(@Nullable String name) {
    requested = name;
    requestedSlot = slot;
    assignAll();
  }

  /** Fills the slot last played, and returns whether its voice changed. */
  public boolean choose(String name) {
    if (lineup.indexOf(name) < 0) {
      return false;
    }
    boolean changed = !name.equals(voiceName());
    chosen[slot] = name;
    requested = slot == requestedSlot ? null : requested;
    assignAll();
    return changed;
  }

  public boolean turn(int by) {
    int count = lineup.voices().size();
    return count > 0
        && choose(lineup.voices().get(Math.floorMod(indexIn(slot) + by, count)).info().name());
  }

  private int indexIn(int someSlot) {
    int lent = requested != null && someSlot == requestedSlot ? lineup.indexOf(requested) : -1;
    return lent >= 0 ? lent : Math.max(0, lineup.indexOf(chosen[someSlot]));
  }

  private void assignAll() {
    for (int i = 0; i < assigned.length; i++) {
      Voicebank voice = lineup.voices().isEmpty() ? null : lineup.voices().get(indexIn(i));
      if (voice != assigned[i]) {
        assigned[i] = voice;
        target.assign(i, voice);
      }
    }
  }
}
