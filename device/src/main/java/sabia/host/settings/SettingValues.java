package sabia.host.settings;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.perform.control.Action;
import sabia.perform.control.Binding;
import sabia.perform.control.KeyboardRules;
import sabia.perform.control.PlayingRules;
import sabia.perform.voices.VoiceLineup;

/** The settings that may be changed while playing, as plain values under dotted names. */
public final class SettingValues {
  private SettingValues() {}

  /** Each is a string, a number, a boolean or a list of strings. */
  public static Map<String, Object> of(Settings settings, VoiceLineup lineup) {
    PlayingRules rules = settings.rules();
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("audio.device", settings.audioDevice());
    values.put("audio.period", settings.buffering().periodFrames());
    values.put("audio.periods", settings.buffering().periods());
    values.put("audio.grow", settings.buffering().grows());
    values.put("midi.keyboard", settings.ports().name());
    values.put("midi.cable", settings.ports().cable());
    values.put("midi.sequencer", settings.ports().sequencer());
    values.put("announce", settings.announce());
    values.put("playing.mode", SettingText.spelling(rules.mode().name()));
    values.put("playing.mono", rules.mono());
    values.put("playing.pedal", SettingText.spelling(rules.pedal().name()));
    values.put("playing.ending", SettingText.spelling(rules.ending().name()));
    values.put("playing.diction", rules.diction());
    values.put("playing.style", rules.style().name());
    values.put("playing.expression", rules.style().expression());
    values.put("playing.vibrato", rules.style().vibrato());
    values.put("playing.anticipate", rules.anticipate());
    values.put("playing.volume", rules.volume());
    values.put("playing.transpose", rules.transpose());
    values.put("playing.bend-range", rules.bendSemitones());
    values.put("playing.program-change", rules.programChange());
    values.put("playing.phrase-tempo", rules.phraseTempo());
    values.put("playing.vowel-controller", rules.vowelController());
    values.put("playing.backing-level", rules.backingLevel());
    values.put("playing.midi-start", rules.midiStart());
    KeyboardRules keyboard = rules.keyboard();
    values.put("playing.channels", KeyboardText.channels(keyboard));
    values.put("playing.keys", KeyboardText.keys(keyboard));
    values.put("playing.pedal-reversed", keyboard.pedalReversed());
    values.put("playing.chord-window", keyboard.chordMillis());
    values.put("playing.velocity-curve", SettingText.spelling(keyboard.velocityCurve().name()));
    for (Action action : Action.values()) {
      values.put(
          "actions." + SettingText.spelling(action.name()),
          rules.bindings().stream()
              .filter(binding -> binding.action() == action)
              .map(SettingValues::words)
              .toList());
    }
    for (int slot = 0; slot < lineup.slots().size(); slot++) {
      values.put("channels." + (slot + 1) + ".voice", lineup.slots().get(slot).voice());
      values.put("channels." + (slot + 1) + ".octave", lineup.slots().get(slot).octave());
    }
    return values;
  }

  private static String words(Binding binding) {
    String source = SettingText.spelling(binding.source().name());
    return binding.first() == binding.last()
        ? source + " " + binding.first()
        : source + "s " + binding.first() + "-" + binding.last();
  }

  /** One line of YAML that can mean nothing but the value. Null brings back the default. */
  static String yaml(@Nullable Object value) {
    if (value == null || value instanceof Boolean) {
      return String.valueOf(value);
    } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString();
    } else if (value instanceof List<?> list) {
      return list.stream().map(SettingValues::yaml).collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof String text && !text.matches("(?s).*[\\p{C}\\p{Zl}\\p{Zp}].*")) {
      boolean plain = text.matches("(?!(?i:null)$)[A-Za-z]([\\w -]*\\w)?");
      return plain ? text : "'" + text.replace("'", "''") + "'";
    }
    throw new SabiaException("A setting takes a number, true or false, or one line of text.");
  }
}
