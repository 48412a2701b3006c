package sabia.host.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.perform.control.Action;
import sabia.perform.control.Binding;
import sabia.perform.control.KeyboardRules;
import sabia.perform.control.PlayingRules;
import sabia.voice.catalog.LearnedStyles;

/** The {@code playing} and {@code actions} sections. The rules check their own limits. */
final class RulesReader {
  private static final Pattern BINDING =
      Pattern.compile("(key|controller)s? *([0-9]{1,3})(?: *- *([0-9]{1,3}))?");

  private final SettingsSection playing;
  private PlayingRules rules = PlayingRules.DEFAULT;

  private RulesReader(SettingsSection playing) {
    this.playing = playing;
  }

  static PlayingRules read(SettingsSection root, LearnedStyles styles) {
    return root.section("playing", playing -> new RulesReader(playing).rules(styles)).toBuilder()
        .bindings(root.section("actions", RulesReader::bindings))
        .build();
  }

  private PlayingRules rules(LearnedStyles styles) {
    set("mode", (to, settingText) -> to.mode(settingText.choice(PlayingRules.Mode.values())));
    set("mono", (to, settingText) -> to.mono(settingText.flag()));
    set("pedal", (to, settingText) -> to.pedal(settingText.choice(PlayingRules.Pedal.values())));
    set("ending", (to, settingText) -> to.ending(settingText.choice(PlayingRules.Ending.values())));
    set("diction", (to, settingText) -> to.diction(settingText.decimal()));
    set("style", (to, settingText) -> to.style(styles.open(settingText.oneOf(styles.names()))));
    set(
        "expression",
        (to, text) -> to.style(rules.style().withAmounts(text.decimal(), rules.style().vibrato())));
    set(
        "vibrato",
        (to, text) ->
            to.style(rules.style().withAmounts(rules.style().expression(), text.decimal())));
    set("anticipate", (to, settingText) -> to.anticipate(settingText.flag()));
    set("volume", (to, settingText) -> to.volume(settingText.decimal()));
    set("transpose", (to, settingText) -> to.transpose(settingText.whole()));
    set("bend-range", (to, settingText) -> to.bendSemitones(settingText.whole()));
    set("program-change", (to, settingText) -> to.programChange(settingText.flag()));
    set("phrase-tempo", (to, settingText) -> to.phraseTempo(settingText.whole()));
    set("vowel-controller", (to, settingText) -> to.vowelController(settingText.whole()));
    set("backing-level", (to, settingText) -> to.backingLevel(settingText.decimal()));
    set("midi-start", (to, settingText) -> to.midiStart(settingText.flag()));
    keyboard();
    return rules;
  }

  private void keyboard() {
    playing.each(
        "channels",
        text -> {
          int channels = rules.keyboard().channels() | KeyboardText.channels(text);
          rules = rules.toBuilder().keyboard(rules.keyboard().withChannels(channels)).build();
        });
    fit("keys", KeyboardText::withKeys);
    fit("pedal-reversed", (to, text) -> to.withPedalReversed(text.flag()));
    fit("chord-window", (to, text) -> to.withChordMillis(text.whole()));
    fit(
        "velocity-curve",
        (to, text) -> to.withVelocityCurve(text.choice(KeyboardRules.VelocityCurve.values())));
  }

  private void fit(String name, BiFunction<KeyboardRules, SettingText, KeyboardRules> change) {
    set(name, (to, text) -> to.keyboard(change.apply(rules.keyboard(), text)));
  }

  private void set(
      String name, BiFunction<PlayingRules.Builder, SettingText, PlayingRules.Builder> change) {
    rules =
        playing.get(
            name, settingText -> change.apply(rules.toBuilder(), settingText).build(), rules);
  }

  private static List<Binding> bindings(SettingsSection actions) {
    List<Binding> bindings = new ArrayList<>();
    for (Action action : Action.values()) {
      actions.each(
          SettingText.spelling(action.name()),
          settingText -> bindings.add(binding(settingText, action, bindings)));
    }
    return bindings;
  }

  private static Binding binding(SettingText settingText, Action action, List<Binding> earlier) {
    Matcher words = BINDING.matcher(SettingText.spelling(settingText.text()));
    if (!words.matches()) {
      throw settingText.mustBe("like \"key 36\", \"keys 21-23\" or \"controller 80\"");
    }
    Binding.Origin origin =
        words.group(1).equals("key") ? Binding.Origin.KEY : Binding.Origin.CONTROLLER;
    int first = Integer.parseInt(words.group(2));
    int last = words.group(3) == null ? first : Integer.parseInt(words.group(3));
    for (Binding other : earlier) {
      if (other.source() == origin && other.first() <= last && first <= other.last()) {
        throw settingText.mustBe(
            "clear of what " + SettingText.spelling(other.action().name()) + " has");
      }
    }
    return new Binding(origin, first, last, action);
  }
}
