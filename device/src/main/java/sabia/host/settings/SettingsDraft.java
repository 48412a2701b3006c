package sabia.host.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import sabia.SabiaException;
import sabia.files.Folders;
import sabia.sound.gpio.ButtonFunction;
import sabia.voice.catalog.LearnedStyles;

/**
 * The text of a settings file with changes that are not yet saved. Its comments and layout stay.
 */
public final class SettingsDraft {
  private final Folders folders;
  private final YamlText yaml;

  private SettingsDraft(Folders folders, YamlText yaml) {
    this.folders = folders;
    this.yaml = yaml;
  }

  /** Of the home folder's file, which need not exist. Throws if it is not YAML, or is newer. */
  public static SettingsDraft of(Folders folders) {
    Path file = folders.home().resolve("settings.yaml");
    YamlText yaml =
        new YamlText(file, Files.exists(file) ? SettingsReader.text(file) : "version: 1\n");
    if (yaml.get(List.of("version")).filter(SettingsReader::isNewer).isPresent()) {
      throw new SabiaException(file + " was written for a newer Sabiá; update Sabiá.");
    }
    return new SettingsDraft(folders, yaml);
  }

  /** How the file spells a button's job. */
  public static String spelling(ButtonFunction job) {
    return SettingText.spelling(
        job instanceof ButtonFunction.Act act ? act.action().name() : job.toString());
  }

  /** The value under a dotted name; empty if the file gives none. */
  public String get(String name) {
    return yaml.get(path(name)).orElse("");
  }

  /** An empty value brings back the default. */
  public SettingsDraft with(String name, String value) {
    if (get(name).equals(value)) {
      return this;
    }
    String text =
        value.matches("[0-9]+( [0-9]+)?")
            ? value
            : SettingValues.yaml(value.isEmpty() ? null : value);
    return new SettingsDraft(folders, yaml.with(path(name), text));
  }

  /** As far as it can be read. It knows no voices, so those keep their defaults. */
  public Settings settings() {
    return SettingsReader.read(
        yaml.file(), yaml.text(), List.of(), new LearnedStyles(folders), mistake -> {});
  }

  public String text() {
    return yaml.text();
  }

  private static List<String> path(String name) {
    return List.of(name.split("\\.", -1));
  }
}
