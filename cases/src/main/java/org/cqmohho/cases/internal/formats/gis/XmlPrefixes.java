package org.cqmohho.cases.internal.formats.gis;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cqmohho.cases.internal.table.InputFile;

/** Declares the namespace prefixes that a document uses without declaring them, as ArcMap's KML does with xsi. */
final class XmlPrefixes {
    private static final Pattern USED =
            Pattern.compile("<([A-Za-z]\\w{0,30}+):|\\s([A-Za-z]\\w{0,30}+):\\w{1,60}+\\s?=\\s?[\"']");
    private static final int MOST = 100;

    private XmlPrefixes() {}

    /** Returns the document with each prefix declared in its element {@code root}, and its lines as they were. */
    static byte[] declared(byte[] document, String root) {
        // ISO 8859-1 keeps every byte of any encoding that spells the markup in ASCII.
        Charset charset = InputFile.startsWith(document, 0xFF, 0xFE)
                ? StandardCharsets.UTF_16LE
                : InputFile.startsWith(document, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : StandardCharsets.ISO_8859_1;
        String text = new String(document, charset);
        Matcher tag = Pattern.compile("<(?:\\w{1,30}+:)?" + root + "((?:\\s[^<>]*+)?)>")
                .matcher(text);
        if (!tag.find()) {
            return document;
        }
        Set<String> seen = new HashSet<>(List.of("xml", "xmlns"));
        String attributes = tag.group(1).replaceAll("\\s", "");
        StringBuilder missing = new StringBuilder();
        for (Matcher use = USED.matcher(text); seen.size() < MOST && use.find(); ) {
            String prefix = use.group(use.group(1) == null ? 2 : 1);
            if (seen.add(prefix) && !attributes.contains("xmlns:" + prefix + "=")) {
                missing.append(" xmlns:")
                        .append(prefix)
                        .append("='urn:")
                        .append(prefix)
                        .append('\'');
            }
        }
        return missing.isEmpty()
                ? document
                : (text.substring(0, tag.start(1)) + missing + text.substring(tag.start(1))).getBytes(charset);
    }
}
