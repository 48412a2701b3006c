package sabia.host.phone;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.host.band.BackingsAndTakes;
import sabia.host.settings.SettingValues;
import sabia.host.settings.Settings;
import sabia.host.settings.SettingsFile;
import sabia.host.stage.Stage;
import sabia.perform.InstrumentControl;
import sabia.perform.control.Action;
import sabia.song.Song;
import sabia.song.SongFile;
import sabia.sound.audio.Card;
import sabia.voice.Voicebank;
import sabia.voice.catalog.LearnedStyles;
import sabia.web.instrument.InstrumentApi;

/** The stage, as the page sees it. */
final class StageInstrumentApi implements InstrumentApi {
  private static final Path ROOT = Path.of("/");

  private final Stage stage;
  private final BackingsAndTakes media;
  private final SettingsFile file;

  /** Made once for each change, since every status looks at them. */
  private volatile Map<String, Object> values;

  StageInstrumentApi(Stage stage, BackingsAndTakes media) {
    this.media = media;
    this.stage = stage;
    file =
        new SettingsFile(
            stage.setup().settingsFile(),
            voiceNames(stage),
            new LearnedStyles(stage.setup().folders()));
    values = valuesOf(stage);
  }

  @Override
  public InstrumentControl instrument() {
    return stage.instrument();
  }

  @Override
  public void act(Action action) {
    stage.act(action);
  }

  @Override
  public void play(int message) {
    stage.play(message);
  }

  @Override
  public void listen(IntConsumer listener) {
    stage.listen(listener);
  }

  @Override
  public ByteBuffer takeSound() {
    return stage.takeSound();
  }

  @Override
  public Song prepare(SongFile song, @Nullable String language) {
    return ReadingJob.read(stage.setup().folders(), song, language);
  }

  @Override
  public Health health() {
    List<String> faults = new ArrayList<>(stage.faults());
    faults.addAll(media.faults());
    faults.addAll(file.faults());
    return new Health(
        stage.output().orElse(null),
        stage.keyboards(),
        stage.underruns(),
        stage.delayMillis(),
        faults);
  }

  @Override
  public List<Device> cards() {
    return Card.list(ROOT).stream()
        .filter(card -> !card.deviceFiles(ROOT, "pcmC%dD*p").isEmpty())
        .map(card -> new Device(card.id(), card.name()))
        .toList();
  }

  @Override
  public List<Device> keyboards() {
    Stream<String> raw =
        Card.list(ROOT).stream()
            .filter(card -> !card.deviceFiles(ROOT, "midiC%dD*").isEmpty())
            .map(Card::name);
    return Stream.concat(raw, stage.settings().ports().findOnSequencer().stream())
        .map(name -> new Device(name, name))
        .distinct()
        .toList();
  }

  @Override
  public List<String> styles() {
    return new LearnedStyles(stage.setup().folders()).names();
  }

  @Override
  public List<Voicebank> voices() {
    return stage.voices();
  }

  @Override
  public Map<String, Object> settings() {
    return values;
  }

  @Override
  public synchronized void change(Map<String, ? extends @Nullable Object> changes) {
    for (String name : changes.keySet()) {
      if (!values.containsKey(name)) {
        throw new SabiaException("\"" + name + "\" is not a setting that the page may change.");
      }
    }
    Object device = changes.get("audio.device");
    if (device != null && !SettingsFile.isCardName(device.toString())) {
      throw new SabiaException("The page may only name a card; set other outputs in the file.");
    }
    use(file.change(changes));
  }

  @Override
  public String settingsText() {
    return file.text();
  }

  @Override
  public synchronized void restoreSettings(String text) {
    use(file.restore(text));
  }

  synchronized void reloadVoices() {
    stage.reloadVoices();
    file.knowVoices(voiceNames(stage));
    values = valuesOf(stage);
  }

  /** Takes a voice that is gone out of the settings. */
  synchronized void forgetVoice(String name) {
    Map<String, @Nullable Object> changes = new HashMap<>();
    stage
        .settings()
        .channels()
        .forEach(
            (number, channel) -> {
              if (name.equalsIgnoreCase(channel.voice())) {
                changes.put("channels." + number + ".voice", null);
              }
            });
    if (name.equalsIgnoreCase(stage.settings().voice())) {
      changes.put("voice", null);
    }
    if (!changes.isEmpty()) {
      use(file.change(changes));
    }
  }

  private static List<String> voiceNames(Stage stage) {
    return stage.voices().stream().map(voice -> voice.info().name()).toList();
  }

  private void use(Settings settings) {
    stage.useSettings(settings);
    values = valuesOf(stage);
  }

  private static Map<String, Object> valuesOf(Stage stage) {
    Settings settings = stage.settings();
    return Collections.unmodifiableMap(SettingValues.of(settings, settings.lineup(stage.voices())));
  }
}
