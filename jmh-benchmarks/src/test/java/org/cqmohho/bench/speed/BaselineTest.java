package org.cqmohho.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cqmohho.bench.speed.Baseline.Machine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BaselineTest {
    @Test
    void aBaselineIsStrictOnlyWhereItWasMeasured(@TempDir Path shared, @TempDir Path local) throws IOException {
        Machine measured = new Machine(256, 17, "one");
        Machine wider = new Machine(512, 17, "one");
        Files.writeString(shared.resolve(measured.fileName()), "loop = 4");

        assertThat(Baseline.find(measured, shared, local).margin()).isLessThan(2);
        assertThat(Baseline.find(wider, shared, local).isOwn()).isFalse();
        assertThat(Baseline.find(new Machine(256, 17, "another"), shared, local).margin())
                .isEqualTo(3.5);
        assertThat(Baseline.find(new Machine(128, 25, "one"), shared, local).margin())
                .isEqualTo(7);

        Files.writeString(local.resolve(wider.fileName()), "loop = 3");
        Baseline own = Baseline.find(wider, shared, local);
        assertThat(own.margin()).isLessThan(2);
        assertThat(own.costOf("loop")).isEqualTo(3);
        assertThat(own.costOf("new loop")).isNaN();
    }

    @Test
    void aLoopOfTwoSpeedsPassesAtEitherAndFailsAtTwiceTheFaster(@TempDir Path folder) throws IOException {
        Machine machine = new Machine(256, 17, "one");
        List<Baseline> runs = new ArrayList<>();
        for (double cost : new double[] {46, 29, 46, 45}) {
            Baseline.write(folder, machine, Map.of("loop", cost));
            runs.add(Baseline.find(machine, folder, folder));
        }

        assertThat(Baseline.STRICT_MARGIN * Baseline.middleCost(runs, "loop")).isStrictlyBetween(46.0, 2 * 29.0);
    }
}
