package sabia.host.settings;

import static sabia.sound.gpio.ButtonFunction.Special.NONE;
import static sabia.sound.gpio.ButtonFunction.Special.SUSTAIN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.perform.control.Action;
import sabia.sound.gpio.ButtonFunction;
import sabia.sound.gpio.Wiring;

/** The {@code gpio} section. A default gives way when the file has another use for its pin. */
final class WiringReader {
  private static final Pattern TWO_PINS = Pattern.compile("([0-9]+)(?: *, *| +and +| +)([0-9]+)");

  private enum Normally {
    OPEN,
    CLOSED
  }

  /** The pins that the file names, even to leave them unused. */
  private final Set<Integer> named = new HashSet<>();

  private final Set<Integer> used = new HashSet<>();

  private WiringReader() {}

  static Wiring read(SettingsSection root) {
    return root.section("gpio", gpio -> new WiringReader().wiring(gpio));
  }

  private Wiring wiring(SettingsSection gpio) {
    boolean enabled = gpio.get("enabled", SettingText::flag, true);
    List<Wiring.Button> buttons = gpio.section("buttons", this::buttons);
    Optional<List<Integer>> led = gpio.get("led", v -> Optional.of(ledPin(v)), Optional.empty());
    Optional<Wiring.Encoder> encoder = gpio.section("encoder", this::encoder);
    List<Integer> ledPins =
        led.orElseGet(() -> ifFree(List.of(Objects.requireNonNull(Wiring.DEFAULT.led()))));
    Wiring.DEFAULT.buttons().stream().filter(b -> !named.contains(b.pin())).forEach(buttons::add);
    buttons.sort(Comparator.comparing(Wiring.Button::pin));
    return enabled
        ? new Wiring(
            buttons,
            encoder.orElse(null),
            ledPins.isEmpty() ? null : ledPins.get(0),
            led.isPresent())
        : Wiring.NOTHING;
  }

  private List<Wiring.Button> buttons(SettingsSection section) {
    List<Wiring.Button> buttons = new ArrayList<>();
    for (int pin = 0; pin <= Wiring.HIGHEST_PIN; pin++) {
      int number = pin;
      section.section(Integer.toString(pin), one -> button(number, one)).ifPresent(buttons::add);
    }
    return buttons;
  }

  private Optional<Wiring.Button> button(int pin, SettingsSection section) {
    Optional<Wiring.Button> usual =
        Wiring.DEFAULT.buttons().stream().filter(button -> button.pin() == pin).findFirst();
    Optional<ButtonFunction> press =
        section.get("press", v -> Optional.of(job(v, true)), Optional.empty());
    ButtonFunction shortJob = press.or(() -> usual.map(Wiring.Button::press)).orElse(NONE);
    Optional<ButtonFunction> hold =
        section.get("hold", v -> Optional.of(holdJob(v, shortJob)), Optional.empty());
    boolean closed =
        section.get("normally", v -> v.choice(Normally.values()) == Normally.CLOSED, false);
    if (press.isEmpty() && hold.isEmpty() && !closed) {
      return Optional.empty();
    }
    // A new job for the press makes it a new button, which does not inherit the long press.
    ButtonFunction longJob =
        hold.or(() -> usual.filter(old -> press.isEmpty()).map(Wiring.Button::hold)).orElse(NONE);
    named.add(pin);
    if (shortJob == NONE && longJob == NONE) {
      return Optional.empty();
    }
    used.add(pin);
    return Optional.of(new Wiring.Button(pin, shortJob, longJob, closed));
  }

  private Optional<Wiring.Encoder> encoder(SettingsSection section) {
    Wiring.Encoder usual = Wiring.USUAL_ENCODER;
    List<Integer> pins =
        section.get("pins", this::encoderPins, ifFree(List.of(usual.pinA(), usual.pinB())));
    ButtonFunction left = section.get("left", settingText -> job(settingText, false), usual.left());
    ButtonFunction right =
        section.get("right", settingText -> job(settingText, false), usual.right());
    return pins.isEmpty()
        ? Optional.empty()
        : Optional.of(new Wiring.Encoder(pins.get(0), pins.get(1), left, right));
  }

  private List<Integer> ledPin(SettingText settingText) {
    return isNone(settingText)
        ? List.of()
        : claim(settingText, List.of(settingText.whole(0, Wiring.HIGHEST_PIN)));
  }

  private List<Integer> encoderPins(SettingText settingText) {
    if (isNone(settingText)) {
      return List.of();
    }
    Matcher two = TWO_PINS.matcher(settingText.text());
    if (!two.matches()) {
      throw settingText.mustBe("two pins, like \"23 24\", or none");
    }
    return claim(
        settingText,
        List.of(
            new SettingText(settingText.setting(), two.group(1)).whole(0, Wiring.HIGHEST_PIN),
            new SettingText(settingText.setting(), two.group(2)).whole(0, Wiring.HIGHEST_PIN)));
  }

  private List<Integer> claim(SettingText settingText, List<Integer> pins) {
    if (Set.copyOf(pins).size() < pins.size() || pins.stream().anyMatch(used::contains)) {
      throw settingText.mustBe("on pins that have no other use");
    }
    named.addAll(pins);
    used.addAll(pins);
    return pins;
  }

  private List<Integer> ifFree(List<Integer> pins) {
    return pins.stream().anyMatch(used::contains) ? List.of() : pins;
  }

  private static boolean isNone(SettingText settingText) {
    return settingText.text().equalsIgnoreCase("none");
  }

  private static ButtonFunction holdJob(SettingText settingText, ButtonFunction press) {
    ButtonFunction function = job(settingText, false);
    if (press == SUSTAIN && function != NONE) {
      throw settingText.mustBe("none on a sustain pedal");
    }
    return function;
  }

  private static ButtonFunction job(SettingText settingText, boolean maySustain) {
    Map<String, ButtonFunction> jobs = new LinkedHashMap<>();
    for (Action action : Action.values()) {
      jobs.put(SettingText.spelling(action.name()), new ButtonFunction.Act(action));
    }
    for (ButtonFunction.Special special : ButtonFunction.Special.values()) {
      if (maySustain || special != SUSTAIN) {
        jobs.put(SettingText.spelling(special.name()), special);
      }
    }
    return Objects.requireNonNull(jobs.get(settingText.oneOf(List.copyOf(jobs.keySet()))));
  }
}
