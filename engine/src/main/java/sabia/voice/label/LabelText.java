package sabia.voice.label;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import sabia.phonetics.Phoneme;
import sabia.voice.label.Labelling.Interval;
import sabia.voice.source.LabelledPhoneme;

/** Writes a {@link Labelling} for other programs. Sounds are in IPA, and a pause is {@code sil}. */
public final class LabelText {
  private static final double HTK_UNITS_PER_SECOND = 1e7;

  private LabelText() {}

  /** An HTK label file. */
  public static String htk(Labelling labelling) {
    StringBuilder text = new StringBuilder();
    for (LabelledPhoneme sound : labelling.sounds()) {
      text.append(Math.round(sound.start() * HTK_UNITS_PER_SECOND)).append(' ');
      text.append(Math.round(sound.end() * HTK_UNITS_PER_SECOND)).append(' ');
      text.append(symbol(sound)).append('\n');
    }
    return text.toString();
  }

  /** Praat's TextGrid, in its long form. */
  public static String textGrid(Labelling labelling) {
    List<Interval> sounds =
        labelling.sounds().stream()
            .map(sound -> new Interval(sound.start(), sound.end(), symbol(sound)))
            .toList();
    List<Interval> notes =
        labelling.notes().stream()
            .map(
                note ->
                    new Interval(note.startSeconds(), note.endSeconds(), SungNote.name(note.key())))
            .toList();
    List<String> names = List.of("phones", "syllables", "notes", "phrases", "doubts");
    List<List<Interval>> tiers =
        List.of(sounds, labelling.syllables(), notes, labelling.phrases(), labelling.doubts());
    double end = sounds.get(sounds.size() - 1).end();
    StringBuilder text =
        new StringBuilder("File type = \"ooTextFile\"\nObject class = \"TextGrid\"\n\n");
    text.append(times(0, 0, end));
    text.append("tiers? <exists>\nsize = ").append(tiers.size()).append("\nitem []:\n");
    for (int tier = 0; tier < tiers.size(); tier++) {
      List<Interval> intervals = withGapsFilled(tiers.get(tier), end);
      text.append("    item [").append(tier + 1).append("]:\n        class = \"IntervalTier\"\n");
      text.append("        name = \"")
          .append(names.get(tier))
          .append("\"\n")
          .append(times(8, 0, end));
      text.append("        intervals: size = ").append(intervals.size()).append('\n');
      for (int i = 0; i < intervals.size(); i++) {
        Interval interval = intervals.get(i);
        text.append("        intervals [").append(i + 1).append("]:\n");
        text.append(times(12, interval.start(), interval.end()));
        text.append("            text = \"")
            .append(interval.text().replace("\"", "\"\""))
            .append("\"\n");
      }
    }
    return text.toString();
  }

  private static List<Interval> withGapsFilled(List<Interval> intervals, double end) {
    List<Interval> filled = new ArrayList<>();
    double now = 0;
    for (Interval interval : intervals) {
      if (interval.start() > now) {
        filled.add(new Interval(now, interval.start(), ""));
      }
      filled.add(interval);
      now = interval.end();
    }
    if (end > now) {
      filled.add(new Interval(now, end, ""));
    }
    return filled;
  }

  private static String times(int indent, double start, double end) {
    return String.format(Locale.ROOT, "xmin = %.3f\nxmax = %.3f", start, end).indent(indent);
  }

  private static String symbol(LabelledPhoneme label) {
    return label.sound() == Phoneme.SILENCE ? "sil" : label.sound().ipa();
  }
}
