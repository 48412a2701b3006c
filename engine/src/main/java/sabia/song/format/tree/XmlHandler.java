package sabia.song.format.tree;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static sabia.song.draft.SongInput.quote;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import sabia.SabiaException;
import sabia.files.TextDecoder;
import sabia.song.draft.SongInput;

/** Reads a user's XML. A DOCTYPE is never fetched, and any declaration of its own is refused. */
public abstract class XmlHandler extends DefaultHandler2 {
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w-]*)");

  private final SongInput input;
  private @Nullable Locator locator;

  protected XmlHandler(SongInput input) {
    this.input = input;
  }

  /** Hands this the elements of these bytes, which are the source or a file inside it. */
  protected final void read(byte[] bytes) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      reader.setProperty("http://xml.org/sax/properties/declaration-handler", this);
      reader.setContentHandler(this);
      reader.setErrorHandler(this);
      reader.setDTDHandler(this);
      reader.parse(new InputSource(new StringReader(decode(input, bytes))));
    } catch (SAXParseException e) {
      throw input.fault(
          e.getLineNumber(), "the XML is broken or cut short; copy or export it again.");
    } catch (SAXException | IOException e) {
      throw input.fault("is broken XML; copy or export it again.");
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's XML parser cannot be made safe", e);
    }
  }

  /** An editor that saves in another encoding leaves the declaration as it was, so Unicode wins. */
  private static String decode(SongInput input, byte[] bytes) {
    Matcher declared =
        ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
    byte[] unicode = bytes;
    if (declared.lookingAt()
        && !declared.group(1).matches("(?i)utf.*|.*ascii|iso-8859-1")
        && Charset.isSupported(declared.group(1))
        && new String(bytes, UTF_8).contains("\ufffd")) {
      unicode = new String(bytes, Charset.forName(declared.group(1))).getBytes(UTF_8);
    }
    return TextDecoder.decode(unicode)
        .orElseThrow(() -> input.fault("has binary data in its XML; copy or export it again."))
        .stripLeading();
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
  }

  @Override
  public void internalEntityDecl(String name, String value) {
    throw refused(name);
  }

  @Override
  public void externalEntityDecl(String name, String publicId, String systemId) {
    throw refused(name);
  }

  @Override
  public void unparsedEntityDecl(String name, String publicId, String systemId, String notation) {
    throw refused(name);
  }

  @Override
  public void skippedEntity(String name) {
    throw refused(name);
  }

  @Override
  public void attributeDecl(String element, String name, String type, String mode, String value) {
    throw input.fault(
        line(), "the DOCTYPE declares attributes, which is not allowed; remove them.");
  }

  private SabiaException refused(String entity) {
    return input.fault(
        line(), "the XML entity " + quote(entity) + " is not allowed; write its text out.");
  }

  protected final int line() {
    return locator == null ? 0 : locator.getLineNumber();
  }
}
