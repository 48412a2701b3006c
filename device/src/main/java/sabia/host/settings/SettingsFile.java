package sabia.host.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.files.AtomicFile;
import sabia.voice.catalog.LearnedStyles;

/**
 * A settings file that is changed while the instrument plays. A change that cannot be saved, to a
 * read-only card or a file that is not YAML, still holds until the next start. Thread-safe.
 */
public final class SettingsFile {
  private static final YamlText NEW = new YamlText(Path.of("settings.yaml"), "version: 1\n");

  /** These can name a file or a command, and so a backup from elsewhere may not set them. */
  private static final List<List<String>> OF_THIS_MACHINE =
      List.of(List.of("audio", "device"), List.of("midi", "port"));

  private final Path file;
  private final LearnedStyles styles;
  private List<String> voices;
  private @Nullable YamlText unsaved;
  private volatile List<String> faults = List.of();

  /** Takes the names that a voice setting may have. */
  public SettingsFile(Path file, List<String> voices, LearnedStyles styles) {
    this.file = file;
    this.styles = styles;
    this.voices = List.copyOf(voices);
    if (Files.exists(file)) {
      List<String> found = new ArrayList<>();
      SettingsReader.read(file, voices, styles, found::add);
      faults = List.copyOf(found);
    }
  }

  /** Takes the names anew, after a voice is imported or removed. */
  public synchronized void knowVoices(List<String> names) {
    voices = List.copyOf(names);
  }

  /** What is wrong with the file, a sentence each. */
  public List<String> faults() {
    return faults;
  }

  public synchronized String text() {
    return unsaved != null ? unsaved.text() : onDisk().text();
  }

  /**
   * Sets values by their dotted names: all of them or, with a {@link SabiaException}, none. The
   * file is read afresh, so that what the user has written there since is kept.
   */
  public synchronized Settings change(Map<String, ? extends @Nullable Object> values) {
    YamlText before = base();
    YamlText after = before;
    for (var entry : values.entrySet()) {
      List<String> path = List.of(entry.getKey().split("\\.", -1));
      after = after.with(path, SettingValues.yaml(entry.getValue()));
    }
    List<String> known = mistakes(before);
    for (String mistake : mistakes(after)) {
      if (!known.remove(mistake)) {
        throw new SabiaException(mistake);
      }
    }
    return save(after, obstacle());
  }

  /** Puts a backup's settings in place, and keeps the file that was there beside them. */
  public synchronized Settings restore(String text) {
    YamlText before = base();
    YamlText after = usable(new YamlText(file, text));
    for (List<String> path : OF_THIS_MACHINE) {
      if (!after.get(path).equals(before.get(path))
          && !after.get(path).filter(SettingsFile::isCardName).isPresent()) {
        after = after.with(path, SettingValues.yaml(before.get(path).orElse(null)));
      }
    }
    try {
      if (Files.exists(file) && !after.equals(before)) {
        AtomicFile.write(Path.of(file + ".before-restore"), Files.readAllBytes(file));
      }
    } catch (IOException e) {
      throw new SabiaException(file + " could not be kept aside; check its folder.", e);
    }
    return save(after, null);
  }

  /** Whether a name can only be a card's: no path, and none of ALSA's arguments. */
  public static boolean isCardName(String name) {
    return name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} _()-]{0,79}");
  }

  private YamlText base() {
    if (unsaved != null) {
      return unsaved;
    }
    return obstacle() == null ? onDisk() : NEW;
  }

  private YamlText onDisk() {
    return new YamlText(file, Files.exists(file) ? SettingsReader.text(file) : NEW.text());
  }

  /** Why the file must be left alone, if it must. */
  private @Nullable String obstacle() {
    try {
      usable(onDisk());
      return null;
    } catch (SabiaException e) {
      return e.getMessage();
    }
  }

  private static YamlText usable(YamlText yaml) {
    if (yaml.text().getBytes(UTF_8).length > SettingsReader.MAX_BYTES) {
      throw new SabiaException(yaml.file() + " would be over 64 KB; shorten it.");
    }
    if (yaml.get(List.of("version")).filter(SettingsReader::isNewer).isPresent()) {
      throw new SabiaException(yaml.file() + " was written for a newer Sabiá; update Sabiá.");
    }
    return yaml;
  }

  /** With no line numbers, since a change moves the lines. */
  private List<String> mistakes(YamlText yaml) {
    List<String> found = new ArrayList<>();
    SettingsReader.read(file, yaml.text(), voices, styles, found::add);
    found.replaceAll(sentence -> sentence.replaceFirst("^.*?, line \\d+: ", ""));
    return found;
  }

  private Settings save(YamlText yaml, @Nullable String obstacle) {
    List<String> found = new ArrayList<>();
    Settings settings = SettingsReader.read(file, usable(yaml).text(), voices, styles, found::add);
    String failure = obstacle != null ? obstacle : write(yaml);
    unsaved = failure == null ? null : yaml;
    if (failure != null) {
      found.add(failure + " Changes last only until Sabiá stops.");
    }
    faults = List.copyOf(found);
    return settings;
  }

  private @Nullable String write(YamlText yaml) {
    try {
      AtomicFile.write(Files.exists(file) ? file.toRealPath() : file, yaml.text().getBytes(UTF_8));
      return null;
    } catch (IOException e) {
      return file + " could not be written; check its permissions and free space.";
    }
  }
}
