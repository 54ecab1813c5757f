package org.cqmohho.cli.study.summary;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/**
 * The preamble that lets any engine compile names beyond ASCII. A letter that the engine or its font lacks gets a
 * stand-in: the mathematical form of a Greek one, and otherwise its code point.
 */
final class LatexLetters {
    private static final String DEFINITION = """
            % lualatex and xelatex set these letters in full where a font below is installed.
            \\usepackage{iftex}
            \\ifPDFTeX
              \\usepackage[T1]{fontenc}
              \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}
              \\newcommand\\standin[3]{\\ifcsname u8:\\detokenize{#1}\\endcsname\\else\\DeclareUnicodeCharacter{#2}{#3}\\fi}
            \\else
              \\usepackage{fontspec}
              \\IfFontExistsTF{DejaVu Serif}{\\setmainfont{DejaVu Serif}}{}
              \\IfFontExistsTF{Noto Serif CJK SC}{\\newfontfamily\\widefont{Noto Serif CJK SC}}{\\let\\widefont\\relax}
              \\newcommand\\standin[3]{\\catcode"#2=\\active\\begingroup\\lccode`\\~="#2\\lowercase{\\endgroup\\protected\\def~}%
                {\\iffontchar\\font"#2 \\char"#2 \\else{\\widefont\\iffontchar\\font"#2 \\char"#2 \\else#3\\fi}\\fi}}
            \\fi
            """;
    /** From alpha to omega, in the order of Unicode. Those that look Latin have no command. */
    private static final List<String> SMALL =
            List.of(("\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta"
                            + " \\iota \\kappa \\lambda \\mu \\nu \\xi o \\pi \\rho \\varsigma \\sigma \\tau \\upsilon \\varphi"
                            + " \\chi \\psi \\omega")
                    .split(" ", -1));

    private static final List<String> CAPITAL = List.of(
            "A B \\Gamma \\Delta E Z H \\Theta I K \\Lambda M N \\Xi O \\Pi P \\Sigma \\Sigma T \\Upsilon \\Phi X \\Psi \\Omega"
                    .split(" ", -1));

    private LatexLetters() {}

    /** Returns nothing for a text in ASCII. */
    static String preambleFor(String text) {
        StringBuilder lines = new StringBuilder();
        text.codePoints()
                .filter(letter -> letter > 127)
                .distinct()
                .sorted()
                .forEach(letter -> lines.append(
                        String.format(Locale.ROOT, "\\standin{%c}{%04X}{%s}\n", letter, letter, standIn(letter))));
        return lines.isEmpty() ? "" : DEFINITION + lines;
    }

    private static String standIn(int letter) {
        int bare = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD)
                .codePointAt(0);
        if (bare >= 'α' && bare <= 'ω') {
            return "\\ensuremath{" + SMALL.get(bare - 'α') + "}";
        }
        if (bare >= 'Α' && bare <= 'Ω') {
            return "\\ensuremath{\\mathrm{" + CAPITAL.get(bare - 'Α') + "}}";
        }
        return bare < 128 && Character.isLetter(bare)
                ? Character.toString(bare)
                : String.format(Locale.ROOT, "{[U+%04X]}", letter);
    }
}
