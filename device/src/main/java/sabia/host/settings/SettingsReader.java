package sabia.host.settings;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;
import sabia.SabiaException;
import sabia.files.TextDecoder;
import sabia.host.display.DisplayChoice;
import sabia.sound.audio.Buffering;
import sabia.sound.keyboard.PortChoice;
import sabia.synth.Ensemble;
import sabia.voice.catalog.LearnedStyles;

/** Reads a settings file as far as it can be read. The YAML is never turned into objects. */
public final class SettingsReader {
  private static final int VERSION = 1;
  static final int MAX_BYTES = 64 * 1024;
  private static final int MAX_DEPTH = 10;

  private final Path file;
  private final LearnedStyles styles;
  private final List<String> voices;
  private final Consumer<String> faults;
  private boolean newer;

  private SettingsReader(
      Path file, List<String> voices, LearnedStyles styles, Consumer<String> faults) {
    this.file = file;
    this.styles = styles;
    this.voices = voices;
    this.faults = faults;
  }

  /**
   * Whatever is wrong keeps its default, and {@code faults} gets a sentence about it.
   *
   * @param voices the names that a voice setting may have
   */
  public static Settings read(
      Path file, List<String> voices, LearnedStyles styles, Consumer<String> faults) {
    String text;
    try {
      text = text(file);
    } catch (SabiaException e) {
      faults.accept(String.valueOf(e.getMessage()));
      return Settings.DEFAULT;
    }
    return read(file, text, voices, styles, faults);
  }

  /** Reads a text as if it were the file's. */
  static Settings read(
      Path file, String text, List<String> voices, LearnedStyles styles, Consumer<String> faults) {
    SettingsReader reader = new SettingsReader(file, voices, styles, faults);
    Node document;
    try {
      document = parse(file, text);
    } catch (SabiaException e) {
      faults.accept(String.valueOf(e.getMessage()));
      return Settings.DEFAULT;
    }
    return SettingsSection.read(document, reader::report, reader::settings);
  }

  static String text(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new SabiaException("There is no settings file " + file + "; check its name.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new SabiaException(file + " is over 64 KB, too large for settings; check its name.");
      }
      // Text copied from a page has no-break spaces and curly quotes, which YAML takes as letters.
      return TextDecoder.decode(bytes)
          .orElseThrow(() -> new SabiaException(file + " is not text; save it as plain YAML."))
          .replace('\u00a0', ' ')
          .replaceAll("(?m)(?<=: )[“‘](.*)[”’](?= *(#.*)?$)", "\"$1\"");
    } catch (IOException e) {
      throw new SabiaException(file + " could not be read; check its permissions.", e);
    }
  }

  static @Nullable Node parse(Path file, String text) {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(MAX_DEPTH);
    try {
      StreamReader stream = new StreamReader(new StringReader(text));
      return new Composer(new ParserImpl(stream, options), new Resolver(), options).getSingleNode();
    } catch (MarkedYAMLException e) {
      String problem = e.getProblem().replaceAll("\\s+", " ").replaceFirst("\\. \\(Do not.*", "");
      throw new SabiaException(
          at(file, e.getProblemMark())
              + "this is not YAML (%s); write \"name: value\", and indent with spaces."
                  .formatted(problem),
          e);
    } catch (YAMLException | IllegalArgumentException e) {
      throw new SabiaException(
          "%s is not plain YAML (%s); write lines of \"name: value\"."
              .formatted(file, e.getMessage()),
          e);
    }
  }

  static boolean isNewer(String version) {
    return version.matches("[0-9]{1,9}") && Integer.parseInt(version) > VERSION;
  }

  private void report(Node node, String sentence) {
    if (!newer) {
      faults.accept(at(file, node.getStartMark()) + sentence);
    }
  }

  private static String at(Path file, Mark mark) {
    return file + ", line " + (mark.getLine() + 1) + ": ";
  }

  private Settings settings(SettingsSection root) {
    if (root.get("version", settingText -> settingText.whole(1, Integer.MAX_VALUE), VERSION)
        > VERSION) {
      faults.accept(file + " was written for a newer Sabiá; update Sabiá.");
      newer = true;
      return Settings.DEFAULT;
    }
    Map.Entry<String, Buffering> audio = root.section("audio", SettingsReader::audio);
    return new Settings(
        audio.getKey(),
        audio.getValue(),
        root.section("midi", this::ports),
        root.get("voice", settingText -> settingText.oneOf(voices), Settings.DEFAULT.voice()),
        root.section("channels", this::channels),
        root.get("announce", SettingText::flag, Settings.DEFAULT.announce()),
        RulesReader.read(root, styles),
        WiringReader.read(root),
        root.section("display", SettingsReader::display));
  }

  private static DisplayChoice display(SettingsSection display) {
    DisplayChoice usual = DisplayChoice.DEFAULT;
    return new DisplayChoice(
        display.get("chip", text -> text.choice(DisplayChoice.Chip.values()), usual.chip()),
        display.get("bus", text -> text.whole(0, 255), usual.bus()),
        // The chips have only these two. At another, their commands could upset a sound board.
        display.get(
            "address",
            text -> Integer.decode(text.oneOf(List.of("0x3C", "0x3D"))),
            usual.address()),
        display.get("flipped", SettingText::flag, usual.flipped()));
  }

  private static Map.Entry<String, Buffering> audio(SettingsSection audio) {
    Buffering usual = Buffering.DEFAULT;
    return Map.entry(
        audio.get("device", SettingText::text, Settings.DEFAULT.audioDevice()),
        new Buffering(
            audio.get("period", settingText -> settingText.whole(16, 4096), usual.periodFrames()),
            audio.get("periods", settingText -> settingText.whole(2, 16), usual.periods()),
            audio.get("grow", SettingText::flag, usual.grows())));
  }

  private PortChoice ports(SettingsSection midi) {
    PortChoice usual = PortChoice.DEFAULT;
    PortChoice choice =
        new PortChoice(
            midi.get(
                "driver",
                settingText -> settingText.choice(PortChoice.Driver.values()),
                usual.driver()),
            midi.get("keyboard", SettingText::text, usual.name()),
            midi.get("cable", SettingText::text, usual.cable()),
            midi.get("sequencer", SettingText::flag, usual.sequencer()),
            null,
            midi.get("baud", settingText -> settingText.whole(1200, 4_000_000), usual.baud()));
    return midi.get("port", settingText -> choice.withFile(path(settingText)), choice);
  }

  private Path path(SettingText settingText) {
    try {
      return file.resolveSibling(settingText.text());
    } catch (InvalidPathException e) {
      throw settingText.mustBe("a path");
    }
  }

  private Map<Integer, Settings.Channel> channels(SettingsSection section) {
    Map<Integer, Settings.Channel> channels = new HashMap<>();
    for (int number = 1; number <= Ensemble.VOICE_SLOTS; number++) {
      Settings.Channel channel = section.section(Integer.toString(number), this::channel);
      if (channel.voice() != null || channel.octave() != 0) {
        channels.put(number, channel);
      }
    }
    return channels;
  }

  private Settings.Channel channel(SettingsSection channel) {
    String voice = channel.get("voice", settingText -> settingText.oneOf(voices), "");
    return new Settings.Channel(
        voice.isEmpty() ? null : voice,
        channel.get("octave", settingText -> settingText.whole(-4, 4), 0));
  }
}
