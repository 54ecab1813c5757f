package org.cqmohho.bench.kinds;

import java.util.Arrays;
import java.util.Random;
import org.cqmohho.Problem;
import org.cqmohho.ProblemBuilder;

/** The problems of permutations on which the search was developed. Their functions are not thread-safe. */
public final class OrderProblems {
    private OrderProblems() {}

    /** A round trip through random cities, which lie elsewhere for each objective. */
    public static Problem tour(int cities, int objectives, long seed) {
        Random random = new Random(seed);
        double[][][] distances = new double[objectives][][];
        Arrays.setAll(distances, objective -> Instances.distances(random, cities));
        ProblemBuilder builder = Problem.builder().permutation("tour", cities);
        for (int objective = 0; objective < objectives; objective++) {
            builder.minimize("length " + objective);
        }
        return builder.function((x, f, g) -> {
                    for (int objective = 0; objective < objectives; objective++) {
                        double length = distances[objective][(int) x[cities - 1]][(int) x[0]];
                        for (int place = 1; place < cities; place++) {
                            length += distances[objective][(int) x[place - 1]][(int) x[place]];
                        }
                        f[objective] = length;
                    }
                })
                .build();
    }

    /** The quadratic assignment of departments to rooms: the sum of flow times distance, with a third of the flows used. */
    public static Problem layout(int rooms, long seed) {
        Random random = new Random(seed);
        double[][] distances = Instances.distances(random, rooms);
        double[][] flows = Instances.table(random, rooms, rooms, -20, 10);
        return Problem.builder()
                .permutation("rooms", rooms)
                .minimize("traffic")
                .function((x, f, g) -> {
                    double traffic = 0;
                    for (int one = 0; one < rooms; one++) {
                        for (int other = 0; other < one; other++) {
                            traffic += Math.max(0, flows[one][other]) * distances[(int) x[one]][(int) x[other]];
                        }
                    }
                    f[0] = traffic;
                })
                .build();
    }

    /** The makespan of jobs that pass all machines in one order. */
    public static Problem flowShop(int jobs, int machines, long seed) {
        double[][] times = Instances.table(new Random(seed), jobs, machines, 1, 99);
        int[] free = new int[machines];
        return Problem.builder()
                .permutation("jobs", jobs)
                .minimize("makespan")
                .function((x, f, g) -> {
                    Arrays.fill(free, 0);
                    for (double job : x) {
                        int done = 0;
                        for (int machine = 0; machine < machines; machine++) {
                            done = Math.max(done, free[machine]) + (int) times[(int) job][machine];
                            free[machine] = done;
                        }
                    }
                    f[0] = free[machines - 1];
                })
                .build();
    }
}
