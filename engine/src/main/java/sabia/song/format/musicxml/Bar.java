package sabia.song.format.musicxml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sabia.song.draft.SongInput;
import sabia.song.format.tree.TreeNode;

/** What all the parts of a score share in one measure: its length, tempos and signs. */
final class Bar {
  private static final Map<String, Double> BEATS =
      Map.of("whole", 4.0, "half", 2.0, "quarter", 1.0, "eighth", 0.5, "16th", 0.25);
  private static final List<String> JUMP_SIGNS =
      List.of("dacapo", "dalsegno", "segno", "tocoda", "coda", "fine");
  private static final int MAX_TIMES = 100;

  /** In quarter notes, as are all beats here. */
  double beats;

  /** Beats a minute, by their beat in the bar. */
  final NavigableMap<Double, Double> tempos = new TreeMap<>();

  boolean opensRepeat;
  boolean closesRepeat;

  /** How often the repeat that closes here is played; 0 if the score does not say. */
  int times;

  /** The passes of the ending that starts here. */
  Set<Integer> opensEnding = Set.of();

  boolean closesEnding;

  /** The attributes of MusicXML's sound element that jump or are jumped to. */
  final Map<String, String> signs = new HashMap<>();

  boolean jumps() {
    return signs.containsKey("dacapo") || signs.containsKey("dalsegno");
  }

  /** Takes a barline; a repeat that opens at its right belongs to the next bar. */
  void barline(SongInput input, TreeNode barline, Bar next) {
    for (TreeNode repeat : barline.all("repeat")) {
      if (repeat.text("@direction").equals("forward")) {
        (barline.text("@location").equals("right") ? next : this).opensRepeat = true;
      } else {
        closesRepeat = true;
        times = (int) repeat.number(input, "@times", 0, MAX_TIMES, 0);
      }
    }
    for (TreeNode ending : barline.all("ending")) {
      if (ending.text("@type").equals("start")) {
        opensEnding =
            Pattern.compile("\\d{1,2}")
                .matcher(ending.text("@number"))
                .results()
                .map(number -> Integer.valueOf(number.group()))
                .collect(Collectors.toSet());
      } else {
        closesEnding = true;
      }
    }
  }

  void sound(SongInput input, TreeNode sound, double beat) {
    double tempo = sound.number(input, "@tempo", 0, 2000, 0);
    if (tempo > 0) {
      tempos.put(beat, tempo);
    }
    for (String sign : JUMP_SIGNS) {
      if (sound.has("@" + sign) && !sound.text("@" + sign).equals("no")) {
        signs.put(sign, sound.text("@" + sign));
      }
    }
  }

  /** A printed tempo, which counts where no sound element gives one. */
  void metronome(TreeNode mark, double beat) {
    Matcher count = Pattern.compile("[1-9]\\d{1,2}(\\.\\d+)?").matcher(mark.text("per-minute"));
    Double unit = BEATS.get(mark.text("beat-unit"));
    if (unit != null && count.find()) {
      tempos.putIfAbsent(
          beat, Double.parseDouble(count.group()) * unit * (mark.has("beat-unit-dot") ? 1.5 : 1));
    }
  }
}
