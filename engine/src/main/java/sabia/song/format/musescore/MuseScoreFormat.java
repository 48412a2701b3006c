package sabia.song.format.musescore;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongFormat;
import sabia.song.draft.SongInput;
import sabia.song.format.musicxml.MusicXmlFormat;
import sabia.song.format.tree.TreeNode;
import sabia.song.format.tree.XmlTree;
import sabia.song.format.tree.ZipArchive;

/** The files of MuseScore 3 and later, zipped (.mscz) or not (.mscx). */
public final class MuseScoreFormat implements SongFormat {
  private static final Predicate<String> SCORE =
      Pattern.compile("(?i)[^/]+\\.mscx").asMatchPredicate();

  @Override
  public boolean recognises(SongInput input) {
    return ZipArchive.has(input, SCORE)
        || (input.head().startsWith("<") && input.head().contains("<museScore"));
  }

  @Override
  public void read(SongInput input, SongDraft draft) {
    byte[] xml =
        ZipArchive.isArchive(input.bytes())
            ? ZipArchive.entry(input, SCORE).orElseThrow()
            : input.bytes();
    MusicXmlFormat.read(input, draft, translated(input, XmlTree.parse(input, xml)));
  }

  private static TreeNode translated(SongInput input, TreeNode file) {
    if (file.number(input, "@version", 0, 1000, 0) < 3) {
      throw input.fault(
          "is from MuseScore 2 or earlier; save it with MuseScore 3 or later, or export it as MusicXML.");
    }
    TreeNode score = file.first("Score").orElseThrow(() -> input.cutShort("it has no score"));
    TreeNode.Builder out = new TreeNode.Builder(input);
    out.open("score-partwise", 0);
    out.leaf("movement-title", title(score), 0);
    List<TreeNode> parts = score.all("Part");
    out.open("part-list", 0);
    for (int i = 0; i < parts.size(); i++) {
      entry(input, parts.get(i), i, out);
    }
    out.close();
    List<TreeNode> staves = score.all("Staff");
    MeasureSigns signs = new MeasureSigns(input, score, out);
    for (int i = 0, first = 0; i < parts.size(); i++) {
      int end = Math.min(staves.size(), first + parts.get(i).all("Staff").size());
      out.open("part", 0);
      out.leaf("@id", Integer.toString(i), 0);
      measures(input, staves.subList(first, end), signs, out);
      out.close();
      first = end;
    }
    return out.close();
  }

  private static String title(TreeNode score) {
    Stream<String> printed =
        score
            .under("Staff", "VBox", "Text")
            .filter(text -> text.text("style").equalsIgnoreCase("title"))
            .map(VoiceNotes::text);
    Stream<String> tagged =
        score
            .under("metaTag")
            .filter(tag -> tag.text("@name").matches("(work|movement)Title"))
            .map(TreeNode::text);
    return Stream.concat(tagged, printed)
        .filter(title -> !title.isBlank() && !title.equals("Untitled score"))
        .findFirst()
        .orElse("");
  }

  private static void entry(SongInput input, TreeNode part, int index, TreeNode.Builder out) {
    TreeNode instrument = part.first("Instrument").orElse(part);
    out.open("score-part", 0);
    out.leaf("@id", Integer.toString(index), 0);
    out.leaf(
        "part-name",
        instrument.text("longName").isEmpty()
            ? part.text("trackName")
            : instrument.text("longName"),
        0);
    out.open("midi-instrument", 0);
    double program =
        instrument
            .under("Channel", "program")
            .findFirst()
            .orElse(part)
            .number(input, "@value", 0, 127, 0);
    out.leaf("midi-program", Integer.toString((int) program + 1), 0);
    if (instrument.text("useDrumset").equals("1")) {
      // Any key marks the part as drums; each note then gives its own.
      out.leaf("midi-unpitched", "36", 0);
    }
    out.close();
    out.close();
  }

  private static void measures(
      SongInput input, List<TreeNode> staves, MeasureSigns signs, TreeNode.Builder out) {
    List<List<TreeNode>> bars = staves.stream().map(staff -> staff.all("Measure")).toList();
    int count = bars.stream().mapToInt(List::size).min().orElse(0);
    for (int bar = 0, number = 0; bar < count; bar++) {
      number += bars.get(0).get(bar).text("irregular").equals("1") ? 0 : 1;
      out.open("measure", 0);
      out.leaf("@number", Integer.toString(number), 0);
      int voices = 0;
      for (List<TreeNode> staff : bars) {
        signs.write(staff.get(bar), bar);
        List<TreeNode> own = staff.get(bar).all("voice");
        for (int i = 0; i < own.size(); i++) {
          new VoiceNotes(input, out, voices + i + 1).write(own.get(i));
        }
        voices += VoiceNotes.PER_STAFF;
      }
      out.close();
    }
  }
}
