package sabia.host.setup;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import sabia.sound.gpio.SoundBoard;

/** The things that are asked about, in order. */
public enum SetupTopic {
  BOARD("Which sound board is on the header?"),
  CONTROLS("Are buttons, a knob, a footswitch or an LED wired to the header?"),
  DISPLAY("Is there a 128x64 I²C display?"),
  HOTSPOT("Should the instrument make its own Wi-Fi network? A login over Wi-Fi will end."),
  PROTECT("Protect the system from a pulled plug? Songs, voices and settings are still kept.");

  static final String YES = "yes";
  static final String NO = "no";
  static final String NONE = "none";

  private final String question;

  SetupTopic(String question) {
    this.question = question;
  }

  public String question() {
    return question;
  }

  /** Each answer, and what it means where that is not plain. */
  public Map<String, String> answers() {
    Map<String, String> answers = new LinkedHashMap<>();
    switch (this) {
      case BOARD -> {
        answers.put(NONE, "a USB card, the headphone jack or HDMI");
        for (SoundBoard board : SoundBoard.values()) {
          answers.put(word(board), board.title());
        }
      }
      case DISPLAY -> {
        answers.put(NONE, "no display");
        answers.put("ssd1306", "most of 0.96 inches");
        answers.put("sh1106", "most of 1.3 inches");
      }
      default -> {
        answers.put(YES, "");
        answers.put(NO, "");
      }
    }
    return answers;
  }

  /** As an option, an answer or a record spells it. */
  public static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static Optional<SoundBoard> board(String answer) {
    return Arrays.stream(SoundBoard.values()).filter(one -> word(one).equals(answer)).findFirst();
  }

  static String yesOrNo(boolean yes) {
    return yes ? YES : NO;
  }
}
