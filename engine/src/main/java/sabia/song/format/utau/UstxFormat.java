package sabia.song.format.utau;

import static sabia.song.format.tree.YamlTree.ITEM;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.midi.TempoMap;
import sabia.song.MelodyNote;
import sabia.song.draft.DraftNote;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongFormat;
import sabia.song.draft.SongInput;
import sabia.song.format.tree.TreeNode;
import sabia.song.format.tree.YamlTree;

/** OpenUtau's projects: YAML, with parts of notes placed on tracks. */
public final class UstxFormat implements SongFormat {
  private static final Pattern OWN_KEY =
      Pattern.compile("(?m)^(ustx_version|voice_parts|output_dir) *:");
  private static final Set<String> UNUSED =
      Set.of(
          "expressions", "pitch", "vibrato", "curves", "phoneme_expressions", "phoneme_overrides");
  private static final Pattern PHONEMIZER =
      Pattern.compile(
          "Japanese|English|Arpasing|Portuguese|Spanish|French|German|Italian|Russian|Korean|Polish");
  private static final double MAX_TICK = 1e9;
  private static final int MAX_TRACK = 999;

  @Override
  public boolean recognises(SongInput input) {
    return OWN_KEY.matcher(input.head()).find();
  }

  @Override
  public void read(SongInput input, SongDraft draft) {
    TreeNode project = YamlTree.parse(input, UNUSED);
    List<TreeNode> parts = project.under("voice_parts", ITEM).toList();
    // YAML has no end mark, but OpenUtau ends each part with its curves, and the file with waves.
    if (project.has("expressions")
        && !project.has("wave_parts")
        && (parts.isEmpty() || !parts.get(parts.size() - 1).has("curves"))) {
      throw input.cutShort("it stops before its wave_parts");
    }
    if (parts.isEmpty()) {
      throw input.fault("has no notes; export it again, with its melody.");
    }
    draft.name(project.text("name").equals("New Project") ? "" : project.text("name"));
    double ticksPerBeat = project.number(input, "resolution", 1, 100_000, 480);
    TempoMap clock = clock(input, project, ticksPerBeat);
    Map<Integer, List<DraftNote>> cues = new TreeMap<>();
    for (TreeNode part : parts) {
      List<DraftNote> track =
          cues.computeIfAbsent(
              (int) part.number(input, "track_no", 0, MAX_TRACK, 0), none -> new ArrayList<>());
      double origin = part.number(input, "position", 0, MAX_TICK, 0);
      for (TreeNode note : part.under("notes", ITEM).toList()) {
        double start = origin + note.number(input, "position", -origin, MAX_TICK);
        double end = start + note.number(input, "duration", 0, MAX_TICK);
        int key = (int) note.number(input, "tone", 0, 127);
        MelodyNote timed =
            new MelodyNote(
                clock.seconds(start / ticksPerBeat), clock.seconds(end / ticksPerBeat), key, 80);
        UtauLyric.read(note.text("lyric"), note.first("lyric").orElse(note).line())
            .ifPresent(words -> track.add(new DraftNote(timed, words)));
      }
    }
    List<TreeNode> tracks = project.under("tracks", ITEM).toList();
    cues.forEach(
        (index, sung) -> {
          TreeNode track = index < tracks.size() ? tracks.get(index) : project;
          Matcher language = PHONEMIZER.matcher(track.text("phonemizer"));
          if (draft.language == null && language.find()) {
            draft.language(track.line(), language.group().replace("Arpasing", "English"));
          }
          UtauLyric.add(draft, index + 1, track.text("track_name"), sung);
        });
  }

  private static TempoMap clock(SongInput input, TreeNode project, double ticksPerBeat) {
    Map<Double, Double> tempos = new HashMap<>();
    tempos.put(0.0, project.number(input, "bpm", 1, 2000, TempoMap.DEFAULT_BPM));
    for (TreeNode tempo : project.under("tempos", ITEM).toList()) {
      tempos.put(
          tempo.number(input, "position", 0, MAX_TICK) / ticksPerBeat,
          tempo.number(input, "bpm", 1, 2000));
    }
    return new TempoMap(tempos);
  }
}
