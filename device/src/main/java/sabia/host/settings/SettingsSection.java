package sabia.host.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import sabia.SabiaException;

/** A YAML mapping of settings. A wrong one is reported with its line, and keeps its default. */
final class SettingsSection {
  private final String prefix;
  private final BiConsumer<Node, String> faults;
  private final Map<String, NodeTuple> unread = new LinkedHashMap<>();
  private final List<String> known = new ArrayList<>();

  private SettingsSection(String prefix, BiConsumer<Node, String> faults) {
    this.prefix = prefix;
    this.faults = faults;
  }

  /** Reads a document with {@code reader}; any setting that it does not ask for is a fault. */
  static <T> T read(
      @Nullable Node root, BiConsumer<Node, String> faults, Function<SettingsSection, T> reader) {
    return new SettingsSection("", faults).readAll(root, reader);
  }

  <T> T section(String name, Function<SettingsSection, T> reader) {
    return new SettingsSection(prefix + name + ".", faults).readAll(take(name), reader);
  }

  <T> T get(String name, Function<SettingText, T> parse, T otherwise) {
    Node node = take(name);
    List<T> values = new ArrayList<>();
    if (node != null) {
      apply(name, node, settingText -> values.add(parse.apply(settingText)));
    }
    return values.isEmpty() ? otherwise : values.get(0);
  }

  /** For a setting that may be one value or a list of them. */
  void each(String name, Consumer<SettingText> use) {
    Node node = take(name);
    if (node instanceof SequenceNode list) {
      list.getValue().forEach(item -> apply(name, item, use));
    } else if (node != null) {
      apply(name, node, use);
    }
  }

  private <T> T readAll(@Nullable Node node, Function<SettingsSection, T> reader) {
    if (node instanceof MappingNode mapping) {
      mapping.getValue().forEach(this::add);
    } else if (node != null && !node.getTag().equals(Tag.NULL)) {
      String what = prefix.isEmpty() ? "the file" : prefix.substring(0, prefix.length() - 1);
      faults.accept(
          node, what + " must hold lines of \"name: value\", with a space after the colon.");
    }
    T result = reader.apply(this);
    unread.forEach(
        (name, entry) ->
            faults.accept(
                entry.getKeyNode(),
                "there is no setting %s; those here are %s."
                    .formatted(SettingText.quote(prefix + name), String.join(", ", known))));
    return result;
  }

  private void add(NodeTuple entry) {
    String name =
        entry.getKeyNode() instanceof ScalarNode key ? SettingText.spelling(text(key)) : "?";
    if (unread.putIfAbsent(name, entry) != null) {
      faults.accept(
          entry.getKeyNode(), SettingText.quote(prefix + name) + " is given twice; keep one.");
    }
  }

  /** A setting with nothing after its colon counts as absent. */
  private @Nullable Node take(String name) {
    known.add(name);
    NodeTuple entry = unread.remove(name);
    return entry == null || entry.getValueNode().getTag().equals(Tag.NULL)
        ? null
        : entry.getValueNode();
  }

  private void apply(String name, Node node, Consumer<SettingText> use) {
    if (!(node instanceof ScalarNode scalar)) {
      faults.accept(node, prefix + name + " takes one value, on the same line.");
      return;
    }
    try {
      use.accept(new SettingText(prefix + name, text(scalar)));
    } catch (SabiaException e) {
      faults.accept(node, String.valueOf(e.getMessage()));
    }
  }

  private static String text(ScalarNode node) {
    return node.getValue().strip();
  }
}
