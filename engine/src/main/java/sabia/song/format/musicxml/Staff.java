package sabia.song.format.musicxml;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import sabia.language.Languages;
import sabia.song.draft.DraftNote;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongInput;
import sabia.song.format.tree.TreeNode;

/** The notes of one MusicXML part, bar by bar as they are written. */
final class Staff {
  /**
   * A syllable of one verse.
   *
   * @param extended whether a line after it shows that it is held
   * @param chorus whether the score says that it belongs to every verse
   */
  record VerseText(
      String text,
      boolean continues,
      boolean goesOn,
      boolean endsLine,
      boolean extended,
      boolean chorus,
      DraftNote.Place place) {}

  /** A note, with its start in the bar and its lyrics by verse. */
  record Written(
      double beat,
      double beats,
      int key,
      int velocity,
      String voice,
      boolean tied,
      Map<String, VerseText> lyrics) {}

  private static final String SEMITONES = "C D EF G A B";
  private static final double GRACE_BEATS = 0.125;
  private static final double MAX_BAR_BEATS = 4096;

  final List<List<Written>> bars = new ArrayList<>();
  private final SongInput input;
  private final SongDraft draft;
  private final Map<String, Integer> drumKeys;
  private final Map<String, String> languages;
  private String barNumber = "";
  private double divisions = 1;
  private int transposition;
  private int velocity = 80;
  private double beat;
  private double chordBeat;
  private double graceBeats;

  /** The languages are by the number of a verse. */
  Staff(
      SongInput input,
      SongDraft draft,
      Map<String, Integer> drumKeys,
      Map<String, String> languages) {
    this.languages = languages;
    this.input = input;
    this.draft = draft;
    this.drumKeys = drumKeys;
  }

  void read(TreeNode measure, Bar bar, Bar next) {
    List<Written> notes = new ArrayList<>();
    barNumber =
        measure.text("@number").matches("\\w{1,8}")
            ? measure.text("@number")
            : Integer.toString(bars.size() + 1);
    beat = 0;
    chordBeat = 0;
    for (TreeNode node : measure.children()) {
      switch (node.name()) {
        case "note" -> note(node, notes);
        case "backup" -> beat = Math.max(0, beat - beats(node));
        case "forward" -> beat += beats(node);
        case "attributes" -> attributes(node);
        case "barline" -> bar.barline(input, node, next);
        case "sound" -> sound(node, bar);
        case "direction" -> {
          node.all("sound").forEach(sound -> sound(sound, bar));
          node.under("direction-type", "metronome").forEach(mark -> bar.metronome(mark, beat));
        }
        default -> {}
      }
      if (beat > MAX_BAR_BEATS) {
        throw input.fault(node.line(), "the bar is over 4096 beats long; check its durations.");
      }
      bar.beats = Math.max(bar.beats, beat);
    }
    notes.sort(Comparator.comparingDouble(Written::beat));
    bars.add(notes);
  }

  /**
   * Whether a voice only gives other notes to a verse that the other voices sing elsewhere, and
   * never against them.
   */
  boolean onlyVariesRhythm(String voice) {
    Set<String> own = new HashSet<>();
    Set<String> others = new HashSet<>();
    for (List<Written> bar : bars) {
      Set<String> ownNow = new HashSet<>();
      Set<String> othersNow = new HashSet<>();
      for (Written note : bar) {
        boolean isOwn = note.voice().equals(voice);
        (isOwn ? own : others).addAll(note.lyrics().keySet());
        note.lyrics()
            .keySet()
            .forEach(
                verse ->
                    (isOwn ? ownNow : othersNow).add(verse + " " + Math.round(1000 * note.beat())));
      }
      if (!Collections.disjoint(ownNow, othersNow)) {
        return false;
      }
    }
    return others.size() > 1 && others.containsAll(own);
  }

  private void attributes(TreeNode attributes) {
    divisions = attributes.number(input, "divisions", 0.001, 1e9, divisions);
    for (TreeNode transpose : attributes.all("transpose")) {
      transposition =
          (int)
              (transpose.number(input, "chromatic", -48, 48, 0)
                  + 12 * transpose.number(input, "octave-change", -4, 4, 0));
    }
  }

  private void sound(TreeNode sound, Bar bar) {
    bar.sound(input, sound, beat);
    if (sound.has("@dynamics")) {
      // A percentage of forte, which is velocity 90.
      velocity =
          (int) Math.max(1, Math.min(127, 0.9 * sound.number(input, "@dynamics", -1000, 1000, 90)));
    }
  }

  private void note(TreeNode note, List<Written> notes) {
    Map<String, VerseText> lyrics = lyrics(note);
    boolean grace = note.has("grace");
    if (grace && lyrics.isEmpty()) {
      return;
    }
    double beats = grace ? GRACE_BEATS : beats(note);
    if (!note.has("chord")) {
      // A grace note with a syllable takes its time from the note after it.
      chordBeat = beat + Math.min(graceBeats, grace ? graceBeats : beats / 2);
      graceBeats = grace ? graceBeats + beats : 0;
      beat += grace ? 0 : beats;
    }
    double end =
        grace ? chordBeat + beats : note.has("chord") ? Math.min(beat, chordBeat + beats) : beat;
    int key = key(note);
    if (key < 0 || note.has("cue")) {
      lyrics
          .values()
          .forEach(
              verseText ->
                  draft.report(
                      0,
                      verseText
                          .place()
                          .before(
                              quote(verseText.text()) + " has no pitched note, and is not sung.")));
      return;
    }
    boolean tied =
        Stream.concat(note.under("tie"), note.under("notations", "tied"))
            .anyMatch(tie -> tie.text("@type").equals("stop"));
    String voice =
        note.has("chord") && !notes.isEmpty()
            ? notes.get(notes.size() - 1).voice()
            : note.text("voice");
    notes.add(
        new Written(
            chordBeat,
            end - chordBeat,
            key,
            velocity,
            voice.isEmpty() ? "1" : voice,
            tied,
            lyrics));
  }

  /** The sounding key, or -1. */
  private int key(TreeNode note) {
    TreeNode pitch = note.first("pitch").orElse(null);
    if (pitch == null) {
      String drum = note.first("instrument").map(instrument -> instrument.text("@id")).orElse("");
      return note.has("unpitched") ? drumKeys.getOrDefault(drum, -1) : -1;
    }
    String step = pitch.text("step").toUpperCase(Locale.ROOT);
    if (step.length() != 1 || !SEMITONES.contains(step)) {
      throw input.fault(pitch.line(), quote(step) + " is not a note's name; make it A to G.");
    }
    long key =
        Math.round(
            12 * (pitch.number(input, "octave", 0, 9) + 1)
                + pitch.number(input, "alter", -4, 4, 0));
    return (int) Math.max(0, Math.min(127, key + SEMITONES.indexOf(step) + transposition));
  }

  private double beats(TreeNode node) {
    return node.number(input, "duration", 0, 1e12) / divisions;
  }

  private Map<String, VerseText> lyrics(TreeNode note) {
    List<TreeNode> written = note.all("lyric");
    if (written.isEmpty()) {
      return Map.of();
    }
    Map<String, VerseText> lyrics = new HashMap<>();
    for (TreeNode lyric : written) {
      StringBuilder text = new StringBuilder();
      for (TreeNode child : lyric.children()) {
        text.append(
            child.name().equals("text") ? child.text() : child.name().equals("elision") ? "‿" : "");
      }
      List<String> joins = lyric.all("syllabic").stream().map(TreeNode::text).toList();
      boolean continues = !joins.isEmpty() && joins.get(0).matches("middle|end");
      boolean goesOn = !joins.isEmpty() && joins.get(joins.size() - 1).matches("begin|middle");
      boolean endsLine = lyric.has("end-line") || lyric.has("end-paragraph");
      String verse =
          lyric.has("@number") ? lyric.text("@number") : Integer.toString(lyrics.size() + 1);
      if (text.codePoints().anyMatch(Character::isLetter)) {
        lyrics.putIfAbsent(
            verse,
            new VerseText(
                text.toString(),
                continues,
                goesOn || text.toString().endsWith("-"),
                endsLine,
                lyric.has("extend"),
                lyric.text("@name").matches("(?i)chorus|refr.*"),
                place(verse, lyric)));
      }
    }
    return lyrics;
  }

  private DraftNote.Place place(String verse, TreeNode lyric) {
    String own = lyric.first("text").map(text -> text.text("@xml:lang")).orElse("");
    String tag = own.isEmpty() ? languages.getOrDefault(verse, "") : own;
    // Some programs call the second verse part1verse2.
    String number = verse.replaceFirst("^.*\\D(?=\\d+$)", "");
    return new DraftNote.Place(
        number.matches("\\w{1,20}") ? number : "1", barNumber, Languages.isTag(tag) ? tag : null);
  }
}
