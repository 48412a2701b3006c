package sabia.host.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.SabiaException;
import sabia.sound.gpio.SoundBoard;

/** A Pi's {@code config.txt}, of which a marked block at the end is ours. */
record BootConfig(String text) {
  private static final String BEGIN =
      "# Written by 'sabia setup', which replaces all up to its end";
  private static final String END = "# End of 'sabia setup'";
  private static final String BOARD = "# Sound board: ";
  private static final String I2C = "dtparam=i2c_arm=on";
  private static final String TURNED_OFF = "#sabia-setup# ";

  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^" + Pattern.quote(BEGIN) + ".*?^" + Pattern.quote(END) + "\\R?");

  /** Two boards cannot share the header's one I²S port. */
  private static final Pattern OTHER_BOARD =
      Pattern.compile(
          "(?m)^(?=[ \\t]*dtoverlay=(hifiberry|iqaudio|justboom|allo-|googlevoicehat|max98357a"
              + "|i2s-dac|rpi-(dac|digiamp|codeczero)))");

  BootConfig {
    if (text.contains(BEGIN) && !BLOCK.matcher(text).find()) {
      throw new SabiaException("config.txt has lost the line \"" + END + "\": put it back.");
    }
  }

  String board() {
    return block()
        .lines()
        .filter(line -> line.startsWith(BOARD))
        .map(line -> line.substring(BOARD.length()).strip())
        .findFirst()
        .orElse(SetupTopic.NONE);
  }

  boolean hasI2c() {
    return block().contains(I2C);
  }

  BootConfig with(String board, boolean i2c, boolean initramfs) {
    String own = BLOCK.matcher(text).replaceAll("").replace(TURNED_OFF, "");
    List<String> lines = new ArrayList<>();
    if (initramfs && !Pattern.compile("(?m)^(auto_initramfs=1|initramfs )").matcher(own).find()) {
      lines.add("auto_initramfs=1");
    }
    if (i2c) {
      lines.add(I2C);
    }
    SoundBoard chosen = SetupTopic.board(board).orElse(null);
    if (chosen != null) {
      own = OTHER_BOARD.matcher(own).replaceAll(TURNED_OFF);
      lines.add(BOARD + board);
      lines.addAll(chosen.configLines());
    }
    if (lines.isEmpty()) {
      return new BootConfig(own);
    }
    // The user's lines may end in a section for one model.
    String block = String.join("\n", BEGIN, "[all]", String.join("\n", lines), END, "");
    return new BootConfig(own + (own.isEmpty() || own.endsWith("\n") ? "" : "\n") + block);
  }

  private String block() {
    Matcher block = BLOCK.matcher(text);
    return block.find() ? block.group() : "";
  }
}
