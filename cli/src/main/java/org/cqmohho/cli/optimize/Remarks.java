package org.cqmohho.cli.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cli.optimize.problem.Evaluated;
import org.cqmohho.cli.optimize.problem.ProgramProblem;
import org.cqmohho.tune.Estimate;
import org.cqmohho.tune.Gain;
import org.cqmohho.tune.TunedPoint;
import org.cqmohho.tune.TuningResult;

/** Sentences on how far a result can be trusted, and on its gain over the default. */
final class Remarks {
    private final ProgramResult result;
    private final ProgramProblem problem;
    private final TuningResult tuned;
    private final List<String> sentences = new ArrayList<>();

    private Remarks(ProgramResult result) {
        this.result = result;
        problem = result.problem();
        tuned = result.tuned();
    }

    static List<String> on(ProgramResult result) {
        Remarks remarks = new Remarks(result);
        if (!result.front().isEmpty()) {
            remarks.write();
        }
        return remarks.sentences;
    }

    private void write() {
        for (int objective = 0; objective < problem.objectives().size(); objective++) {
            TunedPoint best = best(objective);
            addEstimate(best, objective);
            addGain(best, objective);
        }
        addDefaultsFault();
        if (!problem.tuning().isNoisy()) {
            sentences.add("Each point was measured once. If values vary from run to run, add \"noisy\": true.");
        } else if (!tuned.confirmed()) {
            sentences.add("No feasible point has been measured afresh, so these values flatter it and have no interval."
                    + " Go on with --resume, and a larger budget if this one is spent.");
        } else if (tuned.ending() == TuningResult.Ending.TARGET
                && result.front().stream().noneMatch(point -> problem.tuning().meetsTargets(point.f()))) {
            sentences.add("The fresh measurements fall short of \"stop\". Remove the key and --resume to search on.");
        }
    }

    private void addEstimate(TunedPoint point, int objective) {
        Estimate estimate = point.objectives().get(objective);
        double width = estimate.high() - estimate.low();
        if (estimate.hasInterval()) {
            sentences.add("Measured afresh " + Figures.count(estimate.repeats(), "time") + ", " + subject(objective)
                    + " has a mean " + name(objective) + " of " + ModelFigures.of(estimate.value(), width)
                    + ", between " + ModelFigures.of(estimate.low(), width) + " and "
                    + ModelFigures.of(estimate.high(), width) + " (95% interval).");
        } else if (tuned.confirmed()) {
            sentences.add("One fresh measurement gives " + name(objective) + " no interval. Raise the budget.");
        }
    }

    private void addGain(TunedPoint point, int objective) {
        if (isDefault(point.x())) {
            sentences.add(
                    "No point was found with " + better(objective) + " " + name(objective) + " than the default.");
        } else if (!point.gains().isEmpty()) {
            Gain gain = point.gains().get(objective);
            Estimate size = gain.share().orElse(gain.amount());
            DoubleFunction<String> spelled =
                    gain.share().isPresent() ? Remarks::percent : value -> ModelFigures.of(Math.abs(value), 0);
            if (size.hasInterval() || !problem.tuning().isNoisy()) {
                sentences.add(
                        gainSentence(size, spelled, objective, gain.share().isPresent() && seeksSpeed(objective)));
            }
        }
    }

    private String gainSentence(Estimate size, DoubleFunction<String> spelled, int objective, boolean isShareOfSpeed) {
        String subject = "T" + subject(objective).substring(1);
        if (size.low() <= 0 && size.high() >= 0) {
            return subject + " cannot be told from the default: it has between " + spelled.apply(size.low()) + " "
                    + worse(objective) + " and " + spelled.apply(size.high()) + " " + better(objective) + " "
                    + name(objective) + ". A larger budget may tell them apart.";
        }
        boolean loses = size.value() < 0;
        String range = size.hasInterval()
                ? ", between " + spelled.apply(loses ? size.high() : size.low()) + " and "
                        + spelled.apply(loses ? size.low() : size.high())
                : "";
        boolean keep = loses && problem.objectives().size() == 1 && isDefaultFeasible();
        String amount = spelled.apply(size.value());
        String change = (loses ? worse(objective) : better(objective)) + " " + name(objective);
        String claim = isShareOfSpeed
                ? " is " + amount + (loses ? " slower" : " faster") + " than today" + range + ", by its "
                        + name(objective)
                : " has " + amount + " " + change + " than the default" + range;
        return subject + claim + (keep ? ". Keep the default." : ".");
    }

    private boolean seeksSpeed(int objective) {
        return problem.jmh()
                .filter(benchmark -> benchmark.senseOfSpeed(name(objective)) == problem.sign(objective))
                .isPresent();
    }

    private void addDefaultsFault() {
        if (result.baseline().isPresent() && !isDefaultFeasible()) {
            sentences.add(
                    "The default breaks " + result.broken(result.baseline().get()) + ".");
        } else if (result.baseline().isEmpty()) {
            result.all().stream()
                    .filter(point -> point.hasFailed() && isDefault(point.x()))
                    .findFirst()
                    .ifPresent(point -> sentences.add("The default failed, so there is no gain to give."));
        }
    }

    private boolean isDefaultFeasible() {
        return result.baseline().filter(Evaluated::isFeasible).isPresent();
    }

    private boolean isDefault(double[] x) {
        return problem.tuning()
                .defaultPoint()
                .filter(today -> Arrays.equals(today, x))
                .isPresent();
    }

    private TunedPoint best(int objective) {
        return tuned.front().stream()
                .min(Comparator.comparingDouble(point -> problem.sign(objective)
                        * point.objectives().get(objective).value()))
                .orElseThrow();
    }

    private String subject(int objective) {
        return problem.objectives().size() == 1 ? "the best point" : "the point that is best in " + name(objective);
    }

    private String name(int objective) {
        return problem.objectives().get(objective);
    }

    private String better(int objective) {
        return problem.sign(objective) > 0 ? "less" : "more";
    }

    private String worse(int objective) {
        return problem.sign(objective) > 0 ? "more" : "less";
    }

    private static String percent(double share) {
        double size = Math.abs(100 * share);
        return String.format(Locale.ROOT, size < 1 ? "%.2f%%" : "%.1f%%", size);
    }
}
