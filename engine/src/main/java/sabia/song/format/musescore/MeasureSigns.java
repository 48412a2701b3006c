package sabia.song.format.musescore;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import sabia.song.draft.SongInput;
import sabia.song.format.tree.TreeNode;

/** Writes a MuseScore measure's repeats, endings and jumps as MusicXML has them. */
final class MeasureSigns {
  private final SongInput input;
  private final TreeNode.Builder out;

  /** By a marker's label, the attribute of MusicXML's sound that it is, with its value. */
  private final Map<String, Map.Entry<String, String>> markers = new HashMap<>();

  private final Set<Integer> lastBarsOfEndings = new HashSet<>();

  MeasureSigns(SongInput input, TreeNode score, TreeNode.Builder out) {
    this.input = input;
    this.out = out;
    for (TreeNode jump : score.under("Staff", "Measure", "Jump").toList()) {
      String coda = jump.text("continueAt");
      markers.put(jump.text("jumpTo"), Map.entry("@segno", jump.text("jumpTo")));
      markers.put(
          jump.text("playUntil"),
          coda.isEmpty() ? Map.entry("@fine", "yes") : Map.entry("@tocoda", coda));
      markers.put(coda, Map.entry("@coda", coda));
    }
    markers.remove("");
  }

  void write(TreeNode measure, int bar) {
    if (measure.has("startRepeat")) {
      barline("repeat", "@direction", "forward", "@times", "");
    }
    if (measure.has("endRepeat")) {
      // Twice is what a repeat sign says by itself, and then the verses may ask for more.
      barline(
          "repeat",
          "@direction",
          "backward",
          "@times",
          measure.text("endRepeat").replaceFirst("^2$", ""));
    }
    for (TreeNode spanner : measure.under("voice", "Spanner").toList()) {
      for (TreeNode volta : spanner.all("Volta")) {
        barline("ending", "@type", "start", "@number", volta.text("endings"));
        TreeNode end = spanner.under("next", "location").findFirst().orElse(spanner);
        boolean intoLast = end.text("fractions").matches("[1-9].*");
        lastBarsOfEndings.add(
            bar
                + Math.max(
                    0, (int) end.number(input, "measures", 0, 100_000, 0) - (intoLast ? 0 : 1)));
      }
    }
    if (lastBarsOfEndings.remove(bar)) {
      barline("ending", "@type", "stop", "@number", "");
    }
    for (TreeNode marker : measure.all("Marker")) {
      Optional.ofNullable(markers.get(marker.text("label")))
          .ifPresent(sign -> sound(out, sign.getKey(), sign.getValue()));
    }
    for (TreeNode jump : measure.all("Jump")) {
      sound(
          out, jump.text("jumpTo").equals("start") ? "@dacapo" : "@dalsegno", jump.text("jumpTo"));
    }
  }

  static void sound(TreeNode.Builder out, String attribute, String value) {
    out.open("sound", 0);
    out.leaf(attribute, value, 0);
    out.close();
  }

  private void barline(
      String sign, String first, String firstValue, String second, String secondValue) {
    out.open("barline", 0);
    out.open(sign, 0);
    out.leaf(first, firstValue, 0);
    out.leaf(second, secondValue, 0);
    out.close();
    out.close();
  }
}
