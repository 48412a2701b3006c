package sabia.song.format.tree;

import java.io.StringReader;
import java.util.Iterator;
import java.util.Set;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import sabia.song.draft.SongInput;

/** Reads YAML as plain text in a tree: no tag makes an object, and no alias is expanded. */
public final class YamlTree {
  /** The name of each item of a list. */
  public static final String ITEM = "-";

  private static final int MAX_BYTES = 8 << 20;

  /** The parser takes quadratic time over one long value. */
  private static final int MAX_LINE_LENGTH = 200_000;

  private final SongInput input;
  private final Set<String> hollow;
  private final TreeNode.Builder tree;
  private final Iterator<Event> events;

  private YamlTree(SongInput input, Set<String> hollow) {
    this.input = input;
    this.hollow = hollow;
    this.tree = new TreeNode.Builder(input);
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(MAX_BYTES);
    this.events = new Yaml(options).parse(new StringReader(input.text())).iterator();
  }

  /** The content of the keys in {@code hollow} is checked, but not kept. */
  public static TreeNode parse(SongInput input, Set<String> hollow) {
    if (input.bytes().length > MAX_BYTES) {
      throw input.fault("is over the 8 MB limit for YAML; split it into songs.");
    }
    if (input.text().lines().anyMatch(line -> line.length() > MAX_LINE_LENGTH)) {
      throw input.fault("has a line of over " + MAX_LINE_LENGTH + " characters; export it again.");
    }
    try {
      return new YamlTree(input, hollow).root();
    } catch (YAMLException e) {
      int line =
          e instanceof MarkedYAMLException marked && marked.getProblemMark() != null
              ? marked.getProblemMark().getLine() + 1
              : 0;
      throw input.fault(line, "the YAML is broken or cut short; copy or export it again.");
    }
  }

  private TreeNode root() {
    tree.open("", 1);
    while (events.hasNext()) {
      Event event = next();
      if (event instanceof NodeEvent) {
        fill(event, 0, true);
      }
    }
    return tree.close();
  }

  private void fill(Event node, int depth, boolean keep) {
    tree.requireDepth(depth, lineOf(node));
    if (node instanceof ScalarEvent scalar) {
      tree.append(keep ? scalar.getValue() : "");
      return;
    }
    for (Event event = next(); !(event instanceof CollectionEndEvent); event = next()) {
      String name = ITEM;
      int line = lineOf(event);
      Event value = event;
      if (node instanceof MappingStartEvent) {
        if (!(event instanceof ScalarEvent key)) {
          throw input.fault(line, "a key is not plain text; export it again.");
        }
        name = key.getValue();
        value = next();
      }
      if (keep) {
        tree.open(name, line);
      }
      fill(value, depth + 1, keep && !hollow.contains(name));
      if (keep) {
        tree.close();
      }
    }
  }

  private Event next() {
    Event event = events.next();
    String tag =
        event instanceof ScalarEvent scalar
            ? scalar.getTag()
            : event instanceof CollectionStartEvent start ? start.getTag() : null;
    if (tag != null || event instanceof AliasEvent) {
      throw input.fault(
          lineOf(event), "YAML tags and aliases are not allowed; write the value out.");
    }
    return event;
  }

  private static int lineOf(Event event) {
    return event.getStartMark().getLine() + 1;
  }
}
