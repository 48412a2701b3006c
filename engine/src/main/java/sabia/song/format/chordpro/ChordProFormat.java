package sabia.song.format.chordpro;

import static sabia.song.draft.SongInput.quote;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.song.Song;
import sabia.song.draft.LyricToken;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongFormat;
import sabia.song.draft.SongInput;
import sabia.song.format.text.LineScanner;
import sabia.song.format.text.UnsungMarks;

/** ChordPro: words with {@code [G]} chords among them, and {@code {directives}}. */
public final class ChordProFormat implements SongFormat {
  private static final Pattern DIRECTIVE =
      Pattern.compile("\\{\\s*+(\\w++)(?:-[\\w!]++)?[\\s:]*+(.*)\\}");
  private static final Pattern KNOWN =
      Pattern.compile(
          "(?i)\\s*+\\{\\s*+(t|title|st|subtitle|artist|key|meta|c|comment|so[cvb]|start_of_\\w+)[\\s:}]");
  private static final Pattern CHORD_ON_WORD =
      Pattern.compile("\\[[A-G][#b]?(?:[\\w#+/]{0,8})\\]\\p{L}");
  private static final Map<String, String> SHORT_FORMS =
      Map.of("c", "chorus", "v", "verse", "b", "bridge", "t", "tab", "g", "grid");
  private static final Set<String> NOT_WORDS = Set.of("tab", "grid", "abc", "ly", "svg", "strum");
  private static final int MAX_TOKENS = 2 * Song.MAX_STEPS;

  @Override
  public boolean recognises(SongInput input) {
    return !input.head().startsWith("---")
        && (input.lines().stream().anyMatch(line -> KNOWN.matcher(line).lookingAt())
            || CHORD_ON_WORD.matcher(input.text()).results().limit(2).count() == 2);
  }

  @Override
  public void read(SongInput input, SongDraft draft) {
    Reading reading = new Reading(input, draft);
    for (int i = 0; i < input.lines().size(); i++) {
      reading.take(i + 1, input.lines().get(i).strip());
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
    private int tokens;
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
      } else if (NOT_WORDS.contains(section) || line.startsWith("#")) {
        return;
      } else if (!name.isEmpty()) {
        obey(number, name, directive.group(2).strip());
      } else if (line.isEmpty()) {
        draft.endStanza();
      } else if (line.lastIndexOf('[') > line.lastIndexOf(']') || line.matches("\\{[^}]*+")) {
        throw input.fault(number, quote(line) + " is cut short; close its bracket.");
      } else {
        sing(number, line.replaceAll("\\[[^\\[\\]]*+\\]|</?[a-z]++[^<>]*+>", ""));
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
      if (UnsungMarks.isChords(words) && !UnsungMarks.isWords(words)) {
        draft.report(number, quote(words) + " is taken for chords, and is not sung.");
      } else {
        add(number, new LineScanner(input, draft, number).scan(words));
      }
    }

    private void add(int number, List<LyricToken> line) {
      tokens += line.size();
      if (tokens > MAX_TOKENS) {
        throw input.fault("has over " + Song.MAX_STEPS + " syllables; split it into songs.");
      }
      draft.addLine(number, line);
    }
  }
}
