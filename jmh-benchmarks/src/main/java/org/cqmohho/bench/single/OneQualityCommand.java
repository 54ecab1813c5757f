package org.cqmohho.bench.single;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.LongConsumer;
import org.cqmohho.KernelMode;
import org.cqmohho.bench.functions.Classic;
import org.cqmohho.bench.functions.Family;
import org.cqmohho.bench.functions.HeldOut;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Counts evaluations and no time, so its figures are the same on any machine. */
@Command(name = "one-quality", description = "The share of targets met for one objective, beside CMA-ES and DE.")
public final class OneQualityCommand implements Callable<Integer> {
    /** DE's two classic settings: for separable functions, and for others. */
    private static final List<Runner> PEERS =
            List.of(new CommonsCmaEs(false), new MoeaDe(30, 0.1, 0.5), new MoeaDe(50, 0.9, 0.5));

    @Option(names = "--held-out", description = "The families that nothing was tuned on, instead of the classic ones.")
    boolean heldOut;

    @Option(names = "--variables", split = ",", description = "Default: 5,10,20.")
    List<Integer> sizes = List.of(5, 10, 20);

    @Option(names = "--budget", description = "Evaluations for each variable. Default: 3000.")
    int budget = 3000;

    @Option(names = "--runs", description = "Functions drawn for each family and size. Default: 5.")
    int runs = 5;

    @Override
    public Integer call() {
        System.out.printf(
                "The share of the targets 100, 10 ... 1e-8 met in %d evaluations a variable, with %s variables.%n%n",
                budget, sizes);
        System.out.println("| family | cqmohho | CMA-ES | DE | the better at each size |\n|---|---:|---:|---:|---:|");
        List<Family> families = List.of(heldOut ? HeldOut.values() : Classic.values());
        double[] means = new double[4];
        for (Family family : families) {
            double[] shares = shares(family);
            print(family.id(), shares);
            for (int column = 0; column < means.length; column++) {
                means[column] += shares[column] / families.size();
            }
        }
        print("mean", means);
        return 0;
    }

    private double[] shares(Family family) {
        double[] shares = new double[4];
        for (int variables : sizes) {
            double cmaEs = share(PEERS.get(0), family, variables);
            double de = Math.max(share(PEERS.get(1), family, variables), share(PEERS.get(2), family, variables));
            shares[0] += share(new Runner.Ours(KernelMode.SCALAR), family, variables) / sizes.size();
            shares[1] += cmaEs / sizes.size();
            shares[2] += de / sizes.size();
            shares[3] += Math.max(cmaEs, de) / sizes.size();
        }
        return shares;
    }

    private double share(Runner runner, Family family, int variables) {
        Trial trial = new Trial(variables, (long) budget * variables);
        LongConsumer run = runner.prepare(trial);
        double sum = 0;
        for (int seed = 1; seed <= runs; seed++) {
            trial.begin(family.instance(variables, 1000L * variables + seed));
            run.accept(seed);
            sum += trial.share();
        }
        return sum / runs;
    }

    private static void print(String name, double[] shares) {
        System.out.printf("| %s | %.2f | %.2f | %.2f | %.2f |%n", name, shares[0], shares[1], shares[2], shares[3]);
    }
}
