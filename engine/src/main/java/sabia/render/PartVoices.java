package sabia.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import sabia.midi.Midi;
import sabia.midi.Score;
import sabia.song.Song;
import sabia.synth.calls.TimedCall;
import sabia.voice.Voicebank;
import sabia.voice.catalog.StockVoices;

/** Gives each sung part a voice of its own, and a place in the stereo field. */
final class PartVoices {
  private static final double WIDEST_PAN = 0.7;
  private static final int TRACT_CONTROLLER = 74;
  private static final int TRACT_SPREAD = 16;

  /** Words, and the notes to sing them to. */
  record Part(String name, Song song, Score score) {}

  private final List<Part> parts;
  private final List<Voicebank> voices = new ArrayList<>();
  private final double[] meanKeys;

  /**
   * The names go to the parts in order. The other parts get, of the voices that suit the language,
   * the one nearest their notes; a solo has the default voice if that is among them.
   */
  PartVoices(
      List<Part> parts,
      List<String> names,
      int semitones,
      Function<String, Voicebank> open,
      Function<String, List<String>> suiting) {
    this.parts = parts;
    meanKeys = parts.stream().mapToDouble(PartVoices::meanKey).toArray();
    for (int i = 0; i < parts.size(); i++) {
      String asked = i < names.size() ? names.get(i) : parts.get(i).song().voice();
      double key = meanKeys[i] + semitones;
      List<String> choices =
          asked != null ? List.of(asked) : suiting.apply(parts.get(i).song().language());
      String usual = StockVoices.NAMES.get(0);
      voices.add(
          (parts.size() == 1 && choices.contains(usual) ? List.of(usual) : choices)
              .stream()
                  .map(open)
                  .min(
                      Comparator.comparingDouble(voice -> Math.abs(voice.info().middleKey() - key)))
                  .orElseThrow());
    }
  }

  /** One shift for all the parts, which keeps their harmony. */
  int semitonesToFit(boolean byOctaves) {
    return RangeFitter.toFit(parts, voices.stream().map(Voicebank::info).toList(), byOctaves);
  }

  void addTo(Mixdown mixdown, PartRenderer.Options options, Consumer<String> told) {
    // A voice that is panned must stay inside full scale in a file of its own.
    double gain =
        parts.size() == 1
            ? 1
            : Math.min(Math.pow(parts.size(), -0.25), 1 / Math.sqrt(1 + WIDEST_PAN));
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      Voicebank voice = voices.get(i);
      // Parts that share a voice differ in size: the highest has the smallest throat.
      double lowness = lowness(i, other -> voices.get(other).info().equals(voice.info()));
      List<Score.Event> events = new ArrayList<>(part.score().events());
      if (lowness != 0) {
        int size = 64 - (int) Math.round(TRACT_SPREAD * lowness);
        events.add(0, new Score.Event(0, Midi.pack(Midi.CONTROL_CHANGE, TRACT_CONTROLLER, size)));
      }
      Score score = new Score(events, part.score().seconds());
      String prefix = parts.size() == 1 ? "" : part.name() + ": ";
      TimedSound sound =
          PartRenderer.sing(part.song(), score, voice, options, i, w -> told.accept(prefix + w));
      mixdown.add(
          part.name(),
          sound,
          TimedCall.frameAt(score.seconds()),
          WIDEST_PAN * lowness(i, other -> true),
          gain);
    }
  }

  /** From -1 for the highest of some parts to 1 for the lowest; 0 for one alone. */
  private double lowness(int part, Predicate<Integer> among) {
    List<Integer> order =
        IntStream.range(0, parts.size())
            .boxed()
            .filter(among)
            .sorted(Comparator.comparingDouble(other -> -meanKeys[other]))
            .toList();
    return order.size() == 1 ? 0 : 2.0 * order.indexOf(part) / (order.size() - 1) - 1;
  }

  private static double meanKey(Part part) {
    return part.song().transpose()
        + PartRenderer.sungPart(part.score()).events().stream()
            .filter(event -> Midi.kind(event.message()) == Midi.NOTE_ON)
            .mapToInt(event -> Midi.data1(event.message()))
            .average()
            .orElseThrow();
  }
}
