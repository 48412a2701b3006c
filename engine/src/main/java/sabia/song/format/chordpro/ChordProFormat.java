package sabia.song.format.chordpro;

import static java.nio.charset.StandardCharsets.UTF_8;
import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.song.Annotation;
import sabia.song.SongFile;
import sabia.song.draft.LyricToken;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongFormat;
import sabia.song.draft.SongInput;
import sabia.song.format.text.ChordLine;
import sabia.song.format.text.ChordedText;
import sabia.song.format.text.LineScanner;

/** ChordPro: words with {@code [G]} chords among them, and {@code {directives}}. */
public final class ChordProFormat implements SongFormat {
  private static final Pattern DIRECTIVE =
      Pattern.compile("\\{\\s*+(\\w++)(?:-[\\w!]++)?[\\s:]*+(.*)\\}");
  private static final Pattern KNOWN =
      Pattern.compile(
          "(?i)\\s*+\\{\\s*+(t|title|st|subtitle|artist|key|meta|c|comment|so[cvb]|start_of_\\w+)[\\s:}]");
  private static final Pattern NEW_SONG =
      Pattern.compile("(?i)\\s*+\\{\\s*+(?:ns|new_song)\\b[^}]*+\\}\\s*+");
  private static final Map<String, String> SHORT_FORMS =
      Map.of("c", "chorus", "v", "verse", "b", "bridge", "t", "tab", "g", "grid");
  private static final Set<String> NOT_WORDS = Set.of("tab", "grid", "abc", "ly", "svg", "strum");
  private static final int MAX_SONGS = 128;

  /** Words with chords in brackets and no directive are an ordinary lyric. */
  @Override
  public boolean recognises(SongInput input) {
    return !input.head().startsWith("---")
        && input.lines().stream()
            .anyMatch(line -> KNOWN.matcher(line).lookingAt() || NEW_SONG.matcher(line).matches());
  }

  @Override
  public List<SongFile> songs(SongInput input) {
    List<List<String>> songs = new ArrayList<>(List.of(new ArrayList<>()));
    for (String line : input.lines()) {
      if (NEW_SONG.matcher(line).matches()) {
        songs.add(new ArrayList<>());
      } else {
        songs.get(songs.size() - 1).add(line);
      }
    }
    songs.removeIf(lines -> lines.stream().allMatch(line -> line.matches("\\s*+([#{].*)?")));
    if (songs.size() > MAX_SONGS) {
      throw input.fault("has over " + MAX_SONGS + " songs; split it into files.");
    }
    return songs.size() < 2
        ? List.of()
        : songs.stream()
            .map(
                lines ->
                    new SongFile(input.name(), (String.join("\n", lines) + "\n").getBytes(UTF_8)))
            .toList();
  }

  @Override
  public void read(SongInput input, SongDraft draft) {
    Reading reading = new Reading(input, draft);
    List<String> lines = input.lines();
    for (int i = 0; i < lines.size(); i++) {
      if (reading.hasWords && NEW_SONG.matcher(lines.get(i)).matches()) {
        draft.report(
            i + 1,
            "Another song starts here, and is not sung; adding the file to the library adds each of its songs.");
        break;
      }
      reading.take(i + 1, lines.get(i).strip());
    }
    if (NOT_WORDS.contains(reading.section)) {
      throw input.cutShort("its " + reading.section + " section never ends");
    }
  }

  private static final class Reading {
    private final SongInput input;
    private final SongDraft draft;
    private final AbcWords abc = new AbcWords();
    private List<SongDraft.Verse> chorus = List.of();
    private String section = "";
    private int sectionStart;
    private boolean hasWords;
    private boolean titled;

    Reading(SongInput input, SongDraft draft) {
      this.input = input;
      this.draft = draft;
    }

    void take(int number, String line) {
      Matcher directive = DIRECTIVE.matcher(line);
      String name = directive.matches() ? directive.group(1).toLowerCase(Locale.ROOT) : "";
      if (name.matches("eo[cvbtg]|end_of_\\w+")) {
        end();
      } else if (section.equals("abc")) {
        abc.take(number, line);
      } else if (section.matches("tab|grid") && !line.isEmpty()) {
        draft.addRow(
            number,
            section.equals("tab") ? Annotation.Kind.TABLATURE : Annotation.Kind.CHORDS,
            line);
      } else if (NOT_WORDS.contains(section) || line.startsWith("#")) {
        return;
      } else if (!name.isEmpty()) {
        obey(number, name, directive.group(2).strip());
      } else if (line.isEmpty()) {
        draft.endStanza();
      } else if (line.lastIndexOf('[') > line.lastIndexOf(']') || line.matches("\\{[^}]*+")) {
        throw input.fault(number, quote(line) + " is cut short; close its bracket.");
      } else {
        sing(number, line.replaceAll("</?[a-z]++[^<>]*+>", ""));
      }
    }

    private void obey(int number, String name, String value) {
      if (name.matches("so[cvbtg]|start_of_\\w+")) {
        section =
            name.length() == 3
                ? SHORT_FORMS.getOrDefault(name.substring(2), "")
                : name.substring("start_of_".length());
        sectionStart = draft.verses.size();
        draft.endStanza();
        String label = value.replaceFirst("^label=\"(.*)\"$", "$1");
        if (!NOT_WORDS.contains(section) && !(label.isEmpty() && section.equals("verse"))) {
          draft.addRow(number, Annotation.Kind.SECTION, label.isEmpty() ? section : label);
        }
      } else if (name.matches("c|ci|cb|comment(_italic|_box)?|key|capo") && !value.isEmpty()) {
        draft.addRow(
            number,
            Annotation.Kind.DIRECTION,
            name.matches("key|capo") ? name + ": " + value : value);
      } else if (name.equals("meta")) {
        String[] pair = value.split("\\s+", 2);
        if (pair.length == 2 && pair[0].matches("title|lang|language")) {
          obey(number, pair[0], pair[1]);
        }
      } else if (name.matches("t|title") && !titled) {
        draft.name(value);
        titled = true;
      } else if (name.matches("lang|language")) {
        draft.language(number, value);
      } else if (name.equals("chorus")) {
        draft.endStanza();
        chorus.forEach(verse -> add(verse.sourceLine(), verse.tokens()));
        draft.endStanza();
      }
    }

    private void end() {
      if (section.equals("chorus")) {
        chorus = List.copyOf(draft.verses.subList(sectionStart, draft.verses.size()));
      }
      abc.drain(this::sing, draft::endStanza);
      section = "";
      draft.endStanza();
    }

    private void sing(int number, String words) {
      if (!words.contains("[")
          && ChordLine.of(words)
              .filter(line -> line.plain() && line.stray().isEmpty())
              .isPresent()) {
        draft.addRow(number, Annotation.Kind.CHORDS, words);
      } else {
        hasWords = true;
        add(
            number,
            new LineScanner(input, draft, number, false)
                .scan(ChordedText.plain(words).withBracketed(any -> true)));
      }
    }

    private void add(int number, List<LyricToken> line) {
      if (draft.isOverfull()) {
        throw input.tooManySyllables();
      }
      draft.addLine(number, line);
    }
  }
}
