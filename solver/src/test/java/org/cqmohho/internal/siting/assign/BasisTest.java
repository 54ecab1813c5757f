package org.cqmohho.internal.siting.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cqmohho.internal.siting.model.FlatModel.VERTICES;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cqmohho.KernelMode;
import org.cqmohho.internal.simd.Kernels;
import org.cqmohho.internal.siting.compile.ListedModel;
import org.cqmohho.internal.siting.compile.Variant;
import org.cqmohho.internal.siting.model.Blocks;
import org.cqmohho.internal.siting.model.FlatModel;
import org.cqmohho.internal.siting.model.OpenSet;
import org.cqmohho.internal.siting.model.Scalarization;
import org.cqmohho.internal.siting.model.Subproblem;
import org.cqmohho.siting.DeliveryRule;
import org.junit.jupiter.api.Test;

/** Pivots on random columns, and holds the basis to its definition after each. */
class BasisTest {
    private static final int SUPPLIES = 6;
    private static final int DEMANDS = 25;

    @Test
    void everyPivotKeepsTheEquationsAndThePrices() {
        SplittableRandom random = new SplittableRandom(3);
        Subproblem subproblem = subproblem(random);
        FlatModel model = subproblem.model();
        Pricing pricing = new Pricing(subproblem, false);
        OpenSet open = new OpenSet(model);
        open.reset();
        pricing.reset();
        pricing.writeCosts(open, subproblem.scalarization().capPrices());
        pricing.priceForced(open, Double.POSITIVE_INFINITY);
        int mostRows = VERTICES * SUPPLIES;
        LinkColumns columns = new LinkColumns(subproblem, pricing, true);
        CouplingRows rows = new CouplingRows(subproblem, columns, mostRows);
        Basis basis = new Basis(subproblem, columns, rows, mostRows);
        Simplex simplex = new Simplex(subproblem, pricing, columns, rows, basis, mostRows);
        columns.list();
        columns.costByScalarization();
        simplex.begin();
        simplex.addCapacities(Simplex.Wanted.ALL);

        int shared = 0;
        for (int pivot = 0; pivot < 500; pivot++) {
            int column = random.nextInt(columns.count());
            int demand = columns.demand(column);
            if (column != basis.key(demand)
                    && IntStream.range(0, basis.size()).noneMatch(at -> basis.variable(at) == column)) {
                basis.enter(column, simplex.pricedCost(column, demand) - simplex.pricedCost(basis.key(demand), demand));
                assertThat(basis.isSingular()).isFalse();
                assertThat(residuals(basis, rows, columns)).containsOnly(new double[] {0}, within(1e-8));
                shared += (int) IntStream.range(0, basis.size())
                        .filter(at -> basis.variable(at) >= 0)
                        .count();
                assertBasicColumnsCostNoMoreThanTheirKeys(basis, columns, simplex);
            }
        }
        assertThat(shared).isGreaterThan(500);
    }

    private static void assertBasicColumnsCostNoMoreThanTheirKeys(Basis basis, LinkColumns columns, Simplex simplex) {
        for (int position = 0; position < basis.size(); position++) {
            assertThat(basis.value(position)).isGreaterThan(-1e-9);
            int column = basis.variable(position);
            if (column >= 0) {
                int demand = columns.demand(column);
                assertThat(simplex.pricedCost(column, demand))
                        .isCloseTo(simplex.pricedCost(basis.key(demand), demand), within(1e-6));
            }
        }
    }

    private static double[] residuals(Basis basis, CouplingRows rows, LinkColumns columns) {
        double[] left =
                IntStream.range(0, rows.count()).mapToDouble(rows::limit).toArray();
        for (int demand = 0; demand < DEMANDS; demand++) {
            rows.subtract(basis.key(demand), 1, left);
        }
        for (int position = 0; position < basis.size(); position++) {
            int variable = basis.variable(position);
            if (variable >= 0) {
                rows.subtract(variable, basis.value(position), left);
                rows.subtract(basis.key(columns.demand(variable)), -basis.value(position), left);
            } else {
                left[Basis.rowOf(variable)] -= (Basis.isOverflow(variable) ? -1 : 1) * basis.value(position);
            }
        }
        return left;
    }

    private static Subproblem subproblem(SplittableRandom random) {
        ListedModel source = new ListedModel(true, 0);
        for (int supply = 0; supply < SUPPLIES; supply++) {
            source.addCenter(true, 0).addSupply(new double[] {8.5, 13, 17.5});
        }
        for (int demand = 0; demand < DEMANDS; demand++) {
            source.addDemand(
                    new double[] {random.nextDouble(1.5, 2.5), random.nextDouble(2.5, 3.5), random.nextDouble(3.5, 4.5)
                    });
            for (int supply = 0; supply < SUPPLIES; supply++) {
                source.addLink(supply, demand, random.nextDouble(), 1);
            }
        }
        FlatModel model =
                new FlatModel(source, new Blocks(source), new Variant(source, DeliveryRule.SPLIT).deliveries());
        Subproblem subproblem = new Subproblem(model, Kernels.of(KernelMode.SCALAR, "test"), () -> Long.MAX_VALUE);
        Scalarization scalarization = new Scalarization(model);
        scalarization.set(new double[] {1, 0, 0}, new double[] {1, 1, 1});
        subproblem.begin(scalarization, 1);
        return subproblem;
    }
}
