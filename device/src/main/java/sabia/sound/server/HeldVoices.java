package sabia.sound.server;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import sabia.SabiaException;
import sabia.link.SoundCommand;
import sabia.perform.voices.VoiceLineup;
import sabia.voice.Voicebank;

/** The voicebanks that the host has named, each mapped and checked once. */
final class HeldVoices {
  private Map<String, Voicebank> open = Map.of();
  private boolean gained;

  /** A bank that does not open is told of, and left out. */
  VoiceLineup use(SoundCommand.UseVoices use, Consumer<String> log) {
    Map<String, Voicebank> kept = new HashMap<>();
    List<Voicebank> banks = new ArrayList<>();
    gained = false;
    for (SoundCommand.BankFile file : use.banks()) {
      String identity = Long.toString(file.modifiedMillis()).concat(file.path().toString());
      try {
        Voicebank bank = open.get(identity);
        gained |= bank == null;
        bank = bank == null ? Voicebank.open(file.path()) : bank;
        kept.put(identity, bank);
        banks.add(bank);
      } catch (SabiaException e) {
        log.accept(String.valueOf(e.getMessage()));
      }
    }
    open = kept;
    return new VoiceLineup(banks, use.slots());
  }

  /** Whether the last use brought a new one. */
  boolean gainedAny() {
    return gained;
  }
}
