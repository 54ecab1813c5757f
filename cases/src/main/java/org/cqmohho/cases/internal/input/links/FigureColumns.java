package org.cqmohho.cases.internal.input.links;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.List;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.input.columns.ColumnUnit;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.columns.StatedUnits;
import org.cqmohho.cases.internal.input.columns.Unit;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.Table;
import org.jspecify.annotations.Nullable;

/** Finds the distance and the time of a long table as routing tools head them, and refuses what they leave open. */
final class FigureColumns {
    /** QNEAT3, pgRouting and others call a route's length or time its cost. The earliest is the whole route's. */
    private static final List<String> COSTS = List.of("totalcost", "aggcost", "cost");

    private final Columns columns;
    private final Table table;
    private final Links links;
    private @Nullable Unit timeUnit;

    FigureColumns(Columns columns, Links links) {
        this.columns = columns;
        this.links = links;
        table = columns.table();
        timeUnit = links.timeUnit;
        takeR5Times();
        if (hasNone() && !columns.isChosen(Field.DISTANCE) && !columns.isChosen(Field.HOURS)) {
            takeByUnit(Field.DISTANCE, Unit.LENGTHS);
            takeByUnit(Field.HOURS, Unit.TIMES);
            takeCost();
        }
        vetTimeUnit();
        warnOfUnread(Field.DISTANCE, Unit.LENGTHS);
        warnOfUnread(Field.HOURS, Unit.TIMES);
    }

    /** Returns the unit of the times as the user or the tool's manual gives it, or null. */
    @Nullable
    Unit timeUnit() {
        return timeUnit;
    }

    /** r5r and r5py write from_id, to_id and travel_time, or a time for each percentile, and always in minutes. */
    private void takeR5Times() {
        if (table.column("from_id") < 0 || table.column("to_id") < 0) {
            return;
        }
        List<Integer> percentiles = columns.unread(name -> CellText.key(name).matches("traveltimep\\d+"));
        List<Integer> medians = columns.unread(name -> CellText.key(name).matches("traveltimep0?50"));
        List<Integer> found = medians.isEmpty() ? percentiles : medians;
        if (!columns.has(Field.HOURS) && !columns.isChosen(Field.HOURS) && !found.isEmpty()) {
            if (found.size() > 1) {
                table.findings()
                        .error(table.headerPlace() + ": holds several percentiles of the time, but not the median."
                                + " Choose one with --column links.hours="
                                + table.header().get(found.get(0)) + ".");
            }
            columns.assign(Field.HOURS, found.get(0));
        }
        boolean fromR5 = columns.has(Field.HOURS)
                && !columns.has(Field.DISTANCE)
                && (columns.header(Field.HOURS).equalsIgnoreCase("travel_time")
                        || CellText.key(columns.header(Field.HOURS)).matches("traveltimep\\d+"));
        if (fromR5 && timeUnit == null && !statesTimeUnit()) {
            timeUnit = Unit.MINUTES;
            table.findings().note(table.name() + " has the columns of r5r and r5py, whose times are minutes");
        }
    }

    /** A header such as "road_km" or "Entfernung (km)" says enough where it is the only one of its kind. */
    private void takeByUnit(Field field, List<Unit> kind) {
        List<Integer> found = unreadIn(kind);
        if (found.size() == 1) {
            columns.assign(field, found.get(0));
        }
    }

    private void takeCost() {
        for (String cost : hasNone() ? COSTS : List.<String>of()) {
            for (int column : columns.unread(name -> CellText.key(name).equals(cost))) {
                StatedUnits titles = StatedUnits.around(table);
                boolean length = links.distanceUnit != null
                        || !titles.among(Unit.LENGTHS).isEmpty();
                boolean time = timeUnit != null || !titles.among(Unit.TIMES).isEmpty();
                if (length != time) {
                    columns.assign(length ? Field.DISTANCE : Field.HOURS, column);
                    return;
                }
                String name = table.header().get(column);
                String message = table.headerPlace() + ": " + quote(name) + " may hold lengths or times. "
                        + (length
                                ? "Say --column links.distance=" + name + " or --column links.hours=" + name + "."
                                : "For the shortest routes say --distance-unit " + Unit.choices(Unit.LENGTHS)
                                        + ", and for the fastest --time-unit " + Unit.choices(Unit.TIMES) + "."
                                        + (table.column("network_cost") < 0 ? "" : " QNEAT3 writes m, or else s."));
                if (cost.equals("cost")) {
                    // It may as well be money, and the table only a list of the pairs that are allowed.
                    table.findings().warn(message + " It is not read.");
                    return;
                }
                throw new BadInputException(message);
            }
        }
    }

    /** Routing tools give a "duration" in seconds, minutes or hours. */
    private void vetTimeUnit() {
        if (!columns.has(Field.HOURS) || columns.isChosen(Field.HOURS) || timeUnit != null || statesTimeUnit()) {
            return;
        }
        String fault = table.headerPlace() + ": column " + quote(columns.header(Field.HOURS))
                + " is not read, since its unit is unknown. To use it, say --time-unit " + Unit.choices(Unit.TIMES)
                + ".";
        if (!columns.has(Field.DISTANCE)) {
            throw new BadInputException(fault + " To do without it, say --column links.hours=");
        }
        table.findings().warn(fault);
        columns.drop(Field.HOURS);
    }

    private boolean statesTimeUnit() {
        return !columns.statedUnits(Field.HOURS).among(Unit.TIMES).isEmpty()
                || !StatedUnits.around(table).among(Unit.TIMES).isEmpty()
                || table.holds(columns.of(Field.HOURS), 100, cell -> ColumnUnit.isStatedIn(cell, Unit.TIMES));
    }

    private void warnOfUnread(Field field, List<Unit> kind) {
        List<Integer> found = columns.has(field) || columns.isChosen(field) ? List.of() : unreadIn(kind);
        if (!found.isEmpty()) {
            String name = table.header().get(found.get(0));
            table.findings()
                    .warn(table.headerPlace() + ": column " + quote(name) + " is not read. If it is "
                            + quote(field.label()) + ", say --column links." + field.label() + "=" + name + ".");
        }
    }

    private List<Integer> unreadIn(List<Unit> kind) {
        return columns.unread(name -> !StatedUnits.inLabel(name).among(kind).isEmpty()
                || (kind.equals(Unit.TIMES)
                        && name.matches("(?i).*(time|duration|driv|travel|walk).*[ _](min|h|hr|s|sec)")));
    }

    private boolean hasNone() {
        return !columns.has(Field.DISTANCE) && !columns.has(Field.HOURS);
    }
}
