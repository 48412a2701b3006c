package sabia.voice.source;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.voice.source.UtauCharacter.Affix;

/**
 * Sorts an UTAU bank's samples by colour: the same sounds sung softly, harshly and so on. A voice
 * has one colour, or its notes would jump between them.
 */
final class UtauColours {
  private static final int LONGEST_MARK = 16;
  private static final int FEWEST_MARKED = 3;
  private static final double MARKED_SHARE = 0.8;

  /** A mark starts where no sound's name goes on: at a capital, a kanji, a bracket or a word. */
  private static final Pattern MARK =
      Pattern.compile("[_ ]?[\\p{Lu}\\p{IsHan}(].*|[_ ]\\p{Ll}{4,}|_\\p{Ll}{3}");

  private static final Pattern COLOUR_WORD =
      Pattern.compile(
          "(?i).*(power|strong|soft|weak|whisper|growl|falsetto|breath|dark|sweet|shout|scream"
              + "|fry|forte|suave|[強弱囁裏叫]).*");

  /** By colour, in the bank's order. The usual one has no name. */
  private final Map<String, List<UtauSample>> colours;

  private final Set<String> declared = new HashSet<>();

  UtauColours(List<UtauSample> samples, List<Affix> affixes, AliasTable table) {
    affixes.forEach(affix -> declared.add(affix.colour()));
    List<UtauSample> marked = samples.stream().map(each -> withOwnMark(each, table)).toList();
    colours = by(withSpareFolders(marked, affixes), each -> each.alias().colour());
  }

  /** Takes off the mark that nearly all the aliases of a set end in, or start with. */
  static List<UtauSample> withSharedMarks(List<UtauSample> samples) {
    List<UtauSample> all = new ArrayList<>();
    for (List<UtauSample> set : by(samples, UtauSample::set).values()) {
      List<String> texts = set.stream().map(each -> each.alias().text()).distinct().toList();
      String suffix = shared(texts, UtauColours::suffixes);
      String prefix = shared(texts, UtauColours::prefixes);
      for (UtauSample sample : set) {
        String text = sample.alias().text();
        int start = text.startsWith(prefix) ? prefix.length() : 0;
        int end = text.length() - (text.endsWith(suffix) ? suffix.length() : 0);
        if (start < end && sample.alias().colour().isEmpty()) {
          String mark = text.substring(0, start) + text.substring(end);
          all.add(sample.as(text.substring(start, end), mark.replaceAll("^[_ (]+|[_ )]+$", "")));
        } else {
          all.add(sample);
        }
      }
    }
    return all;
  }

  /** The samples of a colour, by its name or its mark; with null, the usual one's or the most. */
  List<UtauSample> take(@Nullable String wanted, ImportLog log) {
    String chosen =
        colours.keySet().stream()
            .filter(
                colour ->
                    wanted == null
                        || wanted.equalsIgnoreCase(colour)
                        || wanted.equalsIgnoreCase(name(colour)))
            .max(Comparator.comparingInt(this::weight))
            .orElseThrow(
                () ->
                    new SabiaException(
                        "The bank has no colour \"%s\"; it has %s."
                            .formatted(wanted, names(null))));
    if (colours.size() > 1) {
      log.warn(
          "The colour %s was taken. To make a voice of another, import again with its name: %s."
              .formatted(name(chosen), names(chosen)));
    }
    return samplesOf(chosen);
  }

  /** The usual colour wins, unless it is only a few leftovers. */
  private int weight(String colour) {
    return samplesOf(colour).size() * (colour.isEmpty() ? 5 : 1);
  }

  private List<UtauSample> samplesOf(String colour) {
    return colours.getOrDefault(colour, List.of());
  }

  private String names(@Nullable String but) {
    return colours.keySet().stream()
        .filter(colour -> !colour.equals(but))
        .map(this::name)
        .collect(joining(", "));
  }

  /** A colour with a folder of its own goes by that, which says more than a letter does. */
  private String name(String colour) {
    if (colour.isEmpty() || declared.contains(colour)) {
      return colour.isEmpty() ? "normal" : colour;
    }
    UtauSample first = samplesOf(colour).get(0);
    boolean own =
        colours.values().stream()
            .flatMap(List::stream)
            .allMatch(
                each ->
                    each.folder().equals(first.folder()) == each.alias().colour().equals(colour));
    return own && !first.folder().isEmpty() ? first.folderName() : colour;
  }

  private static UtauSample withOwnMark(UtauSample sample, AliasTable table) {
    UtauAlias alias = sample.alias();
    return alias.colour().isEmpty()
        ? sample.as(alias.text(), alias.joint(table).map(UtauAlias.Joint::mark).orElse(""))
        : sample;
  }

  /**
   * An unmarked folder is a colour if the bank's map never leads to it, or if it sings again what
   * another has. With no map it may be another pitch, so then its name must be a colour's.
   */
  private static List<UtauSample> withSpareFolders(List<UtauSample> samples, List<Affix> affixes) {
    List<String> mapped =
        affixes.stream().filter(each -> each.colour().isEmpty()).map(Affix::marks).toList();
    List<List<UtauSample>> sets = new ArrayList<>(by(samples, UtauSample::set).values());
    sets.sort(
        Comparator.comparing((List<UtauSample> set) -> isNamedAsColour(set.get(0)))
            .thenComparing(set -> -set.size()));
    int largestMapped =
        sets.stream()
            .filter(set -> mapped.contains(set.get(0).alias().pitchMark()))
            .mapToInt(List::size)
            .max()
            .orElse(0);
    Map<String, Set<String>> sungByPitch = new HashMap<>();
    List<UtauSample> all = new ArrayList<>();
    for (List<UtauSample> set : sets) {
      UtauSample first = set.get(0);
      String pitch = first.alias().pitchMark();
      Set<String> sung = sungByPitch.computeIfAbsent(pitch, unused -> new HashSet<>());
      boolean again =
          2 * set.stream().filter(e -> sung.contains(e.alias().text())).count() > set.size();
      // A map of one mark may list only its own notes, and leave the rest to the unmarked set.
      boolean unmapped =
          pitch.isEmpty()
              && !mapped.contains("")
              && largestMapped > 0
              && (mapped.size() > 1 || 2 * set.size() < largestMapped);
      boolean spare =
          unmapped
              || (again && largestMapped > 0)
              || (isNamedAsColour(first)
                  && !isNamedAsColour(sets.get(0).get(0))
                  && !mapped.contains(pitch));
      if (!first.alias().colour().isEmpty()) {
        all.addAll(set);
      } else if (spare) {
        String colour = first.folder().isEmpty() ? "unmarked" : first.folderName();
        set.forEach(each -> all.add(each.as(each.alias().text(), colour)));
      } else {
        set.forEach(each -> sung.add(each.alias().text()));
        all.addAll(set);
      }
    }
    return all;
  }

  private static boolean isNamedAsColour(UtauSample sample) {
    return COLOUR_WORD.matcher(sample.folderName()).matches();
  }

  /** The longest of the parts that nearly all the texts have; or an empty one. */
  private static String shared(List<String> texts, Function<String, List<String>> parts) {
    Map<String, Integer> counts = new HashMap<>();
    texts.forEach(text -> parts.apply(text).forEach(part -> counts.merge(part, 1, Integer::sum)));
    return counts.entrySet().stream()
        .filter(part -> part.getValue() >= Math.max(FEWEST_MARKED, MARKED_SHARE * texts.size()))
        .map(Map.Entry::getKey)
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  private static List<String> suffixes(String text) {
    List<String> found = new ArrayList<>();
    for (int at = Math.max(1, text.length() - LONGEST_MARK); at < text.length(); at++) {
      boolean afterKana =
          isKana(text.charAt(at - 1)) && text.substring(at).matches("_?\\p{Alpha}+");
      if (afterKana || MARK.matcher(text.substring(at)).matches()) {
        found.add(text.substring(at));
      }
    }
    return found;
  }

  private static List<String> prefixes(String text) {
    String mark =
        text.replaceFirst("^(\\p{IsHan}+|\\p{Lu}\\p{Alpha}*_|\\p{Lu}(?=[-ぁ-ヴ])|).*", "$1");
    return mark.isEmpty() ? List.of() : List.of(mark);
  }

  private static boolean isKana(char letter) {
    return letter >= 'ぁ' && letter <= 'ヴ';
  }

  private static Map<String, List<UtauSample>> by(
      Collection<UtauSample> samples, Function<UtauSample, String> key) {
    return samples.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }
}
