package sabia.host.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import sabia.SabiaException;

/** Changes one value of a YAML text in place, so that the user's comments and layout stay. */
record YamlText(Path file, String text) {
  /**
   * Sets a value, making its sections if need be.
   *
   * @param value as YAML, on one line
   */
  YamlText with(List<String> path, String value) {
    Node root = SettingsReader.parse(file, text);
    if (root instanceof MappingNode mapping) {
      return within(mapping, path, value);
    } else if (root != null && !isEmpty(root)) {
      throw new SabiaException(file + " must hold lines of \"name: value\"; mend it.");
    }
    return newLinesAfter(text.length(), block(path, value, 0));
  }

  /** The text of a setting that has one value. */
  Optional<String> get(List<String> path) {
    Node node = SettingsReader.parse(file, text);
    for (String name : path) {
      NodeTuple entry = node instanceof MappingNode mapping ? find(mapping, name) : null;
      node = entry == null ? null : entry.getValueNode();
    }
    return node instanceof ScalarNode scalar && !isEmpty(scalar)
        ? Optional.of(scalar.getValue())
        : Optional.empty();
  }

  private YamlText within(MappingNode mapping, List<String> path, String value) {
    NodeTuple entry = find(mapping, path.get(0));
    if (entry == null && isFlow(mapping)) {
      int at = text.indexOf('{', offset(mapping.getStartMark())) + 1;
      String comma = mapping.getValue().isEmpty() ? "" : ", ";
      return splice(at, at, path.get(0) + ": " + flow(rest(path), value) + comma);
    } else if (entry == null) {
      int column = mapping.getValue().get(0).getKeyNode().getStartMark().getColumn();
      return newLinesAfter(end(mapping), block(path, value, column));
    }
    Node old = entry.getValueNode();
    int afterKey = offset(entry.getKeyNode().getEndMark());
    int afterColon = text.indexOf(':', afterKey) + 1;
    // An alias has the marks of its anchor, and a change there would reach other settings.
    if (old.getAnchor() != null || afterColon == 0 || afterColon > end(old)) {
      throw new SabiaException(
          file + " has " + path.get(0) + " in a form that is not plain; change it there.");
    }
    if (path.size() > 1 && old instanceof MappingNode section) {
      return within(section, rest(path), value);
    } else if (path.size() > 1 && !isFlow(mapping) && end(old) == afterColon) {
      int column = entry.getKeyNode().getStartMark().getColumn() + 2;
      return newLinesAfter(afterColon, block(rest(path), value, column));
    }
    return replace(afterColon, end(old), " " + flow(rest(path), value));
  }

  /** A value that took several lines may have comments among them, which move to after it. */
  private YamlText replace(int from, int to, String value) {
    String old = text.substring(from, to);
    String comments =
        old.lines()
            .filter(line -> old.contains("\n") && line.matches("(.*\\s)?#.*"))
            .map(line -> "  " + line.substring(line.indexOf('#')) + "\n")
            .collect(Collectors.joining());
    return splice(from, to, value + comments);
  }

  private YamlText newLinesAfter(int offset, String lines) {
    int lineEnd = text.indexOf('\n', Math.max(0, offset - 1));
    return lineEnd < 0
        ? new YamlText(file, text + (text.isEmpty() ? "" : "\n") + lines)
        : splice(lineEnd + 1, lineEnd + 1, lines);
  }

  private YamlText splice(int from, int to, String middle) {
    return new YamlText(file, text.substring(0, from) + middle + text.substring(to));
  }

  /** A block's own end mark lies at the next setting, past any comments about that one. */
  private int end(Node node) {
    if (node instanceof MappingNode mapping && !isFlow(mapping)) {
      NodeTuple last = mapping.getValue().get(mapping.getValue().size() - 1);
      return Math.max(end(last.getKeyNode()), endUnlessAlias(last.getValueNode(), node));
    } else if (node instanceof SequenceNode list && !isFlow(list)) {
      return endUnlessAlias(list.getValue().get(list.getValue().size() - 1), node);
    }
    return offset(node.getEndMark());
  }

  /** An alias may lead back to its own parent. */
  private int endUnlessAlias(Node child, Node parent) {
    return child.getStartMark().getIndex() > parent.getStartMark().getIndex()
        ? end(child)
        : offset(parent.getStartMark());
  }

  private int offset(Mark mark) {
    return text.offsetByCodePoints(0, mark.getIndex());
  }

  private static @Nullable NodeTuple find(MappingNode mapping, String name) {
    for (NodeTuple entry : mapping.getValue()) {
      if (entry.getKeyNode() instanceof ScalarNode key
          && SettingText.spelling(key.getValue().strip()).equals(name)) {
        return entry;
      }
    }
    return null;
  }

  private static String block(List<String> path, String value, int column) {
    String key = " ".repeat(column) + path.get(0) + ":";
    return path.size() == 1
        ? key + " " + value + "\n"
        : key + "\n" + block(rest(path), value, column + 2);
  }

  private static String flow(List<String> path, String value) {
    return path.isEmpty() ? value : "{" + path.get(0) + ": " + flow(rest(path), value) + "}";
  }

  private static List<String> rest(List<String> path) {
    return path.subList(1, path.size());
  }

  private static boolean isFlow(CollectionNode<?> node) {
    return node.getFlowStyle() == FlowStyle.FLOW;
  }

  private static boolean isEmpty(Node node) {
    return node.getTag().equals(Tag.NULL);
  }
}
