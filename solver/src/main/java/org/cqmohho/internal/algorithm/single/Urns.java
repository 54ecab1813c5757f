package org.cqmohho.internal.algorithm.single;

import java.util.Arrays;
import org.cqmohho.internal.pareto.Points;
import org.cqmohho.internal.random.RandomStream;
import org.cqmohho.internal.space.Space;

/**
 * The distribution of the choices and switches, whose values have no order that a well could follow. Each has an urn of
 * values. Samples draw from it, and the values of the best samples go back in.
 */
final class Urns {
    private static final int URN = 32;

    /** The share of samples in which some choice takes a value from outside its urn. */
    private static final double CHANCE_OF_NOVELTY = 0.15;

    private final Space space;
    private final RandomStream random;
    private final int[] variables;
    private final int[] urns;
    private final int[] drawn;
    private boolean sealed;

    Urns(Space space, RandomStream random, int mostSamples) {
        this.space = space;
        this.random = random;
        int[] found = new int[space.variables()];
        int count = 0;
        for (int variable = 0; variable < found.length; variable++) {
            if (space.kind(variable) == Space.Kind.NOMINAL) {
                found[count++] = variable;
            }
        }
        variables = Arrays.copyOf(found, count);
        urns = new int[count * URN];
        drawn = new int[count * mostSamples];
    }

    int choices() {
        return variables.length;
    }

    /** Fills the urns with the values of a row, and for a share of each with any values. At 0, no other is ever drawn. */
    void begin(Points points, int row, double shareOfAny) {
        sealed = shareOfAny == 0 || variables.length == 0;
        for (int at = 0; at < urns.length; at++) {
            int variable = variables[at / URN];
            urns[at] = random.nextDouble() < shareOfAny ? anyValue(variable) : (int) space.value(points, row, variable);
        }
    }

    /** Draws the choices of a sample into a row. */
    void place(int sample, Points points, int row) {
        int at = sample * variables.length;
        for (int choice = 0; choice < variables.length; choice++) {
            drawn[at + choice] = urns[choice * URN + random.nextInt(URN)];
        }
        if (!sealed && random.nextDouble() < CHANCE_OF_NOVELTY) {
            int choice = random.nextInt(variables.length);
            drawn[at + choice] = anyValue(variables[choice]);
        }
        for (int choice = 0; choice < variables.length; choice++) {
            points.setVariable(row, variables[choice], drawn[at + choice]);
        }
    }

    /** The best quarter of the samples put their values in, the very best twice. */
    void learn(int[] ranks, int samples) {
        int elite = Math.min(URN / 4, (samples + 3) / 4);
        for (int sample = 0; sample < samples; sample++) {
            for (int copies = ranks[sample] == 0 ? 2 : ranks[sample] < elite ? 1 : 0; copies > 0; copies--) {
                for (int choice = 0; choice < variables.length; choice++) {
                    urns[choice * URN + random.nextInt(URN)] = drawn[sample * variables.length + choice];
                }
            }
        }
    }

    private int anyValue(int variable) {
        return (int) space.bounds().lower(variable) + random.nextInt((int) space.levels(variable));
    }
}
