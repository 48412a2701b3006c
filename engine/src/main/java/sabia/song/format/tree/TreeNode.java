package sabia.song.format.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sabia.song.draft.SongInput;

/** A named value or branch of an XML, YAML or INI file. An attribute is a child named with an @. */
public final class TreeNode {
  private final String name;
  private final int line;
  private String text = "";
  private List<TreeNode> children = List.of();

  private TreeNode(String name, int line) {
    this.name = name;
    this.line = line;
  }

  public String name() {
    return name;
  }

  public int line() {
    return line;
  }

  public String text() {
    return text;
  }

  /** The text of the first child with this name; empty if there is none. */
  public String text(String child) {
    return first(child).map(found -> found.text).orElse("");
  }

  public List<TreeNode> children() {
    return children;
  }

  public List<TreeNode> all(String child) {
    return children.stream().filter(node -> node.name.equals(child)).toList();
  }

  /** Whatever lies at the end of a path of names. */
  public Stream<TreeNode> under(String... path) {
    Stream<TreeNode> found = Stream.of(this);
    for (String step : path) {
      found = found.flatMap(node -> node.all(step).stream());
    }
    return found;
  }

  public Optional<TreeNode> first(String child) {
    for (TreeNode node : children) {
      if (node.name.equals(child)) {
        return Optional.of(node);
      }
    }
    return Optional.empty();
  }

  public boolean has(String child) {
    return first(child).isPresent();
  }

  /** A child's number, which must be there and within limits. */
  public double number(SongInput input, String child, double least, double most) {
    TreeNode found =
        first(child)
            .orElseThrow(
                () ->
                    input.fault(
                        line,
                        child + " is missing; the file may be cut short, so export it again."));
    return input.number(found.line, child.replace("@", ""), found.text, least, most);
  }

  public double number(SongInput input, String child, double least, double most, double otherwise) {
    return text(child).isEmpty() ? otherwise : number(input, child, least, most);
  }

  /** Grows a tree, within limits that keep it to a small heap. */
  public static final class Builder {
    private static final int MAX_ELEMENTS = 800_000;
    private static final int MAX_DEPTH = 50;
    private static final int MAX_TEXT_LENGTH = 2000;

    private final SongInput input;
    private final Deque<TreeNode> open = new ArrayDeque<>();
    private int count;

    public Builder(SongInput input) {
      this.input = input;
    }

    public void open(String name, int line) {
      if (++count > MAX_ELEMENTS) {
        throw input.fault("has over " + MAX_ELEMENTS + " elements; split it into songs.");
      }
      requireDepth(open.size(), line);
      TreeNode node = new TreeNode(name, line);
      TreeNode parent = open.peek();
      if (parent != null) {
        parent.children = parent.children.isEmpty() ? new ArrayList<>(2) : parent.children;
        parent.children.add(node);
      }
      open.push(node);
    }

    void requireDepth(int depth, int line) {
      if (depth >= MAX_DEPTH) {
        throw input.fault(line, "it nests over " + MAX_DEPTH + " deep; export it again.");
      }
    }

    /** Only a leaf keeps its text, and no more of that than a title or a syllable could use. */
    void append(String more) {
      TreeNode node = open.element();
      boolean idle = node.text.isEmpty() && more.isBlank();
      if (!idle && node.text.length() < MAX_TEXT_LENGTH) {
        node.text += more.substring(0, Math.min(more.length(), MAX_TEXT_LENGTH));
      }
    }

    public TreeNode close() {
      TreeNode node = open.pop();
      node.text = node.text.strip();
      return node;
    }

    public void leaf(String name, String text, int line) {
      open(name, line);
      append(text);
      close();
    }
  }
}
