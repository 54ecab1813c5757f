package org.cqmohho.cli.study.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LatexTest {
    @Test
    void everyLetterBeyondAsciiHasAStandInBeforeTheDocumentBegins() {
        assertThat(Latex.of(List.of("ήΩ 北 ệ"), List.of()))
                .containsSubsequence(
                        "\\standin{Ω}{03A9}{\\ensuremath{\\mathrm{\\Omega}}}",
                        "\\standin{ή}{03AE}{\\ensuremath{\\eta}}",
                        "\\standin{ệ}{1EC7}{e}",
                        "\\standin{北}{5317}{{[U+5317]}}",
                        "\\begin{document}",
                        "ήΩ 北 ệ");
    }

    @Test
    void asciiNeedsNoFurtherPackage() {
        assertThat(Latex.of(List.of("[a]"), List.of())).contains("{[}a]").doesNotContain("iftex");
    }
}
