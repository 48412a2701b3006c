package sabia.host.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sabia.host.display.DisplayChoice;
import sabia.perform.control.PlayingRules;
import sabia.perform.voices.VoiceLineup;
import sabia.sound.audio.Buffering;
import sabia.sound.audio.OutputCandidates;
import sabia.sound.gpio.Wiring;
import sabia.sound.keyboard.PortChoice;
import sabia.synth.Ensemble;
import sabia.voice.Voicebank;
import sabia.voice.catalog.StockVoices;

/**
 * All that the settings file says.
 *
 * @param audioDevice as {@link OutputCandidates} takes it
 * @param channels by MIDI channel, from 1; only those that the file names
 */
public record Settings(
    String audioDevice,
    Buffering buffering,
    PortChoice ports,
    String voice,
    Map<Integer, Channel> channels,
    boolean announce,
    PlayingRules rules,
    Wiring wiring,
    DisplayChoice display) {
  public static final Settings DEFAULT =
      new Settings(
          OutputCandidates.AUTO,
          Buffering.DEFAULT,
          PortChoice.DEFAULT,
          StockVoices.NAMES.get(0),
          Map.of(),
          /* announce= */ false,
          PlayingRules.DEFAULT,
          Wiring.DEFAULT,
          DisplayChoice.DEFAULT);

  /** A channel's voice slot. With no voice named, it keeps the one that it would have had. */
  public record Channel(@Nullable String voice, int octave) {}

  public Settings {
    channels = Map.copyOf(channels);
  }

  public VoiceLineup lineup(List<Voicebank> banks) {
    return new VoiceLineup(banks, slots(banks.stream().map(bank -> bank.info().name()).toList()));
  }

  /** Unless the settings say otherwise, channel n has the nth voice, and the rest the first. */
  public List<VoiceLineup.Slot> slots(List<String> voices) {
    List<VoiceLineup.Slot> slots = new ArrayList<>();
    for (int slot = 0; slot < Ensemble.VOICE_SLOTS; slot++) {
      String usual = voices.get(slot < voices.size() ? slot : 0);
      Channel channel = channels.getOrDefault(slot + 1, new Channel(null, 0));
      slots.add(
          new VoiceLineup.Slot(
              Objects.requireNonNullElse(channel.voice(), usual), channel.octave()));
    }
    return slots;
  }
}
