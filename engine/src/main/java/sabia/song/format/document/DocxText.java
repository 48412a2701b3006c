package sabia.song.format.document;

import java.util.Set;
import org.xml.sax.Attributes;
import sabia.song.draft.SongInput;
import sabia.song.format.tree.XmlHandler;

/** The text of a Word document's body, as it reads with every tracked change accepted. */
final class DocxText extends XmlHandler {
  /** Tab stops, the second copy of a text box, a reading aid, and text that was moved away. */
  private static final Set<String> NOT_TEXT = Set.of("pPr", "Fallback", "rt", "moveFrom");

  private static final int MAX_DEPTH = 100;

  private final SongInput input;
  private final StringBuilder text = new StringBuilder();
  private int depth;
  private int skipped;
  private boolean inText;

  private DocxText(SongInput input) {
    super(input);
    this.input = input;
  }

  static String of(SongInput input, byte[] xml) {
    DocxText handler = new DocxText(input);
    handler.read(xml);
    return handler.text.toString();
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes) {
    if (++depth > MAX_DEPTH) {
      throw input.fault("nests over " + MAX_DEPTH + " deep; save the lyric as plain text.");
    }
    String element = unprefixed(name);
    skipped += NOT_TEXT.contains(element) ? 1 : 0;
    inText = element.equals("t");
    append(
        switch (element) {
          case "br", "cr" -> "\n";
          case "tab" -> "\t";
          case "noBreakHyphen" -> "-";
          default -> "";
        });
  }

  @Override
  public void characters(char[] letters, int start, int length) {
    append(inText ? new String(letters, start, length) : "");
  }

  @Override
  public void endElement(String uri, String local, String name) {
    depth--;
    inText = false;
    append(unprefixed(name).equals("p") ? "\n" : "");
    skipped -= NOT_TEXT.contains(unprefixed(name)) ? 1 : 0;
  }

  private void append(String more) {
    text.append(skipped == 0 ? more : "");
  }

  private static String unprefixed(String name) {
    return name.substring(name.indexOf(':') + 1);
  }
}
