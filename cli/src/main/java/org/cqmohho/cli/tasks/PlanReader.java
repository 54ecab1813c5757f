package org.cqmohho.cli.tasks;

import static org.cqmohho.cases.internal.text.Wording.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.formats.Formats;
import org.cqmohho.cases.internal.input.places.IdLookup;
import org.cqmohho.cases.internal.table.CellText;
import org.cqmohho.cases.internal.table.DecimalMark;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Row;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.cli.result.PlanCsv;
import org.cqmohho.cli.result.ResultFormat;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Plan;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;

/**
 * Reads a plan.csv, as {@code solve} wrote it or as a person did. Every center that it names is open. A site that it
 * leaves out, or gives no center, is unserved. With a column of shares, a site may have several rows.
 */
final class PlanReader {
    private static final List<String> SITE_HEADERS = List.of("site", "siteid", "sites", "sitename");
    private static final List<String> CENTER_HEADERS =
            List.of("center", "centre", "centerid", "centreid", "centers", "depot", "centername", "centrename");
    private static final int NONE = -1;
    private static final double MODEL_ROUNDING = 1e-9;
    private static final double TYPED_ROUNDING = 2e-6;

    private final Table table;
    private final int siteColumn;
    private final int centerColumn;
    private final int centerNameColumn;
    private final int shareColumn;
    /** In a format without shares, a column of that name may mean anything. */
    private final boolean readsShares;

    private final IdLookup sites;
    private final IdLookup centers;
    private final List<Plan.Share> deliveries = new ArrayList<>();
    private final Map<List<Integer>, Integer> rowOfPair = new HashMap<>();
    private final double[] received;
    private final int[] rowOfSite;
    private final BitSet open = new BitSet();
    /** The sites with a row for what they do not get. However little that is, it is meant. */
    private final BitSet goingShort = new BitSet();

    private final List<Row> misnamed = new ArrayList<>();
    private boolean warnedOfShares;

    private PlanReader(SitingCase sitingCase, Table table) {
        this.table = table;
        siteColumn = column(SITE_HEADERS);
        centerColumn = column(CENTER_HEADERS);
        centerNameColumn = table.column("center_name");
        shareColumn = table.column("share");
        readsShares = shareColumn >= 0 && ResultFormat.of(sitingCase).hasShares();
        sites = new IdLookup(
                sitingCase.sites().stream().map(Site::id).toList(),
                sitingCase.sites().stream().map(Site::name).toList());
        centers = new IdLookup(
                sitingCase.centers().stream().map(Center::id).toList(),
                sitingCase.centers().stream().map(Center::name).toList());
        received = new double[sitingCase.sites().size()];
        rowOfSite = new int[received.length];
    }

    /**
     * Returns the plan, feasible or not. Warnings go to the reading's findings.
     *
     * @param onFlags takes the flags that the file was solved with, if it names any
     */
    static Plan read(Path file, SitingCase sitingCase, Reading reading, Consumer<String> onFlags) {
        List<String> headers = new ArrayList<>(SITE_HEADERS);
        headers.addAll(CENTER_HEADERS);
        PlanReader reader = new PlanReader(sitingCase, Formats.table(file, "plan", Set.copyOf(headers), reading));
        int flagsColumn = reader.table.column(PlanCsv.FLAGS_COLUMN);
        reader.table.forEach(row -> {
            if (row.text(flagsColumn).startsWith(PlanCsv.BEFORE_FLAGS)) {
                onFlags.accept(row.text(flagsColumn).substring(PlanCsv.BEFORE_FLAGS.length()));
            }
            reader.add(row);
        });
        reading.findings().throwIfErrors();
        if (reader.open.isEmpty()) {
            throw new BadInputException(reader.table.name() + ": names no center. Add a row for each site.");
        }
        reader.warnOfMisnamed();
        return Plan.ofDeliveries(reader.open.stream().toArray(), reader.received.length, reader.rescaled());
    }

    private int column(List<String> headers) {
        List<String> keys = table.header().stream().map(CellText::key).toList();
        for (String header : headers) {
            if (keys.indexOf(header) != keys.lastIndexOf(header)) {
                throw new BadInputException(
                        table.headerPlace() + ": two columns are called " + quote(header) + ". Rename one.");
            }
            if (keys.contains(header)) {
                return keys.indexOf(header);
            }
        }
        throw new BadInputException(table.headerPlace() + ": no column " + quote(headers.get(0)) + " among "
                + Wording.some(table.header(), 8) + ". A plan needs the columns 'site' and 'center'.");
    }

    private void add(Row row) {
        // A total or a remark. Were it a mistyped site, that site would be reported as unserved.
        if (row.isEmpty(centerColumn)
                && !row.isEmpty(siteColumn)
                && sites.find(row.text(siteColumn)).isEmpty()) {
            table.warn(row, -1, "left out: " + quote(row.text(siteColumn)) + " is no site, and has no center.");
            return;
        }
        int site = find(row, siteColumn, sites, "site");
        int center = find(row, centerColumn, centers, "center");
        if (center != NONE) {
            open.set(center);
            List<Integer> named = centers.named(row.text(centerNameColumn));
            if (!named.isEmpty() && !named.contains(center)) {
                misnamed.add(row);
            }
        }
        if (site != NONE) {
            addDelivery(row, site, center);
        }
    }

    private void addDelivery(Row row, int site, int center) {
        Integer twin = rowOfPair.put(List.of(site, center), row.number());
        if (twin != null || (rowOfSite[site] != 0 && !readsShares)) {
            String mend = twin != null
                    ? "Keep one row."
                    : "A site has one center: keep one row, or give --delivery split and a column 'share'.";
            table.error(
                    row,
                    siteColumn,
                    "site " + quote(sites.id(site)) + " is also in row "
                            + (twin == null ? rowOfSite[site] : twin.intValue()) + ". " + mend);
            return;
        }
        rowOfSite[site] = row.number();
        if (center == NONE) {
            goingShort.set(site);
        }
        double share = center == NONE ? 0 : share(row);
        received[site] += share;
        if (received[site] > 1 + TYPED_ROUNDING) {
            table.error(
                    row,
                    shareColumn,
                    "the shares of site " + quote(sites.id(site)) + " add up to " + Figures.brief(received[site])
                            + ". Make that 1 at most; an empty share is 1.");
        } else if (share > 0) {
            deliveries.add(new Plan.Share(site, center, Math.min(1, share)));
        }
    }

    private double share(Row row) {
        if (shareColumn < 0 || row.isEmpty(shareColumn)) {
            return 1;
        }
        String text = row.text(shareColumn);
        // No share reaches a thousand, so a comma is a decimal mark.
        double share = NumberText.parse(text.replace("%", "").replace(',', '.').strip(), DecimalMark.POINT)
                / (text.endsWith("%") ? 100 : 1);
        if (!readsShares) {
            if (share != 1 && !warnedOfShares) {
                table.warn(
                        row,
                        shareColumn,
                        "not read, so each site gets all its demand. For shares, give --delivery split.");
                warnedOfShares = true;
            }
            return 1;
        }
        if (!(share >= 0 && share <= 1 + TYPED_ROUNDING)) {
            table.error(row, shareColumn, quote(text) + " is no share. Give 0 to 1, such as 0.25 or 25%.");
            return 0;
        }
        return share;
    }

    /** Returns the deliveries, with shares that miss 1 only as three times 0.333333 does scaled to meet it. */
    private List<Plan.Share> rescaled() {
        return deliveries.stream()
                .map(sent -> {
                    double off = Math.abs(received[sent.site()] - 1);
                    boolean meant = goingShort.get(sent.site()) && received[sent.site()] < 1;
                    return off > MODEL_ROUNDING && off <= TYPED_ROUNDING && !meant
                            ? new Plan.Share(sent.site(), sent.center(), sent.share() / received[sent.site()])
                            : sent;
                })
                .toList();
    }

    private int find(Row row, int column, IdLookup places, String kind) {
        if (row.isEmpty(column)) {
            return NONE;
        }
        List<Integer> found = places.find(row.text(column));
        if (found.size() == 1) {
            return found.get(0);
        }
        table.error(row, column, places.fault(row.text(column), kind));
        return NONE;
    }

    /** Someone who edits only the name believes that the plan has changed. */
    private void warnOfMisnamed() {
        if (!misnamed.isEmpty()) {
            Row row = misnamed.get(0);
            table.warn(
                    row,
                    centerNameColumn,
                    quote(row.text(centerNameColumn)) + " is not the name of " + quote(row.text(centerColumn))
                            + (misnamed.size() > 1 ? ", and likewise in " + (misnamed.size() - 1) + " more" : "")
                            + ". The id counts, not the name.");
        }
    }
}
