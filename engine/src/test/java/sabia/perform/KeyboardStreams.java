package sabia.perform;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import sabia.midi.Midi;
import sabia.midi.Score;
import sabia.perform.control.KeyboardRules;

/** What arrangers, splits, layers and MPE controllers send. */
public final class KeyboardStreams {
  private static final Path FOLDER = Path.of("src/test/resources/sabia/perform/keyboards");

  private KeyboardStreams() {}

  static Score named(String name) {
    return Score.read(FOLDER.resolve(name + ".mid"));
  }

  /** Some of the streams at once, moved to other channels, with zones and careless playing. */
  public static Score mixed(Random random) {
    String[] files = Objects.requireNonNull(FOLDER.toFile().list());
    Arrays.sort(files);
    List<Score.Event> events = new ArrayList<>();
    for (int streams = 1 + random.nextInt(3); streams > 0; streams--) {
      Score stream = Score.read(FOLDER.resolve(files[random.nextInt(files.length)]));
      add(stream, random, events);
    }
    add(PlayingScript.random(random.nextLong(), random.nextInt(60)), random, events);
    for (int zones = random.nextInt(3); zones > 0; zones--) {
      String zone = "%dms ch%d cc101=0 cc100=6 cc6=%d";
      int manager = random.nextBoolean() ? 1 : 16;
      events.addAll(
          PlayingScript.of(zone.formatted(random.nextInt(1500), manager, random.nextInt(18)))
              .events());
    }
    return new Score(events, 0);
  }

  static KeyboardRules randomRules(Random random) {
    return new KeyboardRules(
        random.nextInt(3) == 0 ? random.nextInt(Midi.ALL_CHANNELS) : KeyboardRules.AUTO,
        random.nextInt(4) == 0 ? 60 : 0,
        127,
        random.nextInt(4) == 0,
        5 + random.nextInt(100),
        KeyboardRules.VelocityCurve.values()[random.nextInt(4)]);
  }

  private static void add(Score stream, Random random, List<Score.Event> events) {
    double delay = random.nextInt(3) * random.nextDouble() / 2;
    int shift = random.nextBoolean() ? 0 : random.nextInt(Midi.CHANNELS);
    for (Score.Event event : stream.events()) {
      int channel = (Midi.channel(event.message()) + shift) % Midi.CHANNELS;
      events.add(new Score.Event(event.seconds() + delay, (event.message() & ~0x0F) | channel));
    }
  }
}
