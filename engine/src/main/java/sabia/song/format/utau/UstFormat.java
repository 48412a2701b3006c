package sabia.song.format.utau;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import sabia.midi.TempoMap;
import sabia.song.MelodyNote;
import sabia.song.draft.DraftNote;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongFormat;
import sabia.song.draft.SongInput;
import sabia.song.format.tree.TreeNode;

/** UTAU's sequences: a section for each note or rest, one after another. */
public final class UstFormat implements SongFormat {
  private static final double TICKS_PER_BEAT = 480;
  private static final Set<String> KEYS =
      Set.of("length", "lyric", "notenum", "tempo", "projectname");

  @Override
  public boolean recognises(SongInput input) {
    return input.head().matches("(?is)\\[#(VERSION|SETTING|\\d{4})\\].*");
  }

  @Override
  public void read(SongInput input, SongDraft draft) {
    Map<Double, Double> tempos = new HashMap<>();
    Map<TreeNode, Double> starts = new LinkedHashMap<>();
    double beat = 0;
    for (TreeNode section : sections(input)) {
      for (TreeNode tempo : section.all("tempo")) {
        if (!tempo.text().isEmpty()) {
          tempos.put(beat, section.number(input, "tempo", 1, 2000));
        }
      }
      if (section.name().equals("SETTING")) {
        String title = section.text("projectname");
        draft.name(title.matches("新規プロジェクト|New Project") ? "" : title);
      } else if (section.name().matches("\\d+|INSERT")) {
        starts.put(section, beat);
        beat += beats(input, section);
      }
    }
    TempoMap clock = new TempoMap(tempos);
    List<DraftNote> cues = new ArrayList<>();
    starts.forEach(
        (section, start) -> {
          int line = section.first("lyric").orElse(section).line();
          Optional<DraftNote.Words> words = UtauLyric.read(section.text("lyric"), line);
          if (words.isPresent()) {
            double end = clock.seconds(start + beats(input, section));
            int key = (int) section.number(input, "notenum", 0, 127);
            cues.add(
                new DraftNote(new MelodyNote(clock.seconds(start), end, key, 80), words.get()));
          }
        });
    draft.seconds = clock.seconds(beat);
    UtauLyric.add(draft, 1, "Voice", cues);
  }

  private static double beats(SongInput input, TreeNode section) {
    return section.number(input, "length", 0, 1e7) / TICKS_PER_BEAT;
  }

  private static List<TreeNode> sections(SongInput input) {
    TreeNode.Builder tree = new TreeNode.Builder(input);
    tree.open("", 1);
    tree.open("", 1);
    int number = 0;
    for (var lines = input.text().lines().iterator(); lines.hasNext(); ) {
      String line = lines.next().strip();
      number++;
      int equals = line.indexOf('=');
      String key = line.substring(0, Math.max(0, equals)).strip().toLowerCase(Locale.ROOT);
      if (line.startsWith("[#") && line.endsWith("]")) {
        tree.close();
        String name = line.substring(2, line.length() - 1).toUpperCase(Locale.ROOT);
        if (name.equals("TRACKEND")) {
          return tree.close().children();
        }
        tree.open(name, number);
      } else if (KEYS.contains(key)) {
        tree.leaf(key, line.substring(equals + 1), number);
      }
    }
    throw input.cutShort("it does not end with [#TRACKEND]");
  }
}
