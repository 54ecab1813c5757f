package org.cqmohho.cli.optimize;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cqmohho.cli.optimize.log.CsvCells;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.tune.Estimate;
import org.cqmohho.tune.TunedPoint;

/** front.csv of a program: objectives, variables, constraints and other keys, and after them any intervals and gains. */
final class FrontFile {
    private static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN, Double.NaN, 0);

    private final ProgramResult result;
    private final ProgramProblem problem;
    private final boolean noisy;
    private final boolean hasDefault;

    FrontFile(ProgramResult result) {
        this.result = result;
        problem = result.problem();
        noisy = problem.tuning().isNoisy();
        hasDefault = problem.tuning().defaultPoint().isPresent();
    }

    void writeTo(Writer out) throws IOException {
        List<String> extras = ProgramResult.extrasOf(result.front());
        List<String> names =
                new ArrayList<>(Stream.of(problem.objectives(), problem.variables(), problem.constraints(), extras)
                        .flatMap(List::stream)
                        .toList());
        ownNames().forEach(name -> names.add(CsvCells.unlike(names, name)));
        out.write(CsvCells.header(problem, names));
        for (int row = 0; row < result.front().size(); row++) {
            Evaluated point = result.front().get(row);
            List<String> cells = new ArrayList<>(CsvCells.ofNumbers(point.f()));
            cells.addAll(CsvCells.ofPoint(problem, point.x()));
            cells.addAll(CsvCells.ofNumbers(point.g()));
            extras.forEach(name -> cells.add(CsvCells.of(point.extras().get(name))));
            cells.addAll(CsvCells.ofNumbers(ownValues(result.tuned().front().get(row))));
            out.write(CsvCells.line(cells));
        }
    }

    private List<String> ownNames() {
        List<String> names = new ArrayList<>();
        for (String objective : problem.objectives()) {
            columns("_low", "_high", "_gain", "_gain_low", "_gain_high").forEach(end -> names.add(objective + end));
        }
        names.addAll(noisy ? List.of("repeats") : List.of());
        return names;
    }

    private double[] ownValues(TunedPoint point) {
        List<Double> values = new ArrayList<>();
        for (int objective = 0; objective < problem.objectives().size(); objective++) {
            Estimate own = point.objectives().get(objective);
            Estimate gain = point.gains().isEmpty()
                    ? UNKNOWN
                    : point.gains().get(objective).amount();
            values.addAll(columns(own.low(), own.high(), gain.value(), gain.low(), gain.high()));
        }
        values.addAll(noisy ? List.of((double) point.objectives().get(0).repeats()) : List.of());
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Those of an objective's own columns that this problem has. */
    private <T> List<T> columns(T low, T high, T gain, T gainLow, T gainHigh) {
        if (noisy) {
            return hasDefault ? List.of(low, high, gain, gainLow, gainHigh) : List.of(low, high);
        }
        return hasDefault ? List.of(gain) : List.of();
    }
}
