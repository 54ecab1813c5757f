package org.cqmohho.cases.internal.input.places;

import java.util.ArrayList;
import java.util.List;
import org.cqmohho.cases.internal.input.columns.Cells;
import org.cqmohho.cases.internal.input.columns.ColumnUnit;
import org.cqmohho.cases.internal.input.columns.DemandHeader;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.columns.GoodsUnit;
import org.cqmohho.cases.internal.input.columns.MeasureColumns;
import org.cqmohho.cases.internal.input.columns.Unit;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Coordinates;

/** Reads the table of centers. */
public final class Centers {
    private static final double LONGEST_LIKELY_REACH_KM = 500;

    private Centers() {}

    /** Capacities are converted to the unit of the demands, where both headers give one. */
    public static List<Center> read(PlaceTable table, MeasureColumns measures, DemandHeader demands) {
        Cells cells = table.cells();
        ColumnUnit reach = table.columns().has(Field.MAX_DISTANCE) ? cells.convert(Field.MAX_DISTANCE, null) : null;
        convertCapacity(table, demands);
        StatusColumn statuses = new StatusColumn(table.columns());
        ServiceColumns service = new ServiceColumns(table);
        List<Center> centers = new ArrayList<>();
        Gaps capacities = new Gaps(table.columns(), Field.CAPACITY, "unlimited");
        Gaps costs = new Gaps(table.columns(), Field.FIXED_COST, "0");
        table.forEach(Field.CAPACITY, (place, row) -> {
            Center center = service.read(center(place, row, cells).withStatus(statuses.read(row)), row);
            for (int measure = 0; measure < measures.names().size(); measure++) {
                center = center.withMeasure(measures.names().get(measure), measures.read(cells, row, measure));
            }
            centers.add(center);
            capacities.see(row);
            costs.see(row);
        });
        capacities.warn();
        costs.warn();
        service.warn();
        statuses.noteExisting();
        if (reach != null) {
            reach.checkRemarks();
            warnIfMetres(table, centers, reach);
            if (reach.unit() != Unit.KILOMETERS) {
                table.columns().table().findings().note("the centers' reach is read in " + reach.describe());
            }
        }
        return centers;
    }

    private static void warnIfMetres(PlaceTable table, List<Center> centers, ColumnUnit reach) {
        double least = centers.stream()
                .flatMapToDouble(center -> center.maxDistance().stream())
                .min()
                .orElse(0);
        if (reach.isAssumed() && least >= LONGEST_LIKELY_REACH_KM && Double.isFinite(least)) {
            Table source = table.columns().table();
            String header = table.columns().header(Field.MAX_DISTANCE);
            source.findings()
                    .warn(source.headerPlace() + ": " + Wording.quote(header)
                            + " is read in km, so every center reaches "
                            + Figures.count(Math.round(least)) + " km or more. If it holds metres, head it "
                            + Wording.quote(header + " (m)") + ".");
        }
    }

    private static void convertCapacity(PlaceTable centers, DemandHeader demands) {
        String capacityUnit = centers.columns().unitText(Field.CAPACITY);
        String demandUnit = demands.unit();
        if (!centers.columns().has(Field.CAPACITY) || demands.text().isEmpty() || capacityUnit.equals(demandUnit)) {
            return;
        }
        double factor = GoodsUnit.of(capacityUnit).in(GoodsUnit.of(demandUnit));
        boolean bothStated = !capacityUnit.isEmpty() && !demandUnit.isEmpty();
        String capacity = Wording.quote(centers.columns().header(Field.CAPACITY));
        String demand = Wording.quote(demands.text());
        Findings findings = centers.columns().table().findings();
        if (bothStated && !Double.isNaN(factor)) {
            centers.cells().convertGoods(Field.CAPACITY, demandUnit);
            if (factor != 1) {
                findings.note(capacity + " is converted to the unit of " + demand);
            }
        } else if (bothStated || (factor != 1 && !Double.isNaN(factor))) {
            findings.warn(capacity + " and " + demand + " are compared as they stand. Give both in one unit.");
        }
    }

    private static Center center(Place place, Row row, Cells cells) {
        Center center = Center.of(place.id()).withName(place.name());
        Coordinates at = place.coordinates();
        if (at != null) {
            center = center.at(at.lat(), at.lon());
        }
        Fuzzy capacity = cells.isInfinite(row, Field.CAPACITY) ? null : cells.fuzzy(row, Field.CAPACITY);
        if (capacity != null) {
            center = center.withCapacity(capacity);
        }
        Fuzzy fixedCost = cells.fuzzy(row, Field.FIXED_COST);
        if (fixedCost != null) {
            center = center.withFixedCost(fixedCost);
        }
        double reach = cells.limit(row, Field.MAX_DISTANCE);
        return Double.isNaN(reach) ? center : center.withMaxDistance(reach);
    }
}
