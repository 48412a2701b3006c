package sabia.voice.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sabia.SabiaException;
import sabia.song.SongFile;
import sabia.song.draft.SongInput;
import sabia.song.format.tree.TreeNode;
import sabia.song.format.tree.YamlTree;

/**
 * What an UTAU bank says of itself, in {@code character.yaml}, {@code character.txt} and its maps.
 *
 * @param affixes the longest first
 */
record UtauCharacter(UtauText text, List<Affix> affixes, String credit) {
  private static final int MAX_AFFIXES = 256;
  private static final int MAX_LINES = 1000;
  private static final int MAX_CREDIT_LENGTH = 200;

  /**
   * What the aliases of one pitch and colour start and end with.
   *
   * @param colour empty for the usual one
   */
  record Affix(String prefix, String suffix, String colour) {
    String marks() {
      return prefix + suffix;
    }
  }

  static UtauCharacter read(FileTree tree, List<byte[]> otos, ImportLog log) {
    Optional<TreeNode> yaml = topmost(tree, "character\\.yaml").flatMap(f -> yaml(tree, f, log));
    UtauText text = UtauText.of(yaml.map(top -> top.text("text_file_encoding")).orElse(""), otos);
    List<Affix> affixes = new ArrayList<>();
    yaml.stream()
        .flatMap(top -> top.under("subbanks", YamlTree.ITEM))
        .forEach(
            each ->
                affixes.add(
                    new Affix(each.text("prefix"), each.text("suffix"), each.text("color"))));
    if (affixes.stream().allMatch(affix -> affix.marks().isEmpty())) {
      affixes.clear();
      topmost(tree, "prefix\\.map").ifPresent(map -> addRows(lines(tree, map, text), "", affixes));
      // Each further map is a colour, which has the file's name.
      for (String map : tree.matching("(.*/)?prefix/[^/]+\\.map").stream().limit(64).toList()) {
        addRows(lines(tree, map, text), map.replaceAll("^.*/|\\.[^.]*$", ""), affixes);
      }
    }
    List<String> about =
        topmost(tree, "character\\.txt").map(file -> lines(tree, file, text)).orElse(List.of());
    String credit =
        Stream.of("name", "author")
            .map(key -> value(key, about, yaml))
            .filter(value -> !value.isEmpty() && value.length() <= MAX_CREDIT_LENGTH)
            .collect(Collectors.joining(", by "));
    return new UtauCharacter(
        text,
        affixes.stream()
            .distinct()
            .limit(MAX_AFFIXES)
            .sorted(Comparator.comparingInt(affix -> -affix.marks().length()))
            .toList(),
        credit.isEmpty() ? "An UTAU voicebank" : credit);
  }

  private static String value(String key, List<String> lines, Optional<TreeNode> yaml) {
    return lines.stream()
        .filter(line -> line.startsWith(key + "="))
        .map(line -> line.substring(key.length() + 1))
        .findFirst()
        .or(() -> yaml.map(top -> top.text(key)))
        .orElse("")
        .replaceAll("\\p{Cc}", " ")
        .strip();
  }

  /** A row is a note, a prefix and a suffix, apart by tabs. Editors drop the tabs at its end. */
  private static void addRows(List<String> rows, String colour, List<Affix> affixes) {
    for (String row : rows) {
      String[] cells = (row + "\t\t").split("\t", -1);
      if (cells[0].strip().matches("[A-G][#b]?\\d")) {
        affixes.add(new Affix(cells[1], cells[2].stripTrailing(), colour));
      }
    }
  }

  private static Optional<TreeNode> yaml(FileTree tree, String file, ImportLog log) {
    try {
      byte[] content = UtauText.of("", List.of()).decode(tree.read(file)).getBytes(UTF_8);
      return Optional.of(YamlTree.parse(new SongInput(new SongFile(file, content)), Set.of()));
    } catch (SabiaException e) {
      log.warn(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private static List<String> lines(FileTree tree, String file, UtauText text) {
    return text.decode(tree.read(file)).lines().limit(MAX_LINES).toList();
  }

  private static Optional<String> topmost(FileTree tree, String namePattern) {
    return tree.matching("(.*/)?" + namePattern).stream()
        .min(Comparator.comparingInt(String::length));
  }
}
