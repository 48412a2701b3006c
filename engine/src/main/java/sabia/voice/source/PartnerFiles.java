package sabia.voice.source;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Files of one kind, by the name that they share with files of another. */
final class PartnerFiles {
  /** Each file under its path and under its name, both with no ending. */
  private final Map<String, String> byStem = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Of two files with one name, that of the earlier pattern is taken. */
  PartnerFiles(FileTree tree, String... patterns) {
    for (String pattern : patterns) {
      for (String file : tree.matching(pattern)) {
        byStem.putIfAbsent("/" + withoutEnding(file), file);
        byStem.putIfAbsent(stem(file), file);
      }
    }
  }

  /** A file is looked for beside the other, and then anywhere: corpora keep wav/ and lab/. */
  @Nullable String of(String other) {
    String beside = byStem.get("/" + withoutEnding(other));
    return beside != null ? beside : byStem.get(stem(other));
  }

  private static String stem(String path) {
    return withoutEnding(path).replaceAll("^.*/", "");
  }

  private static String withoutEnding(String path) {
    return path.replaceAll("\\.[^./]*$", "");
  }
}
