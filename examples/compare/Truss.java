import java.util.function.Supplier;
import org.cqmohho.Problem;

/** Two bars carry a load of 100 kN from supports 4 m and 1 m to either side. Less material means more stress. */
public final class Truss implements Supplier<Problem> {
    private static final double MOST_STRESS = 1e5;

    @Override
    public Problem get() {
        return Problem.builder()
                .real("long_area", 1e-5, 0.01)
                .real("short_area", 1e-5, 0.01)
                .real("depth", 1, 3)
                .minimize("volume")
                .minimize("stress")
                .constraint("overstress")
                .function(Truss::evaluate)
                .build();
    }

    private static void evaluate(double[] x, double[] f, double[] g) {
        double depth = x[2];
        double longBar = Math.hypot(4, depth);
        double shortBar = Math.hypot(1, depth);
        f[0] = x[0] * longBar + x[1] * shortBar;
        f[1] = Math.max(20 * longBar / (depth * x[0]), 80 * shortBar / (depth * x[1]));
        g[0] = f[1] - MOST_STRESS;
    }
}
