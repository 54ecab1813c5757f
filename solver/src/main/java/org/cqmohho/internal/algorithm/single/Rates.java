package org.cqmohho.internal.algorithm.single;

/**
 * The weights of the ranks and the rates of learning, for one size of generation. They follow Akimoto and Hansen
 * (2020), Diagonal acceleration for covariance matrix adaptation evolution strategies.
 */
final class Rates {
    /** How fast a shape learns from the mean's path (c1) and the ranked samples (c mu), and that path itself (cc). */
    static final class Learning {
        double fromPath;
        double fromSamples;
        double ofPath;
    }

    // Mirrored pairs are less noisy than the paper's single samples, so a small generation can learn faster.
    private static final double PATH_BOOST = 1.5;
    private static final double SAMPLES_THAT_DOUBLE_THE_RATE = 15;

    /** A large generation is there for a rugged function, whose noise would warp a shape that learns faster. */
    private static final double FASTEST = 0.25;

    private static final double SIZE_DAMPING = 0.85;

    final Learning diagonal = new Learning();
    final Learning full = new Learning();

    /** By rank. Those of the better half add up to 1, and the others are negative. */
    final double[] weights;

    /** Scales a weighted mean of mirrored draws to unit variance, where selection is blind. */
    double pathScale;

    // The rate of the path that steers the step size (c sigma), and how strongly it steers (c sigma / d sigma).
    double ofSizePath;
    double ofSize;

    private final int variables;
    private int samples;

    Rates(int variables, int mostSamples) {
        this.variables = variables;
        weights = new double[mostSamples];
    }

    int samples() {
        return samples;
    }

    void setSamples(int samples) {
        if (samples == this.samples) {
            return;
        }
        this.samples = samples;
        double mass = weighRanks();
        pathScale = Math.sqrt(mass / (1 - (mass - 1) / (samples - 1)));
        ofSizePath = (mass + 2) / (variables + mass + 5);
        ofSize = SIZE_DAMPING
                * ofSizePath
                / (1 + ofSizePath + 2 * Math.max(0, Math.sqrt((mass - 1) / (variables + 1)) - 1));
        setLearning(diagonal, 1, mass, 1, 1);
        setLearning(full, (variables + 1) / 2.0, mass, PATH_BOOST, 1 + SAMPLES_THAT_DOUBLE_THE_RATE / samples);
    }

    /** Returns how many samples of equal weight the better half is worth (mu eff). */
    private double weighRanks() {
        double positive = 0;
        double negative = 0;
        for (int rank = 0; rank < samples; rank++) {
            weights[rank] = StrictMath.log((samples + 1) / (2.0 * (rank + 1)));
            positive += Math.max(0, weights[rank]);
            negative -= Math.min(0, weights[rank]);
        }
        double squares = 0;
        for (int rank = 0; rank < samples; rank++) {
            weights[rank] /= weights[rank] > 0 ? positive : negative;
            squares += weights[rank] > 0 ? weights[rank] * weights[rank] : 0;
        }
        return 1 / squares;
    }

    private void setLearning(
            Learning learning, double entriesPerVariable, double mass, double pathBoost, double sampleBoost) {
        double root = Math.sqrt(variables + 1);
        double base = 1 / (2 * (entriesPerVariable + 1) * root * Math.sqrt(root) + mass / 2);
        learning.fromPath = pathBoost * base;
        learning.fromSamples =
                Math.min(FASTEST, sampleBoost * base * (mass + 1 / mass - 2 + samples / (2.0 * samples + 10)));
        learning.ofPath = Math.min(1, Math.sqrt(mass * base));
    }
}
