package org.cqmohho.internal.random;

/**
 * SplitMix64 (Steele, Lea and Flood, 2014). Number n is a hash of {@code seed + n * GAMMA}, so a vector kernel of any
 * width can compute a stretch of the same sequence. Allocates nothing. Not thread-safe.
 */
public final class RandomStream {
    public static final long GAMMA = 0x9e3779b97f4a7c15L;
    public static final long FIRST_MULTIPLIER = 0xbf58476d1ce4e5b9L;
    public static final long SECOND_MULTIPLIER = 0x94d049bb133111ebL;

    private long counter;

    public RandomStream() {}

    /** Restarts the stream. Neighbouring seeds give unrelated streams. */
    public void seed(long seed) {
        counter = hash(seed);
    }

    public long nextLong() {
        counter += GAMMA;
        return hash(counter);
    }

    /** Uniform in [0, 1). */
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    /** Uniform in [-1, 1). */
    public double nextSigned() {
        return (nextLong() >> 11) * 0x1p-52;
    }

    /** Uniform in [0, bound), up to a bias of {@code bound / 2^32}. */
    public int nextInt(int bound) {
        return (int) (((nextLong() >>> 32) * bound) >>> 32);
    }

    public boolean nextBoolean() {
        return nextLong() < 0;
    }

    public static long hash(long counter) {
        long bits = (counter ^ (counter >>> 30)) * FIRST_MULTIPLIER;
        bits = (bits ^ (bits >>> 27)) * SECOND_MULTIPLIER;
        return bits ^ (bits >>> 31);
    }
}
