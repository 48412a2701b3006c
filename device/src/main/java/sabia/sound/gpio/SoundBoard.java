package sabia.sound.gpio;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The common sound boards for a Pi's header: how each is turned on, and the pins that it takes. */
public enum SoundBoard {
  I2S_DAC(
      "plain I²S DAC or amplifier (PCM5102, MAX98357A)",
      "hifiberry.dac\\b",
      List.of("dtoverlay=hifiberry-dac"),
      Map.of()),
  MINIAMP(
      "HiFiBerry MiniAmp",
      "hifiberry.dac\\b",
      List.of("dtoverlay=hifiberry-dac"),
      Map.of(16, "mute", 26, "shutdown")),
  PIRATE_AUDIO(
      "Pimoroni Pirate Audio",
      "hifiberry.dac\\b",
      List.of("dtoverlay=hifiberry-dac", "gpio=25=op,dh"),
      Map.of(
          5, "button A",
          6, "button B",
          7, "screen",
          9, "screen",
          10, "screen",
          11, "screen",
          13, "backlight",
          16, "button X",
          24, "button Y",
          25, "amplifier switch")),
  HIFIBERRY_DACPLUS(
      "HiFiBerry DAC+ or Amp2",
      "hifiberry.dacplus",
      List.of("dtoverlay=hifiberry-dacplus-std"),
      Map.of(4, "mute")),
  RPI_DACPLUS(
      "Raspberry Pi or IQaudio DAC+",
      "iqaudio.?dac|rpi dac",
      List.of("dtoverlay=rpi-dacplus"),
      Map.of(22, "mute")),
  DIGIAMP(
      "Raspberry Pi or IQaudio DigiAMP+",
      "iqaudio.?dac|digiamp",
      List.of("dtoverlay=rpi-digiampplus,unmute_amp"),
      Map.of(22, "mute")),
  CODEC_ZERO(
      "Raspberry Pi Codec Zero",
      "iqaudio.?codec|codec zero",
      List.of("dtoverlay=rpi-codeczero"),
      Map.of(23, "green LED", 24, "red LED", 27, "button")),
  VOICE_HAT(
      "Google Voice HAT",
      "googlevoiceh",
      List.of("dtoverlay=googlevoicehat-soundcard"),
      Map.of(16, "shutdown", 23, "button", 25, "LED"));

  /** Every board takes these for the sound itself. */
  public static final List<Integer> I2S_PINS = List.of(18, 19, 20, 21);

  private final String title;
  private final Pattern driver;

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<String> configLines;

  @SuppressWarnings("ImmutableEnumChecker") // Map.of gives an immutable map.
  private final Map<Integer, String> pins;

  SoundBoard(String title, String driver, List<String> configLines, Map<Integer, String> pins) {
    this.title = title;
    this.driver = Pattern.compile(driver, Pattern.CASE_INSENSITIVE);
    this.configLines = configLines;
    this.pins = pins;
  }

  /** Those that {@link Board#soundDriver} may mean: several boards share one driver. */
  public static List<SoundBoard> drivenBy(String driver) {
    return Arrays.stream(values()).filter(board -> board.driver.matcher(driver).find()).toList();
  }

  public String title() {
    return title;
  }

  /** What it needs in the Pi's {@code config.txt}. */
  public List<String> configLines() {
    return configLines;
  }

  /** Its use for each pin that it takes beside I²S and I²C. */
  public Map<Integer, String> pins() {
    return pins;
  }
}
