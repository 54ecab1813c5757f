package org.cqmohho.cases.internal.input.links;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.formats.RouteMatrix;
import org.cqmohho.cases.internal.input.columns.ColumnChoice;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.columns.Items;
import org.cqmohho.cases.internal.input.columns.MeasureColumns;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.input.columns.Unit;
import org.cqmohho.cases.internal.input.places.IdLookup;
import org.cqmohho.cases.internal.input.places.Place;
import org.cqmohho.cases.internal.input.scenarios.ScenarioList;
import org.cqmohho.cases.internal.input.settings.Settings;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.Limits;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/** Reads a case's links, in whichever form they come. */
public final class Links {
    final Ends centers;
    final Ends sites;
    final SitingCase.Builder builder;
    final ScenarioList scenarios;
    final @Nullable Unit distanceUnit;
    final @Nullable Unit timeUnit;
    final double likelySpeed;
    /** Whether every place has coordinates. If not, no timed link takes the straight line, so that all are alike. */
    final boolean allOnMap;
    /** The headers of the columns that are read as figures of the places. */
    final Set<String> placeColumns;

    boolean hasStraightLines;
    boolean hasLengthsFromTimes;
    private @Nullable MeasureColumns measures;

    /** The builder already holds these centers and sites, in this order. */
    public Links(
            List<Place> centers,
            IdLookup centerLookup,
            List<Place> sites,
            SitingCase.Builder builder,
            ScenarioList scenarios,
            Settings settings,
            Set<String> placeColumns) {
        this.centers = new Ends("center", centers, centerLookup);
        this.sites = new Ends("site", sites, IdLookup.of(sites));
        this.builder = builder;
        this.scenarios = scenarios;
        this.placeColumns = placeColumns;
        distanceUnit = settings.distanceUnit();
        timeUnit = settings.timeUnit();
        likelySpeed = settings.model().speed().likely();
        allOnMap = Stream.concat(centers.stream(), sites.stream()).allMatch(place -> place.coordinates() != null);
    }

    /** Returns whether a cell names a center or a site. */
    boolean knows(String cell) {
        return centers.knows(cell) || sites.knows(cell);
    }

    /** Adds the links to the builder, and returns a line on how they were read. */
    public String read(Grid grid, List<String> ownMeasures, List<ColumnChoice> choices, Items items, Reading reading) {
        centers.leaveOut(items.labelsOfOtherItems(TableKind.CENTERS));
        sites.leaveOut(items.labelsOfOtherItems(TableKind.SITES));
        if (grid instanceof RouteMatrix routes) {
            return new RouteLinks(routes, this, reading.findings()).read();
        }

        if (!namesBothEnds(grid, choices, reading.trial())) {
            Table matrix = Matrix.find(grid, this, reading);
            if (matrix != null) {
                return new Matrix(matrix, this).read();
            }
        }
        Columns columns = Columns.of(grid, TableKind.LINKS, choices, reading);
        items.narrow(columns);
        measures = new MeasureColumns(columns, ownMeasures, choices);
        return new LongTable(columns, measures, this).read();
    }

    /** Returns the columns of the case's own measures, or null where the links are not a long table. */
    public @Nullable MeasureColumns measures() {
        return measures;
    }

    /** Returns whether any distance stands in for one that the links lack. */
    public boolean hasEstimates() {
        return hasStraightLines || hasLengthsFromTimes;
    }

    /** Warns of what shows only in the finished case. */
    public void warnOfGaps(SitingCase read, String file, Findings findings) {
        SelfLinks.warnIfMissing(read, file, findings);
        Question question = read.question();
        List<String> asked = new ArrayList<>();
        if (IntStream.range(0, read.centers().size())
                .anyMatch(center -> read.reach(center) < Double.POSITIVE_INFINITY)) {
            asked.add("max-distance");
        }
        if (question.withinKm().isPresent()) {
            asked.add("within");
        }
        if (question.measures().contains(Goal.FARTHEST)) {
            asked.add("farthest");
        }
        if (hasLengthsFromTimes) {
            findings.warn(file + ": has times without distances, so the km are estimates: each time at "
                    + Math.round(likelySpeed) + " km/h, the likely --speed. So is all that rests on them: "
                    + String.join(
                            ", ",
                            Stream.concat(Stream.of("distance", "travel", "the cost of transport"), asked.stream())
                                    .toList())
                    + ". The times are as given.");
        } else if (hasStraightLines && !asked.isEmpty()) {
            findings.warn(file + ": has links without a distance, so " + String.join(" and ", asked)
                    + " is measured in straight lines, not along the roads. Add the distances,"
                    + " or ask in time, as with --limit slowest=45min.");
        }
    }

    private static boolean namesBothEnds(Grid grid, List<ColumnChoice> choices, Reading trial) {
        Table table = Table.named(grid, Columns.expectedNames(TableKind.LINKS, choices), trial);
        return table.header().size() <= Limits.NAMED_COLUMNS
                && namesBothEnds(Columns.of(table, TableKind.LINKS, choices));
    }

    static boolean namesBothEnds(Columns tried) {
        Table table = tried.table();
        return (tried.has(Field.CENTER) && tried.has(Field.SITE))
                || (table.column("name") >= 0
                        && (tried.has(Field.SITE) && (tried.has(Field.DISTANCE) || tried.has(Field.HOURS))))
                || tried.isChosen(Field.CENTER)
                || tried.isChosen(Field.SITE);
    }
}
