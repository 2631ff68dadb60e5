package drave.files.input;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import drave.season.InvalidInputException;
import drave.season.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/**
 * Walks an XML file element by element in constant memory. A document type, and so any entity, is
 * refused. Every fault is an {@link InvalidInputException} with its line.
 */
public final class XmlCursor implements AutoCloseable {
  private static final long LONGEST_TOKEN_BYTES = 4 * FileLimits.MB;

  private final Notes notes;
  private final CappedStream bytes;
  private final XMLStreamReader xml;
  private int depth;

  /** Opens the file at its root element. */
  public XmlCursor(Input input) {
    notes = new Notes(input.name(), problem -> {});
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    try {
      bytes =
          new CappedStream(
              input.open(),
              LONGEST_TOKEN_BYTES,
              () ->
                  FileLimits.exceeded(
                      input.name(), LONGEST_TOKEN_BYTES / FileLimits.MB, "MB in one tag or text"));
    } catch (IOException e) {
      throw Input.unreadable(input.name(), e);
    }
    try {
      xml = factory.createXMLStreamReader(bytes);
      while (depth == 0) {
        next();
      }
    } catch (XMLStreamException | RuntimeException e) {
      close();
      throw malformed(e, 1);
    }
  }

  /** Pass this to {@link #nextChild} to visit the children of the present element. */
  public int depth() {
    return depth;
  }

  /**
   * Moves to the next child of the element at that depth, past whatever is unread; false at its
   * end.
   */
  public boolean nextChild(int parentDepth) {
    while (depth >= parentDepth) {
      if (next() == XMLStreamConstants.START_ELEMENT && depth == parentDepth + 1) {
        return true;
      }
    }
    return false;
  }

  /** Without its namespace. */
  public String name() {
    return xml.getLocalName();
  }

  /** Empty if the element does not have it. */
  public String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  /** The element's own text; moves to its end. */
  public String text() {
    var text = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      int event = next();
      if (depth == own
          && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
        if (text.append(xml.getText()).length() > FileLimits.CELL_CHARS) {
          throw FileLimits.exceeded(
              notes.source(), FileLimits.CELL_CHARS, "characters in one value");
        }
      }
    }
    return text.toString();
  }

  public int line() {
    return xml.getLocation().getLineNumber();
  }

  /** Reads to the end, so that damage anywhere in the file is found. */
  public void finish() {
    int event;
    do {
      event = next();
    } while (event != XMLStreamConstants.END_DOCUMENT);
  }

  private int next() {
    bytes.renew();
    int event;
    try {
      event = xml.next();
    } catch (XMLStreamException | RuntimeException e) {
      throw malformed(e, line());
    }
    if (event == XMLStreamConstants.DTD || event == XMLStreamConstants.ENTITY_REFERENCE) {
      throw notes.refusal(
          line(),
          "it has a DOCTYPE or an entity, which Drave does not read",
          "send the file as its program wrote it");
    }
    if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > FileLimits.XML_DEPTH) {
      throw FileLimits.exceeded(notes.source(), FileLimits.XML_DEPTH, "levels of nesting");
    }
    return event;
  }

  private InvalidInputException malformed(Exception cause, int line) {
    if (cause instanceof InvalidInputException refusal) {
      return refusal;
    }
    String reason =
        requireNonNullElse(cause.getMessage(), "")
            .lines()
            .findFirst()
            .orElse("")
            .replaceFirst("^java[\\w.]*: ", "");
    return notes.refusal(
        line,
        "its XML is damaged or cut short: " + Spelling.quote(reason),
        "save or copy it again");
  }

  @Override
  public void close() {
    try {
      bytes.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
