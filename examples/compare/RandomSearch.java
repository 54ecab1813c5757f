import java.util.SplittableRandom;
import org.cqmohho.Optimizer;
import org.cqmohho.Problem;
import org.cqmohho.SolverSettings;

/** The baseline that every algorithm should beat: points drawn evenly from the bounds. */
public final class RandomSearch implements Optimizer {
    @Override
    public void search(Problem problem, SolverSettings settings, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = new double[problem.variables()];
        double[] f = new double[problem.objectives()];
        double[] g = new double[problem.constraints()];
        while (!settings.cancelWhen().getAsBoolean()) {
            for (int j = 0; j < x.length; j++) {
                x[j] = problem.lower(j) + random.nextDouble() * (problem.upper(j) - problem.lower(j));
            }
            problem.evaluate(x, f, g);
        }
    }
}
