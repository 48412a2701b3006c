package sabia.song.format.musicxml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import sabia.midi.Midi;
import sabia.midi.Score;
import sabia.song.draft.DraftTrack;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongFormat;
import sabia.song.draft.SongInput;
import sabia.song.format.tree.TreeNode;
import sabia.song.format.tree.XmlTree;
import sabia.song.format.tree.ZipArchive;

/** MusicXML, by part or by time, plain or compressed. */
public final class MusicXmlFormat implements SongFormat {
  private record Part(TreeNode entry, Staff staff, List<StaffVoice> voices) {}

  private static final int MAX_NOTES = 300_000;
  private static final int MAX_PARTS = 200;
  private static final int MAX_VOICES = 4;
  private static final int MAX_WRITTEN_VOICES = 16;

  @Override
  public boolean recognises(SongInput input) {
    return ZipArchive.isArchive(input.bytes())
        || input.head().matches("(?s)<(\\?xml|!DOCTYPE|!--|score-).*");
  }

  @Override
  public void read(SongInput input, SongDraft draft) {
    byte[] xml = ZipArchive.isArchive(input.bytes()) ? MxlArchive.score(input) : input.bytes();
    TreeNode score = XmlTree.parse(input, xml);
    if (!score.name().matches("score-(part|time)wise")) {
      throw input.fault("is XML, but not a MusicXML score; export it as MusicXML.");
    }
    read(input, draft, score);
  }

  /** Reads a score that is already a tree of MusicXML's elements. */
  public static void read(SongInput input, SongDraft draft, TreeNode score) {
    draft.name(score.text("movement-title"));
    if (score.text("movement-title").isEmpty()) {
      score.under("work", "work-title").forEach(title -> draft.name(title.text()));
    }
    Stream.concat(
            score.under("defaults", "lyric-language"),
            score.under("part", "measure", "note", "lyric", "text"))
        .filter(node -> node.has("@xml:lang"))
        .findFirst()
        .ifPresent(node -> draft.language(0, node.text("@xml:lang")));
    List<Bar> bars = new ArrayList<>();
    List<Part> parts = parts(input, draft, score, bars);
    RepeatOrder order = new RepeatOrder(bars);
    int[] verses = new int[bars.size()];
    for (Part part : parts) {
      part.voices().addAll(voices(part.staff(), order));
      part.voices().forEach(voice -> voice.countVerses(verses));
    }
    UnrolledScore unrolled = new UnrolledScore(input, bars, order, verses);
    draft.seconds = unrolled.seconds;
    draft.barStarts =
        unrolled.visits.stream().map(visit -> unrolled.clock.seconds(visit.beat())).toList();
    long notes = 0;
    for (int i = 0; i < parts.size(); i++) {
      List<List<Staff.Written>> written = parts.get(i).staff().bars;
      notes +=
          unrolled.visits.stream()
              .filter(visit -> visit.bar() < written.size())
              .mapToLong(visit -> written.get(visit.bar()).size())
              .sum();
      if (notes > MAX_NOTES) {
        throw input.fault(
            "has over " + MAX_NOTES + " notes with its repeats; split it into songs.");
      }
      play(input, draft, i, parts.get(i), unrolled);
    }
  }

  private static List<Part> parts(
      SongInput input, SongDraft draft, TreeNode score, List<Bar> bars) {
    Map<String, List<TreeNode>> measures = new LinkedHashMap<>();
    for (TreeNode part : score.all("part")) {
      measures.put(part.text("@id"), new ArrayList<>(part.all("measure")));
    }
    score
        .under("measure", "part")
        .forEach(
            part -> measures.computeIfAbsent(part.text("@id"), id -> new ArrayList<>()).add(part));
    if (measures.isEmpty() || measures.size() > MAX_PARTS) {
      throw input.fault("has " + measures.size() + " parts; export from 1 to " + MAX_PARTS + ".");
    }
    int count = measures.values().stream().mapToInt(List::size).max().orElse(0);
    if (count > RepeatOrder.MAX_BARS) {
      throw RepeatOrder.tooLong(input);
    }
    Stream.generate(Bar::new).limit(count).forEach(bars::add);
    Map<String, TreeNode> entries = new HashMap<>();
    score.under("part-list", "score-part").forEach(entry -> entries.put(entry.text("@id"), entry));
    Map<String, String> languages = new HashMap<>();
    score
        .under("defaults", "lyric-language")
        .forEach(node -> languages.put(node.text("@number"), node.text("@xml:lang")));
    List<Part> parts = new ArrayList<>();
    measures.forEach(
        (id, own) -> {
          TreeNode entry = entries.getOrDefault(id, score);
          Staff staff = new Staff(input, draft, drumKeys(input, entry), languages);
          for (int i = 0; i < own.size(); i++) {
            staff.read(own.get(i), bars.get(i), i + 1 < count ? bars.get(i + 1) : new Bar());
          }
          parts.add(new Part(entry, staff, new ArrayList<>()));
        });
    return parts;
  }

  /** A voice with a good share of the words is a singer; the first also plays all that is left. */
  private static List<StaffVoice> voices(Staff staff, RepeatOrder order) {
    Map<String, Integer> syllables = new TreeMap<>();
    staff.bars.stream()
        .flatMap(List::stream)
        .filter(note -> !note.lyrics().isEmpty())
        .forEach(note -> syllables.merge(note.voice(), 1, Integer::sum));
    int most = syllables.values().stream().max(Integer::compare).orElse(0);
    List<String> sung =
        syllables.keySet().stream()
            .limit(MAX_WRITTEN_VOICES)
            .filter(voice -> 3 * syllables.getOrDefault(voice, 0) >= most)
            .filter(
                voice -> syllables.getOrDefault(voice, 0) == most || !staff.onlyVariesRhythm(voice))
            .limit(MAX_VOICES)
            .toList();
    List<String> others = sung.stream().skip(1).toList();
    List<StaffVoice> voices = new ArrayList<>();
    String first =
        sung.isEmpty()
            ? staff.bars.stream()
                .flatMap(List::stream)
                .map(Staff.Written::voice)
                .findFirst()
                .orElse("")
            : sung.get(0);
    voices.add(new StaffVoice(staff, first, voice -> !others.contains(voice), order));
    others.forEach(voice -> voices.add(new StaffVoice(staff, voice, voice::equals, order)));
    return voices;
  }

  private static void play(
      SongInput input, SongDraft draft, int index, Part part, UnrolledScore unrolled) {
    TreeNode entry = part.entry();
    int channel = drumKeys(input, entry).isEmpty() ? DraftTrack.channel(index) : DraftTrack.DRUMS;
    if (channel != DraftTrack.DRUMS) {
      int program =
          (int)
              entry.first("midi-instrument").orElse(entry).number(input, "midi-program", 0, 128, 1);
      draft.controls.add(
          new Score.Event(
              0, Midi.pack(Midi.PROGRAM_CHANGE | channel, Math.max(0, program - 1), 0)));
    }
    for (int i = 0; i < part.voices().size(); i++) {
      String name = entry.text("part-name") + (i == 0 ? "" : " " + (i + 1));
      draft.tracks.add(part.voices().get(i).track(index + 1, name, channel, unrolled));
    }
  }

  /** By instrument, and under the empty name the first, for notes that name none. */
  private static Map<String, Integer> drumKeys(SongInput input, TreeNode entry) {
    Map<String, Integer> keys = new HashMap<>();
    for (TreeNode instrument : entry.all("midi-instrument")) {
      if (instrument.has("midi-unpitched")) {
        int key = (int) instrument.number(input, "midi-unpitched", 0, 128) - 1;
        keys.put(instrument.text("@id"), key);
        keys.putIfAbsent("", key);
      }
    }
    return keys;
  }
}
