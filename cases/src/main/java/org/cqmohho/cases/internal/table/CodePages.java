package org.cqmohho.cases.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.text.Wording;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Works out the code page of text that is not Unicode. juniversalchardet knows the other scripts, but calls every Latin
 * page windows-1252, so those are told apart by whose alphabet the letters spell.
 */
public final class CodePages {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int LETTERS_FOR_CERTAINTY = 4;
    private static final String PUNCTUATION = "\u00a0€£°–—‘’“”„…·«»´ºª×µ©®";
    private static final Pattern UTF8_LETTER =
            Pattern.compile("[\u00c2-\u00df][\u0080-\u00bf]|[\u00e0-\u00ef][\u0080-\u00bf]{2}");

    /** The letters beyond ASCII of the languages that each page serves. Of equal fits, the first wins. */
    private static final List<Alphabet> ALPHABETS = List.of(
            new Alphabet("windows-1252", "àâæçéèêëîïôœùûüÿ"),
            new Alphabet("windows-1252", "äöüßéèåæø"),
            new Alphabet("windows-1252", "áéíñóúü¿¡àèòïç"),
            new Alphabet("windows-1252", "áâãàçéêíóôõúü"),
            new Alphabet("windows-1252", "àèéìòù"),
            new Alphabet("windows-1254", "çğıİöşüâîû"),
            new Alphabet("windows-1252", "áæðéíóöúýþø"),
            new Alphabet("windows-1250", "ąćęłńóśźż"),
            new Alphabet("windows-1250", "áäčďéěíĺľňóôŕřšťúůýž"),
            new Alphabet("windows-1250", "áéíóöőúüű"),
            new Alphabet("windows-1250", "ăâîşţ"),
            new Alphabet("windows-1250", "čćđšž"),
            new Alphabet("windows-1257", "ąčęėįšųūž"),
            new Alphabet("windows-1257", "āčēģīķļņšūž"),
            new Alphabet("windows-1257", "äõöüšž"));

    private CodePages() {}

    /** Takes Java's names, Python's (utf-8-sig, latin-1, mac_roman) and a bare Windows number. Null if unknown. */
    public static @Nullable Charset named(String name) {
        String key = CellText.key(name);
        for (String spelling : List.of(name, key, "windows-" + key, "x-" + key, key.replace("utf8sig", "utf8"))) {
            try {
                return Charset.forName(spelling);
            } catch (IllegalArgumentException unknown) {
                // The next spelling may be known.
            }
        }
        return null;
    }

    static Charset guess(Path file, Findings findings) {
        return guess(file.toString(), wordsBeyondAscii(file), findings);
    }

    /**
     * Returns the likeliest page, with a warning unless it is certain, or refuses where none is likely.
     *
     * @param raw cells that hold a byte above 127, one to a line, with a char for each byte
     */
    public static Charset guess(String file, String raw, Findings findings) {
        byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
        refuseDamagedUtf8(file, raw, bytes);
        List<Fit> fits = ALPHABETS.stream()
                .map(alphabet -> alphabet.fit(bytes))
                .sorted(Comparator.comparingLong(Fit::strangers))
                .toList();
        boolean latin = isLatin(raw, fits.get(0));
        Charset charset = latin ? fits.get(0).charset() : detect(bytes);
        if (charset == null) {
            throw new BadInputException(file + ": not UTF-8, and its code page is unclear. Name it with --encoding"
                    + " (such as windows-1251, GBK or Shift_JIS), or save the file as UTF-8.");
        }
        String sample = Wording.some(
                new String(bytes, charset).lines().distinct().limit(3).toList(), 3);
        if (latin && isCertain(fits)) {
            findings.note(file + " read as " + charset.name() + " (" + sample + ")");
        } else {
            findings.warn(file + ": not UTF-8, so read as " + charset.name() + ", which gives " + sample
                    + ". If that is misspelt, name the code page with --encoding.");
        }
        return charset;
    }

    /** Returns the cells that hold a byte above 127, one to a line, with a char for each byte. */
    private static String wordsBeyondAscii(Path file) {
        StringBuilder sample = new StringBuilder();
        StringBuilder word = new StringBuilder();
        try (BufferedReader reader = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            boolean beyondAscii = false;
            for (int c = 0; c >= 0 && sample.length() < SAMPLE_BYTES; ) {
                c = reader.read();
                if (c >= ' ' && ",;\"".indexOf(c) < 0 && word.length() < SAMPLE_BYTES) {
                    word.append((char) c);
                    beyondAscii |= c > 127;
                } else {
                    sample.append(beyondAscii ? word.append('\n') : "");
                    word.setLength(0);
                    beyondAscii = false;
                }
            }
        } catch (IOException failure) {
            throw InputFile.unreadable(file, failure);
        }
        return sample.toString();
    }

    /** A UTF-8 file with a few stray bytes has no right code page: any would garble the rest. */
    private static void refuseDamagedUtf8(String file, String raw, byte[] bytes) {
        List<String> damaged = new ArrayList<>();
        long strays = 0;
        for (String word : new String(bytes, StandardCharsets.UTF_8).lines().toList()) {
            if (word.indexOf('\ufffd') >= 0) {
                damaged.add(word);
                strays += word.chars().filter(c -> c == '\ufffd').count();
            }
        }
        if (strays > 0 && UTF8_LETTER.matcher(raw).results().count() >= 2 * strays) {
            throw new BadInputException(file + ": mixes UTF-8 with another encoding, in " + Wording.some(damaged, 3)
                    + ". Type those letters again and save it as UTF-8, or name the code page with --encoding.");
        }
    }

    /** In Latin script, accented letters are the lesser part of the words that hold them. */
    private static boolean isLatin(String raw, Fit best) {
        long high = raw.chars().filter(c -> c > 127).count();
        long ascii = raw.chars().filter(c -> c < 128 && Character.isLetter(c)).count();
        boolean allLetters = best.text().chars().allMatch(c -> c < 128 || Character.isLetter(c) || isPunctuation(c));
        return allLetters ? high <= 2 * ascii || high == 1 : 2 * high <= ascii && best.strangers() * 10 <= high;
    }

    private static boolean isCertain(List<Fit> fits) {
        Fit best = fits.get(0);
        long letters = best.text().chars().filter(c -> c > 127).distinct().count();
        return best.strangers() == 0
                && letters >= LETTERS_FOR_CERTAINTY
                && fits.stream()
                        .allMatch(fit -> fit.strangers() > 0 || fit.text().equals(best.text()));
    }

    private static @Nullable Charset detect(byte[] bytes) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        if (name == null || !Charset.isSupported(name) || name.equalsIgnoreCase("windows-1252")) {
            return null;
        }
        return Charset.forName(name);
    }

    private static boolean isPunctuation(int c) {
        return PUNCTUATION.indexOf(c) >= 0;
    }

    private record Alphabet(String page, String letters) {
        Fit fit(byte[] bytes) {
            Charset charset = Charset.forName(page);
            String text = new String(bytes, charset);
            return new Fit(charset, text, text.chars().filter(this::isStranger).count());
        }

        private boolean isStranger(int c) {
            return c > 127
                    && !isPunctuation(c)
                    && letters.indexOf(c) < 0
                    && letters.indexOf(Character.toLowerCase(c)) < 0;
        }
    }

    /** The sample as one page spells it, and how many of its characters the alphabet lacks. */
    private record Fit(Charset charset, String text, long strangers) {}
}
