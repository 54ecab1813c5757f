package org.cqmohho.cases.internal.input.links;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.input.columns.Amounts;
import org.cqmohho.cases.internal.input.columns.ColumnUnit;
import org.cqmohho.cases.internal.input.columns.Unit;
import org.cqmohho.cases.internal.input.places.Place;
import org.cqmohho.cases.internal.system.Heap;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Limits;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.siting.Link;
import org.jspecify.annotations.Nullable;

/** Passes links to the case as they are read, checks them, and stops before they outgrow the limit or the heap. */
final class LinkSink {
    // At the peak, a link stands both in the builder's growing lists and in the case's sorted table.
    private static final int BYTES_PER_LINK = 24;
    private static final int BYTES_PER_FIGURE = 20;

    private final Links source;
    private final Findings findings;
    private final LinkCheck check;
    private final String file;
    private final int bytesPerLink;
    private final long mostLinks;
    private final long roomForLinks;
    /** Those of the scenarios, which are changed or cut, count too. */
    private long links;

    private long changed;
    private long cut;
    private long roadless;
    private boolean lackOfCoordinatesReported;
    private boolean unitOfLengthAssumed;

    /** {@code figures} is how many numbers a link may have. */
    LinkSink(Links source, String file, int figures, Findings findings) {
        this.source = source;
        this.findings = findings;
        check = new LinkCheck(source);
        this.file = file;
        bytesPerLink = BYTES_PER_LINK + BYTES_PER_FIGURE * figures;
        mostLinks = Math.min(
                Limits.LINKS,
                (long) source.centers.places().size() * source.sites.places().size());
        roomForLinks = Heap.usable() / bytesPerLink;
    }

    /** Returns whether a link's time or the straight line can stand in for its distance, and records an error if not. */
    boolean canDerive(int center, int site, boolean timed, Table table, Row row) {
        Place from = source.centers.places().get(center);
        Place to = source.sites.places().get(site);
        if (timed || (from.coordinates() != null && to.coordinates() != null)) {
            return true;
        }
        if (!lackOfCoordinatesReported) {
            lackOfCoordinatesReported = true;
            findings.error(table.place(row, -1) + ": no distance or time, and "
                    + quote((from.coordinates() == null ? from : to).id())
                    + " has no coordinates to derive them from. Give one of those, here and for links like it.");
        }
        return false;
    }

    /** Adds a link of these km, or NaN, and these hours. {@code rest} gives it any other figures. */
    void add(int center, int site, double km, @Nullable Fuzzy hours, UnaryOperator<Link> rest) {
        source.builder.link(center, site, rest.apply(checked(center, site, km, hours)));
    }

    /** As {@link #add}, for a link that replaces the pair's in one scenario. */
    void addIn(int scenario, int center, int site, double km, @Nullable Fuzzy hours, UnaryOperator<Link> rest) {
        Link link = rest.apply(checked(center, site, km, hours));
        source.scenarios.builder(scenario).link(source.centers.id(center), source.sites.id(site), link);
        changed++;
    }

    void cutIn(int scenario, int center, int site) {
        requireRoom();
        source.scenarios.builder(scenario).cut(source.centers.id(center), source.sites.id(site));
        cut++;
    }

    private void requireRoom() {
        if (++links > Limits.LINKS) {
            throw Limits.exceeded(
                    file, Limits.LINKS, "links", "Leave out the pairs that are too far apart to be used.");
        }
        if (links > roomForLinks) {
            long most = changed + cut == 0 ? mostLinks : Math.max(mostLinks, 2 * links);
            throw new BadInputException(
                    file + ": its first " + Figures.count(links) + " links fill the memory, and it may hold "
                            + Figures.count(most) + ". " + Heap.remedy(most * bytesPerLink)
                            + " Or leave out the pairs that are too far apart to be used.");
        }
    }

    private Link checked(int center, int site, double km, @Nullable Fuzzy hours) {
        requireRoom();
        check.see(center, site, km, hours == null ? Double.NaN : hours.likely());
        Link link = Double.isNaN(km) ? estimated(hours) : Link.ofDistance(km);
        return hours == null ? link : link.withHours(hours);
    }

    private Link estimated(@Nullable Fuzzy hours) {
        if (hours == null || source.allOnMap) {
            source.hasStraightLines = true;
            return Link.derived();
        }
        source.hasLengthsFromTimes = true;
        return Link.ofDistance(Math.min(Amounts.MOST, hours.likely() * source.likelySpeed));
    }

    void addNoRoad() {
        roadless++;
    }

    /** Checks the links as a whole. A unit is null where they hold no such figure. */
    void finish(@Nullable ColumnUnit length, @Nullable ColumnUnit time) {
        for (ColumnUnit unit : Arrays.asList(length, time)) {
            if (unit != null) {
                unit.checkRemarks();
            }
        }
        unitOfLengthAssumed = length != null && length.isAssumed();
        finish(length == null ? Unit.KILOMETERS : length.unit(), time == null ? Unit.HOURS : time.unit());
    }

    void finish(Unit length, Unit time) {
        if ((links == 0 || (usualLinks() == 0 && roadless > 0)) && findings.errorCount() == 0) {
            // A case without links would allow every pair, the opposite of what the file says.
            findings.error(file + ": holds no link with a road. Add some, or leave it out to use straight lines.");
        }
        if (findings.errorCount() == 0) {
            check.report(file, length, time, unitOfLengthAssumed, findings);
        }
    }

    /** Returns how many links hold in every scenario that does not replace them. */
    long usualLinks() {
        return links - changed - cut;
    }

    boolean isCheckedOnMap() {
        return check.sawDistances();
    }

    /** Says how many links were read, from where, and in which units. */
    String describe(@Nullable ColumnUnit length, @Nullable ColumnUnit time) {
        return describe(length == null ? "" : length.describe(), time == null ? "" : time.describe());
    }

    String describe(String length, String time) {
        String ofScenarios = Figures.count(changed) + " changed and " + Figures.count(cut) + " cut in scenarios,";
        return (usualLinks() == 0 ? "straight lines" : Figures.count(usualLinks(), "link"))
                + (roadless == 0 ? "" : " (and " + Figures.count(roadless) + " with no road)")
                + (changed + cut == 0 ? "" : ", with " + ofScenarios) + " from " + file
                + (!length.isEmpty()
                        ? ", in " + length
                        : source.hasLengthsFromTimes
                                ? ", with estimated distances"
                                : ", with straight lines as distances")
                + (time.isEmpty() ? "" : ", times in " + time);
    }
}
