package org.cqmohho.cases.internal.input.places;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.cqmohho.cases.internal.input.columns.Cells;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Goal;

/** Reads the centers' stock costs, groups and vehicles. */
public final class ServiceColumns {
    private static final int MOST_VEHICLES = 1_000_000;

    private final Cells cells;
    private final Gaps costs;
    private final Gaps vehicles;

    ServiceColumns(PlaceTable table) {
        cells = table.cells();
        costs = new Gaps(table.columns(), Field.STOCK_COST, "0");
        vehicles = new Gaps(table.columns(), Field.VEHICLES, "1");
    }

    /**
     * Leaves a column unread that has one of these names for something else, such as the vehicles' makes, unless the
     * question rests on it. It may then still be a measure of the case's own.
     */
    public static void vet(Columns centers, List<Goal> measures) {
        List<Goal> asked = measures.stream().map(Goal::base).toList();
        if (!asked.contains(Goal.STOCK)) {
            dropUnless(centers, Field.STOCK_COST, value -> value >= 0);
        }
        if (!asked.contains(Goal.MISSED)) {
            dropUnless(centers, Field.VEHICLES, ServiceColumns::isCount);
        }
    }

    private static void dropUnless(Columns centers, Field field, DoublePredicate fits) {
        Predicate<String> test =
                cell -> Arrays.stream(DecimalMark.values()).anyMatch(mark -> fits.test(NumberText.parse(cell, mark)));
        if (centers.has(field) && !centers.table().holds(centers.of(field), Integer.MAX_VALUE, test)) {
            centers.drop(field);
        }
    }

    private static boolean isCount(double value) {
        return value >= 0 && value <= MOST_VEHICLES && value == Math.rint(value);
    }

    Center read(Center bare, Row row) {
        Center center = bare;
        double cost = cells.isBlank(row, Field.STOCK_COST) ? Double.NaN : cells.amount(row, Field.STOCK_COST);
        if (!Double.isNaN(cost)) {
            center = center.withStockCost(cost);
        }
        if (!cells.isBlank(row, Field.GROUP)) {
            center = center.withGroup(cells.label(row, Field.GROUP));
        }
        costs.see(row);
        vehicles.see(row);
        return cells.has(Field.VEHICLES) ? center.withVehicles(vehiclesIn(row)) : center;
    }

    void warn() {
        costs.warn();
        vehicles.warn();
    }

    private int vehiclesIn(Row row) {
        double count = cells.isBlank(row, Field.VEHICLES) ? Double.NaN : cells.amount(row, Field.VEHICLES);
        if (!Double.isNaN(count) && !isCount(count)) {
            cells.error(
                    row,
                    Field.VEHICLES,
                    quote(cells.text(row, Field.VEHICLES))
                            + " is no number of vehicles. Give a whole one, from 0 to a million.");
        }
        return isCount(count) ? (int) count : 1;
    }
}
