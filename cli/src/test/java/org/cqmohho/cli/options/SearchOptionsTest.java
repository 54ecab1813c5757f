package org.cqmohho.cli.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.cqmohho.KernelMode;
import org.cqmohho.Solver;
import org.cqmohho.TestProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class SearchOptionsTest {
    @ParameterizedTest
    @CsvSource({"500ms,500", "2s,2000", "2,2000", "1.5m,90000", "1h,3600000", "3 S,3000"})
    void aTimeLimitHasAUnit(String text, long millis) {
        assertThat(parse("--time-limit", text).timeLimit()).contains(Duration.ofMillis(millis));
    }

    @ParameterizedTest
    @ValueSource(strings = {"20000", "20,000", "20_000", "2e4", "0.2e5"})
    void aCountMayBeGroupedOrHaveAnExponent(String text) {
        assertThat(parse("--evaluations", text).evaluations()).hasValue(20_000);
    }

    @Test
    void theBudgetAndArchiveReachTheSolver() {
        var front =
                apply(parse("--evaluations", "700", "--archive", "3")).build().solve(1);

        assertThat(front.evaluations()).isEqualTo(700);
        assertThat(front.size()).isBetween(1, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --population=0       | --population must be at least 1
            --population=2000000 | --population must be at most 100,000
            --archive=-1         | --archive must be at least 1
            --evaluations=0      | --evaluations must be at least 1
            --evaluations=20.000 | is not a whole number
            --archive=3e9        | is too large
            --time-limit=0s      | is not a time above 0
            --time-limit=2weeks  | is not a time above 0
            --set=chaos          | write KEY=VALUE
            """)
    void aBadValueIsRefusedInTheNameOfItsFlag(String flag, String message) {
        assertThatThrownBy(() -> apply(parse(flag))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"--seed=1,AUTO", "--kernels=VECTOR,VECTOR", "--kernels=SCALAR,SCALAR"})
    void theChoiceOfKernelsIsLeftToTheLibrary(String flag, KernelMode kernels) {
        assertThat(apply(parse(flag)).settings().kernels()).isEqualTo(kernels);
    }

    private static Solver.Builder apply(SearchOptions options) {
        return options.fill(Solver.builder(TestProblems.named("zdt1")));
    }

    private static SearchOptions parse(String... flags) {
        SearchOptions options = new SearchOptions();
        WholeNumbers.register(new CommandLine(options)).parseArgs(flags);
        return options;
    }
}
