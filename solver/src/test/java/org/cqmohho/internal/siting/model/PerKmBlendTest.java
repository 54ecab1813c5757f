package org.cqmohho.internal.siting.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.SplittableRandom;
import org.cqmohho.internal.simd.siting.SitingTiles;
import org.cqmohho.internal.siting.compile.ListedModel;
import org.junit.jupiter.api.Test;

/** A sum kept as a factor of each demand must act as its column of terms does. */
class PerKmBlendTest {
    private static final int CENTERS = 7;
    private static final int DEMANDS = 150;
    private static final int GOAL = 0;

    private final double[] perKm = new double[DEMANDS];

    @Test
    void termsAreTheSameAndBlendsJustBelowThem() {
        ListedModel listed = draw(new SplittableRandom(1));
        FlatModel columns = flat(listed);
        FlatModel factored = flat(withFactors(listed));
        assertThat(factored.costs().isPerKm(GOAL)).isTrue();
        for (double[] shares : new double[][] {{1, 0, 0}, {1, 3, 0}, {1e-6, 0, 1}}) {
            Scalarization scalarization = new Scalarization(factored);
            scalarization.set(shares, new double[] {1, 1, 1});
            Lagrangian lagrangian = new Lagrangian(factored);
            lagrangian.set(scalarization, scalarization.capPrices(), 0);
            float[] blended = new float[factored.blocks().count() * SitingTiles.WIDTH];
            lagrangian.write(blended, 0, blended.length);
            for (int slot = 0; slot < blended.length; slot++) {
                double term = columns.costs().exact(slot, GOAL);
                assertThat(factored.costs().exact(slot, GOAL)).isEqualTo(term);
                if (columns.costs().exists(slot)) {
                    double exact = scalarization.perUnit(GOAL) * term
                            + scalarization.perUnit(1) * columns.costs().distance(slot);
                    assertThat((double) blended[slot]).isBetween(exact * (1 - 1e-6), exact);
                } else {
                    assertThat(blended[slot]).isBetween(SitingTiles.UNREACHED, Float.MAX_VALUE);
                }
            }
        }
    }

    /** Some demands weigh nothing, some links are missing, and every other demand may go short. */
    private ListedModel draw(SplittableRandom random) {
        ListedModel model = new ListedModel(true, 2);
        for (int center = 0; center < CENTERS; center++) {
            model.addCenter(false, 1).addSupply(new double[] {50, 50, 50});
        }
        for (int demand = 0; demand < DEMANDS; demand++) {
            model.addDemand(new double[] {1, 1, 1});
            perKm[demand] = demand % 9 == 0 ? 0 : Math.exp(random.nextDouble(-8, 8));
            for (int center = 0; center < CENTERS; center++) {
                double km = random.nextDouble(90);
                if (center == demand % CENTERS || km < 20) {
                    model.addLink(center, demand, km * perKm[demand], km);
                }
            }
            if (demand % 2 == 0) {
                model.addLink(ListedModel.SHORTAGE, demand, random.nextDouble(100), 0);
            }
        }
        return model;
    }

    private ModelSource withFactors(ModelSource source) {
        return (ModelSource) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ModelSource.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "isPerKm" -> (int) arguments[0] == GOAL;
                    case "perKm" -> perKm[(int) arguments[0]];
                    default -> method.invoke(source, arguments);
                });
    }

    private static FlatModel flat(ModelSource source) {
        return new FlatModel(source, new Blocks(source), new Deliveries(1, 0, model -> LinkRule.ANY));
    }
}
