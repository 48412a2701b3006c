package sabia.voice.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.files.TextDecoder;
import sabia.phonetics.Ipa;
import sabia.phonetics.Phoneme;

/** The tables of sound names: the bundled ones, and what the user adds. See docs/importing.md. */
final class AliasTables {
  /** Of two that fit equally well, the earlier is taken. */
  private static final List<String> BUNDLED =
      List.of(
          "romaji",
          "kana",
          "brapa",
          "pinyin",
          "arpabet",
          "falabrasil",
          "italian",
          "ipa",
          "vccv",
          "xsampa",
          "spanish",
          "portuguese");

  private static final int MAX_BYTES = 1 << 20;

  private final Map<String, AliasTable> schemes = new LinkedHashMap<>();
  private final @Nullable String language;

  /** Takes the user's folder of tables, if any, and the language that they named, if any. */
  AliasTables(@Nullable Path folder, @Nullable String language) {
    this.language = language;
    try {
      TreeSet<String> added = new TreeSet<>();
      if (folder != null && Files.isDirectory(folder)) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.txt")) {
          files.forEach(
              file -> added.add(String.valueOf(file.getFileName()).replaceAll("\\.txt$", "")));
        }
      }
      for (String name : BUNDLED) {
        load(
            name,
            name,
            Objects.requireNonNull(
                AliasTables.class.getResourceAsStream("/sabia/aliases/" + name + ".txt")));
        if (added.remove(name)) {
          loadAdded(folder, name);
        }
      }
      for (String name : added) {
        loadAdded(folder, name);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new SabiaException(
          "The tables in " + folder + " cannot be read (" + e.getMessage() + ").", e);
    }
  }

  AliasTable named(String name) {
    return Objects.requireNonNull(schemes.get(name));
  }

  /** The scheme that fits best. One for the language that the user named wins a close match. */
  AliasTable best(ToDoubleFunction<AliasTable> fit) {
    AliasTable best = named(BUNDLED.get(0));
    double bestFit = 0;
    for (AliasTable table : schemes.values()) {
      double value = fit.applyAsDouble(table) * (isAskedFor(table) ? 1.1 : 1);
      if (value > bestFit) {
        best = table;
        bestFit = value;
      }
    }
    return best;
  }

  /** Whether it is for the language that the user named. */
  boolean isAskedFor(AliasTable table) {
    return language != null
        && language.split("-", 2)[0].equalsIgnoreCase(table.language().split("-", 2)[0]);
  }

  private void loadAdded(@Nullable Path folder, String name) throws IOException {
    Path file = Objects.requireNonNull(folder).resolve(name + ".txt");
    load(name, file.toString(), Files.newInputStream(file));
  }

  private void load(String name, String file, InputStream stream) throws IOException {
    String text;
    try (stream) {
      byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
      text =
          TextDecoder.decode(bytes)
              .filter(unused -> bytes.length <= MAX_BYTES)
              .orElseThrow(() -> new SabiaException(file + " is not a text file of 1 MB or less."));
    }
    AliasTable known = schemes.getOrDefault(name, new AliasTable(name, "und", Map.of(), List.of()));
    Map<String, AliasTable.Entry> symbols = new HashMap<>(known.symbols());
    String tag = known.language();
    List<String> needs = known.needs();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String place = file + ", line " + (i + 1) + ": ";
      String[] words =
          lines
              .get(i)
              .replaceAll("//.*", "")
              .replaceAll("\\h*=\\h*", "=")
              .strip()
              .split("\\h+", -1);
      if (words.length == 2 && words[0].equals("language")) {
        tag = words[1];
      } else if (words.length == 2 && words[0].equals("uses") && schemes.containsKey(words[1])) {
        named(words[1]).symbols().forEach(symbols::putIfAbsent);
      } else if (words.length > 1 && words[0].equals("needs")) {
        needs = List.of(words).subList(1, words.length);
      } else if (words.length == 2 && words[0].equals("format")) {
        if (!words[1].equals("1")) {
          throw new SabiaException(place + "format " + words[1] + " needs a newer Sabiá.");
        }
      } else if (!words[0].isEmpty()) {
        for (String word : words) {
          addSymbol(symbols, word, place);
        }
      }
    }
    schemes.put(name, new AliasTable(name, tag, Map.copyOf(symbols), needs));
  }

  private static void addSymbol(Map<String, AliasTable.Entry> symbols, String word, String place) {
    String[] sides = word.split("=", -1);
    if (sides.length != 2 || sides[0].isEmpty() || sides[1].isEmpty()) {
      throw new SabiaException(place + "\"" + word + "\" is not symbol=sounds, as in sha=ʃa.");
    }
    String ipa = sides[1].replace("<", "");
    List<Phoneme> sounds =
        ipa.equals("_")
            ? List.of(Phoneme.SILENCE)
            : Phoneme.of(ipa)
                .map(List::of)
                .orElseGet(
                    () ->
                        Ipa.phonemes(
                            ipa,
                            unknown -> {
                              throw new SabiaException(
                                  place + "\"" + unknown + "\" is not an IPA sound.");
                            }));
    symbols.put(
        Normalizer.normalize(sides[0], Normalizer.Form.NFC),
        new AliasTable.Entry(sounds, sides[1].startsWith("<")));
  }
}
