package sabia.song.format.ultrastar;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.song.MelodyNote;
import sabia.song.draft.DraftNote;
import sabia.song.draft.DraftTrack;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongFormat;
import sabia.song.draft.SongInput;

/** UltraStar: headings such as {@code #BPM:300}, then a line for each note, then {@code E}. */
public final class UltraStarFormat implements SongFormat {
  private static final Pattern HEADING = Pattern.compile("#\\s*+(\\w++)\\s*+:(.*)");
  private static final Pattern OWN_HEADING = Pattern.compile("(?im)^ *#(BPM|MP3|GAP|AUDIO) *:");
  private static final Pattern NOTE =
      Pattern.compile("[:*FRG]\\s++(\\S++)\\s++(\\S++)\\s++(\\S++)(?:\\s(.*))?");
  private static final Pattern END = Pattern.compile("\\s*+E(?:ND)?(?:\\s.*)?");
  private static final int MIDDLE_C = 60;
  private static final int MAX_BEAT = 10_000_000;

  @Override
  public boolean recognises(SongInput input) {
    String head = input.head();
    return head.matches("(?s)#\\w+:.*")
        && (OWN_HEADING.matcher(head).find()
            || head.startsWith("#TITLE:")
            || head.startsWith("#ARTIST:"));
  }

  @Override
  public void read(SongInput input, SongDraft draft) {
    Reading reading = new Reading(input, draft);
    List<String> lines = input.lines();
    if (lines.stream().noneMatch(END.asMatchPredicate())) {
      throw input.cutShort("it does not end with a line of E");
    }
    int padding = padding(lines);
    for (int i = 0; !END.matcher(lines.get(i)).matches(); i++) {
      String line = lines.get(i);
      reading.take(
          i + 1,
          line.substring(0, line.length() - Math.min(padding, trailing(line))).stripLeading());
    }
    reading.finish();
  }

  /** The spaces that an editor put after every line, which do not end words as a note's own do. */
  private static int padding(List<String> lines) {
    return lines.stream()
        .filter(line -> HEADING.matcher(line).matches() || NOTE.matcher(line).matches())
        .mapToInt(UltraStarFormat::trailing)
        .min()
        .orElse(0);
  }

  private static int trailing(String line) {
    return line.length() - line.stripTrailing().length();
  }

  private static final class Reading {
    private final SongInput input;
    private final SongDraft draft;
    private final Map<String, String> headings = new HashMap<>();
    private final Map<Integer, List<DraftNote>> singers = new TreeMap<>();
    private int singer = 1;
    private double beatSeconds;
    private double gapSeconds;
    private double lineBeat;
    private DraftNote.Gap gap = DraftNote.Gap.STANZA;

    Reading(SongInput input, SongDraft draft) {
      this.input = input;
      this.draft = draft;
    }

    void take(int number, String line) {
      Matcher heading = HEADING.matcher(line);
      Matcher note = NOTE.matcher(line);
      if (heading.matches()) {
        heading(number, heading.group(1).toUpperCase(Locale.ROOT), heading.group(2).strip());
      } else if (note.matches()) {
        note(number, note);
      } else if (line.matches("\\p{Pd}.*")) {
        gap = DraftNote.Gap.LINE;
        if (headings.getOrDefault("RELATIVE", "").equalsIgnoreCase("yes")) {
          String[] beats = line.substring(1).strip().split("\\s+", 0);
          lineBeat += input.number(number, "the line's beat", beats[beats.length - 1], 0, MAX_BEAT);
        }
      } else if (line.matches("P\\s*+\\d\\s*+")) {
        singer = Math.max(1, Integer.parseInt(line.substring(1).strip()));
        lineBeat = 0;
        gap = DraftNote.Gap.STANZA;
      } else if (!line.isBlank() && !line.startsWith("#")) {
        throw input.fault(
            number, quote(line) + " is not a note; write one as \": beat length pitch text\".");
      }
    }

    private void heading(int number, String key, String value) {
      headings.put(key, value);
      switch (key) {
        case "TITLE" -> draft.name(value);
        case "LANGUAGE" -> draft.language(number, value);
        // The format's beat is a quarter of the one that BPM counts.
        case "BPM" -> beatSeconds = 15 / input.number(number, "#BPM", value, 1, 10_000);
        case "GAP" ->
            gapSeconds =
                value.isEmpty()
                    ? 0
                    : input.number(number, "#GAP", value, -3_600_000, 3_600_000) / 1000;
        default -> {}
      }
    }

    private void note(int number, Matcher note) {
      if (beatSeconds == 0) {
        throw input.fault(number, "a note comes before any #BPM; add that line above it.");
      }
      double beat = lineBeat + input.number(number, "the beat", note.group(1), -MAX_BEAT, MAX_BEAT);
      double beats = input.number(number, "the length", note.group(2), 0, MAX_BEAT);
      int key = MIDDLE_C + (int) input.number(number, "the pitch", note.group(3), -MIDDLE_C, 127);
      String text = Objects.requireNonNullElse(note.group(4), "");
      gap = gap == DraftNote.Gap.NONE && text.startsWith(" ") ? DraftNote.Gap.WORD : gap;
      String letters = text.replace("~", "").strip();
      DraftNote.Words words = DraftNote.Words.of(letters, gap, number);
      if (letters.codePoints().noneMatch(Character::isLetterOrDigit)) {
        words = DraftNote.Words.HOLD;
      } else if (text.startsWith("~") && gap == DraftNote.Gap.NONE) {
        words = new DraftNote.Words(DraftNote.Kind.SPARE, letters, gap, number);
      }
      double start = gapSeconds + beat * beatSeconds;
      singers
          .computeIfAbsent(singer, none -> new ArrayList<>())
          .add(new DraftNote(new MelodyNote(start, start + beats * beatSeconds, key, 80), words));
      boolean held = words.kind() == DraftNote.Kind.HOLD && gap != DraftNote.Gap.NONE;
      gap = held ? gap : text.endsWith(" ") ? DraftNote.Gap.WORD : DraftNote.Gap.NONE;
    }

    void finish() {
      if (singers.isEmpty()) {
        throw input.fault("has no notes; export it again, with its melody.");
      }
      singers.forEach(
          (number, cues) -> {
            String name =
                headings.getOrDefault(
                    "P" + number, headings.getOrDefault("DUETSINGERP" + number, "P" + number));
            draft.tracks.add(DraftTrack.sung(number, name, inRange(cues)));
          });
    }

    /** The game ignores octaves, so some files count from MIDI's zero, five octaves lower. */
    private static List<DraftNote> inRange(List<DraftNote> cues) {
      double mean = cues.stream().mapToInt(draftNote -> draftNote.note().key()).average().orElse(0);
      int shift = mean > 96 ? -MIDDLE_C : 0;
      List<DraftNote> moved = new ArrayList<>();
      for (DraftNote draftNote : cues) {
        MelodyNote note = draftNote.note();
        int key = Math.max(0, Math.min(127, note.key() + shift));
        moved.add(
            new DraftNote(
                new MelodyNote(note.startSeconds(), note.endSeconds(), key, note.velocity()),
                draftNote.words()));
      }
      return moved;
    }
  }
}
