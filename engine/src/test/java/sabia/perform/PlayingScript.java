package sabia.perform;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import sabia.midi.Midi;
import sabia.midi.Score;
import sabia.perform.control.Action;
import sabia.perform.control.Binding;
import sabia.perform.control.PlayingRules;

/** Playing, written down for tests. */
public final class PlayingScript {
  private static final int[] CONTROLLERS = {
    0, 1, 2, 5, 6, 7, 11, 32, 38, 64, 64, 64, 64, 71, 74, 80, 100, 101, 120, 121, 123
  };

  private PlayingScript() {}

  /**
   * Reads words: +60 presses a key (+60v30 softly) and -60 lifts it, 200ms waits, ch2 changes
   * channel (from 1), cc64=127 moves a controller, pc3 is a program change (from 1), and bend=8192
   * and touch=0 are what they say; status=250 is MIDI Start.
   */
  public static Score of(String script) {
    List<Score.Event> events = new ArrayList<>();
    int millis = 0;
    int channel = 0;
    for (String word : script.trim().split(" +")) {
      String[] numbers = word.replaceAll("^\\D+", "").split("\\D+");
      int first = Integer.parseInt(numbers[0]);
      int second = numbers.length > 1 ? Integer.parseInt(numbers[1]) : 100;
      String kind = word.replaceAll("[\\d=v]", "");
      if (kind.equals("ms")) {
        millis += first;
      } else if (kind.equals("ch")) {
        channel = first - 1;
      } else {
        events.add(new Score.Event(millis / 1000.0, message(kind, first, second) | channel));
      }
    }
    return new Score(events, millis / 1000.0);
  }

  /** Careless playing: few keys, so that they collide, and timings about the chord window. */
  public static Score random(long seed, int length) {
    Random random = new Random(seed);
    List<Score.Event> events = new ArrayList<>();
    double seconds = 0;
    for (int i = 0; i < length; i++) {
      seconds += random.nextInt(3) == 0 ? 0 : Math.pow(random.nextDouble(), 3) * 0.3;
      int key = random.nextInt(30) == 0 ? random.nextInt(128) : 55 + random.nextInt(11);
      int value = random.nextInt(128);
      int controller = CONTROLLERS[random.nextInt(CONTROLLERS.length)];
      int message =
          switch (random.nextInt(16)) {
            case 0, 1, 2 -> Midi.pack(Midi.CONTROL_CHANGE, controller, value);
            case 3 -> Midi.pack(0xA0 + 0x10 * random.nextInt(5), random.nextInt(4), value);
            case 4, 5, 6, 7, 8, 9 -> Midi.pack(Midi.NOTE_ON, key, value);
            default -> Midi.pack(Midi.NOTE_OFF, key, value);
          };
      events.add(new Score.Event(seconds, message | (random.nextInt(5) == 0 ? 1 : 0)));
    }
    return new Score(events, seconds);
  }

  /** Any mode, pedal and ending, with every action on a key and one on a controller. */
  public static PlayingRules randomRules(Random random) {
    List<Binding> bindings = new ArrayList<>(List.of(Binding.controller(80, Action.LOOP_LINE)));
    for (Action action : Action.values()) {
      bindings.add(Binding.keys(3 * action.ordinal(), 3 * action.ordinal() + 2, action));
    }
    return PlayingRules.DEFAULT.toBuilder()
        .mode(PlayingRules.Mode.values()[Math.max(0, random.nextInt(5) - 1)])
        .mono(random.nextInt(4) == 0)
        .pedal(PlayingRules.Pedal.values()[random.nextInt(2)])
        .ending(PlayingRules.Ending.values()[random.nextInt(4) / 3])
        .diction(random.nextDouble())
        .transpose(random.nextInt(49) - 24)
        .anticipate(random.nextBoolean())
        .bindings(bindings)
        .build();
  }

  private static int message(String kind, int first, int second) {
    return switch (kind) {
      case "+" -> Midi.pack(Midi.NOTE_ON, first, second);
      case "-" -> Midi.pack(Midi.NOTE_OFF, first, 0);
      case "cc" -> Midi.pack(Midi.CONTROL_CHANGE, first, second);
      case "pc" -> Midi.pack(Midi.PROGRAM_CHANGE, first - 1, 0);
      case "bend" -> Midi.pack(Midi.PITCH_BEND, first & 0x7F, first >> 7);
      case "status" -> first;
      case "touch" -> Midi.pack(Midi.CHANNEL_PRESSURE, first, 0);
      default -> throw new IllegalArgumentException(kind);
    };
  }
}
