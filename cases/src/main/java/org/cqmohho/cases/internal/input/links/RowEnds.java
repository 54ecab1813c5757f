package org.cqmohho.cases.internal.input.links;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.List;
import java.util.stream.Stream;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;

/** Finds the ids of a long table's two ends, and which of them is the center. */
final class RowEnds {
    private static final int ROWS_THAT_SETTLE_DIRECTION = 200;
    private static final String ARCGIS_JOINT = " - ";

    private final Columns columns;
    private final Table table;
    private final Links links;
    private int centerColumn;
    private int siteColumn;
    /** Whether the center's half comes first, where one cell names both ends. */
    private boolean centerFirst = true;

    private boolean allPairs;
    // What the first rows show: how many fit each way only, both ways, and neither since both ends are of one kind.
    private int forwards;
    private int backwards;
    private int eitherWay;
    private int ofOneKind;

    RowEnds(Columns columns, Links links) {
        this.columns = columns;
        this.links = links;
        table = columns.table();
        if (!columns.isChosen(Field.CENTER) && !columns.isChosen(Field.SITE)) {
            preferNames();
        }
        for (Field end : List.of(Field.CENTER, Field.SITE)) {
            if (!columns.has(end) && !columns.isChosen(end) && !takeByLabels(end)) {
                columns.reportMissing(end);
            }
        }
        if (!columns.has(Field.CENTER) || !columns.has(Field.SITE)) {
            table.findings()
                    .error(table.name() + ": links need the columns 'center' and 'site',"
                            + " or to be a matrix with ids in its first row and column.");
        }
        centerColumn = columns.of(Field.CENTER);
        siteColumn = columns.of(Field.SITE);
    }

    String center(Row row) {
        return centerColumn == siteColumn ? half(row.text(centerColumn), centerFirst) : row.label(centerColumn);
    }

    String site(Row row) {
        return centerColumn == siteColumn ? half(row.text(siteColumn), !centerFirst) : row.label(siteColumn);
    }

    /** Returns whether a row is one of those that a table of all pairs has besides the links. */
    boolean isSurplus(Row row) {
        return allPairs && links.knows(center(row)) && links.knows(site(row));
    }

    /** A routing tool's origins may be the centers or the sites. The ids tell which, or else the map. */
    void settleDirection() {
        if (!columns.isGuessed(Field.CENTER, "cent", "depot", "facility") || !columns.isGuessed(Field.SITE, "site")) {
            return;
        }
        Orientation map = new Orientation(links);
        int figure = columns.of(columns.has(Field.DISTANCE) ? Field.DISTANCE : Field.HOURS);
        boolean sameIds = links.centers.places().size() == links.sites.places().size()
                && links.centers.places().stream().allMatch(center -> links.sites.knows(center.id()));
        table.preview(row -> {
            count(center(row), site(row));
            if (eitherWay <= Orientation.ENOUGH) {
                map.see(center(row), site(row), row.text(figure));
            }
            // A table of all pairs may start with the rows of either kind.
            boolean settled = ofOneKind == 0
                    ? Math.abs(forwards - backwards) >= ROWS_THAT_SETTLE_DIRECTION
                    : forwards + eitherWay > 0 && backwards > 0 && ofOneKind > 1;
            return !settled && !(sameIds && eitherWay >= Orientation.ENOUGH);
        });
        allPairs = ofOneKind > 1 && forwards + eitherWay > 0 && backwards > 0;
        boolean tied = forwards == backwards && eitherWay > 0 && !allPairs;
        if (tied ? map.originsAreSites() : !allPairs && backwards > forwards) {
            centerFirst = false;
            centerColumn = columns.of(Field.SITE);
            siteColumn = columns.of(Field.CENTER);
            columns.assign(Field.CENTER, centerColumn);
            columns.assign(Field.SITE, siteColumn);
        }
        if (tied) {
            String center = columns.header(Field.CENTER);
            String site = columns.header(Field.SITE);
            map.report(
                    table.headerPlace(),
                    quote(center),
                    quote(site),
                    "If it is the other way round, say --column links.center=" + site + " --column links.site=" + center
                            + ".",
                    table.findings());
        } else if (allPairs) {
            table.findings()
                    .note(table.name()
                            + " holds all pairs of places, of which the ways from centers to sites are read");
        }
    }

    private void count(String origin, String destination) {
        boolean forward = links.centers.knows(origin) && links.sites.knows(destination);
        boolean backward = links.sites.knows(origin) && links.centers.knows(destination);
        eitherWay += forward && backward ? 1 : 0;
        forwards += forward && !backward ? 1 : 0;
        backwards += backward && !forward ? 1 : 0;
        ofOneKind += !forward && !backward && links.knows(origin) && links.knows(destination) ? 1 : 0;
    }

    /**
     * ArcGIS numbers the places of an analysis anew, so its OriginID need not be the user's id. The names are, whether
     * in two columns or joined in one.
     */
    private void preferNames() {
        int name = table.column("name");
        int origin = table.column("OriginName");
        int destination = table.column("DestinationName");
        boolean fromArcGis = Stream.of("DestinationRank", "Destinat_1", "OriginOID", "DemandID", "DemandPointID")
                .anyMatch(header -> table.column(header) >= 0);
        boolean namesCenters = columns.has(Field.CENTER) && !columns.isGuessed(Field.CENTER, "cent", "depot");
        if (fromArcGis && namesPlaces(origin) && namesPlaces(destination)) {
            columns.assign(Field.CENTER, origin);
            columns.assign(Field.SITE, destination);
        } else if (!namesCenters && name >= 0 && table.holds(name, 20, text -> jointIn(text) >= 0)) {
            columns.assign(Field.CENTER, name);
            columns.assign(Field.SITE, name);
        } else if (!columns.has(Field.CENTER) && columns.has(Field.SITE) && namesPlaces(name)) {
            columns.assign(Field.CENTER, name);
        } else if (fromArcGis && columns.has(Field.CENTER) && columns.has(Field.SITE)) {
            table.findings()
                    .warn(table.headerPlace() + ": " + quote(columns.header(Field.CENTER)) + " and "
                            + quote(columns.header(Field.SITE)) + " are read as the places' ids, but ArcGIS numbers"
                            + " them itself. To be sure, load the places with their ids as Name, and export again.");
        }
    }

    /** Under any header, such as "clinic", a column that alone holds the ids of one end is that end. */
    private boolean takeByLabels(Field end) {
        Ends places = end == Field.CENTER ? links.centers : links.sites;
        List<Integer> found = columns.unread(name -> !name.isEmpty()).stream()
                .filter(column -> table.holds(column, ROWS_THAT_SETTLE_DIRECTION, places::knows))
                .toList();
        // Where every place is of both kinds, settleDirection says which column is taken for which.
        boolean bothEnds = end == Field.CENTER && found.size() == 2 && !columns.has(Field.SITE);
        if (found.size() == 1 || bothEnds) {
            boolean swapped = bothEnds && !table.holds(found.get(1), ROWS_THAT_SETTLE_DIRECTION, links.sites::knows);
            columns.assign(end, found.get(swapped ? 1 : 0));
        }
        return columns.has(end);
    }

    private boolean namesPlaces(int column) {
        return column >= 0 && table.holds(column, 20, links::knows);
    }

    /** Returns where a cell parts into two places' names, which may hold the joint themselves, or -1. */
    private int jointIn(String text) {
        for (int at = text.indexOf(ARCGIS_JOINT); at >= 0; at = text.indexOf(ARCGIS_JOINT, at + 1)) {
            if (links.knows(text.substring(0, at)) && links.knows(text.substring(at + ARCGIS_JOINT.length()))) {
                return at;
            }
        }
        return -1;
    }

    private String half(String text, boolean first) {
        int at = jointIn(text);
        at = at < 0 ? text.indexOf(ARCGIS_JOINT) : at;
        return at < 0 ? text : first ? text.substring(0, at) : text.substring(at + ARCGIS_JOINT.length());
    }
}
