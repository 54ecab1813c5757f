package org.cqmohho.cases.internal.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Steps through the elements of an XML stream by their local names. It reads no DTD, and so loads no entity. */
public final class XmlCursor {
    private final XMLStreamReader reader;
    private int depth;

    /** Starts at the root element. */
    public XmlCursor(InputStream stream) throws XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        reader = factory.createXMLStreamReader(stream);
        if (!nextWithin(0)) {
            throw new XMLStreamException("no element");
        }
    }

    /** Returns the depth of the element that has just started. The root's is 1. */
    public int depth() {
        return depth;
    }

    public String name() {
        return reader.getLocalName();
    }

    public boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    /** Returns the attribute with this local name, or empty. */
    public String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    /** Moves to the next element anywhere inside the open one at this depth, or returns false at that one's end. */
    public boolean nextWithin(int outer) throws XMLStreamException {
        while (depth >= outer && reader.hasNext()) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** As {@link #nextWithin}, but only to elements of this name. */
    public boolean next(String name, int outer) throws XMLStreamException {
        while (nextWithin(outer)) {
            if (is(name)) {
                return true;
            }
        }
        return false;
    }

    /** Returns all text in the element that has just started, and moves to its end. */
    public String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = step();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw new XMLStreamException("an entity", reader.getLocation());
            }
        }
        return text.toString();
    }

    private int step() throws XMLStreamException {
        int event = reader.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        return event;
    }
}
