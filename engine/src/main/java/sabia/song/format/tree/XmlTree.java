package sabia.song.format.tree;

import java.util.regex.Pattern;
import org.xml.sax.Attributes;
import sabia.song.draft.SongInput;

/** Reads XML into a tree. */
public final class XmlTree extends XmlHandler {
  /** Most of a score's attributes are for the engraver. */
  private static final Pattern LAYOUT =
      Pattern.compile("(default|relative|font|bezier)-.*|placement|color|width");

  private final TreeNode.Builder tree;

  private XmlTree(SongInput input) {
    super(input);
    this.tree = new TreeNode.Builder(input);
  }

  /** The root element of these bytes, which are the source or a file inside it. */
  public static TreeNode parse(SongInput input, byte[] bytes) {
    XmlTree handler = new XmlTree(input);
    handler.tree.open("", 1);
    handler.read(bytes);
    return handler.tree.close().children().get(0);
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes) {
    tree.open(name, line());
    for (int i = 0; i < attributes.getLength(); i++) {
      if (!LAYOUT.matcher(attributes.getQName(i)).matches()) {
        tree.leaf(("@" + attributes.getQName(i)).intern(), attributes.getValue(i), line());
      }
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    tree.append(new String(text, start, length));
  }

  @Override
  public void endElement(String uri, String local, String name) {
    tree.close();
  }
}
