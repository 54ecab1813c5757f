package org.cqmohho.cases.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.input.columns.ColumnChoice;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.columns.MeasureColumns;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.input.links.IdsByLinks;
import org.cqmohho.cases.internal.input.links.Links;
import org.cqmohho.cases.internal.input.links.PlacesInLinks;
import org.cqmohho.cases.internal.input.places.Centers;
import org.cqmohho.cases.internal.input.places.MapSlips;
import org.cqmohho.cases.internal.input.places.PlaceTable;
import org.cqmohho.cases.internal.input.places.Sites;
import org.cqmohho.cases.internal.input.places.StatusFlags;
import org.cqmohho.cases.internal.input.settings.Settings;
import org.cqmohho.cases.internal.input.settings.SettingsFile;
import org.cqmohho.cases.internal.roads.Roads;
import org.cqmohho.cases.internal.table.Findings;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Table;
import org.cqmohho.cases.internal.text.Figures;
import org.cqmohho.cases.internal.text.Wording;
import org.cqmohho.siting.Center;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/** Reads a case in three steps: headers and settings, then places, then links. Each lists all of its errors. */
public final class CaseReader {
    private final CaseRequest request;
    private final Reading reading;
    private final ReadingListener listener;
    private final Findings findings;
    private final CaseFiles files;
    private final Settings settings;
    private final SitingCase.Builder builder = SitingCase.builder();
    private final List<String> notes = new ArrayList<>();
    private List<String> ownMeasures = List.of();
    private @Nullable String settingsNote;
    private List<Site> sitesRead = List.of();
    private Set<String> placeColumnsOfLinks = Set.of();

    private CaseReader(CaseRequest request, Reading reading, ReadingListener listener) {
        this.request = request;
        this.reading = reading;
        this.listener = listener;
        findings = reading.findings();
        files = new CaseFiles(request, reading);
        settings = new Settings(reading);
    }

    /** Returns the case, or throws {@link BadInputException}. Either way, the listener gets the warnings. */
    public static LoadedCase read(CaseRequest request, ReadingListener listener) {
        Reading reading = request.hints().start();
        try {
            listener.progress("Reading the case", ReadingListener.UNKNOWN);
            Roads roads = request.roads().find(request.root(), reading.findings());
            return new CaseReader(request, reading, listener).read(roads);
        } catch (BadInputException refusal) {
            reading.findings().notes().forEach(listener::note);
            throw refusal;
        } finally {
            reading.findings().warnings().forEach(listener::warning);
        }
    }

    private LoadedCase read(@Nullable Roads found) {
        Grid centerGrid = files.find(TableKind.CENTERS);
        Grid siteGrid = files.find(TableKind.SITES);
        Grid linkGrid = request.roads().replacesLinks() ? null : files.find(TableKind.LINKS);
        if (linkGrid != null && found != null) {
            if (request.roads().isExplicit()) {
                throw new BadInputException(
                        linkGrid.name() + " and " + found.name() + " both give the links. Keep one of them.");
            }
            findings.warn(linkGrid.name() + " gives the links, so the roads in the case's folder are not used.");
        }
        settingsNote = readSettings();
        List<Grid> places = centerGrid != null && siteGrid != null
                ? List.of(centerGrid, siteGrid)
                : completedByLinks(centerGrid, siteGrid, linkGrid);
        return read(places.get(0), places.get(1), linkGrid, linkGrid == null ? found : null);
    }

    /** Returns the centers and the sites, of which the links name those that have no table. */
    private List<Grid> completedByLinks(@Nullable Grid centers, @Nullable Grid sites, @Nullable Grid links) {
        if (centers == null && (links == null || files.hintsAt(TableKind.CENTERS))) {
            throw files.lacks(TableKind.CENTERS);
        }
        if (links == null || (sites == null && files.hintsAt(TableKind.SITES))) {
            throw files.lacks(TableKind.SITES);
        }
        PlacesInLinks named = new PlacesInLinks(links, request.columns(), reading);
        placeColumnsOfLinks = named.takenColumns();
        if (centers != null) {
            return List.of(centers, named.besides(headed(centers, TableKind.CENTERS), TableKind.SITES));
        }
        if (sites != null) {
            return List.of(named.besides(headed(sites, TableKind.SITES), TableKind.CENTERS), sites);
        }
        if (files.areLinksPresumed() && settings.distanceUnit() == null && settings.timeUnit() == null) {
            named.requireUnit();
        }
        return named.both();
    }

    private Table headed(Grid grid, TableKind kind) {
        return Table.named(grid, Columns.expectedNames(kind, request.columns()), reading.trial());
    }

    private LoadedCase read(Grid centerGrid, Grid siteGrid, @Nullable Grid linkGrid, @Nullable Roads roads) {
        ownMeasures = OwnMeasures.of(settings.measures());
        for (ColumnChoice choice : request.columns()) {
            choice.requireField(ownMeasures);
        }
        int errors = findings.errorCount();
        Columns centerColumns = Columns.of(centerGrid, TableKind.CENTERS, request.columns(), reading);
        MeasureColumns centerMeasures = new MeasureColumns(centerColumns, ownMeasures, request.columns());
        Columns siteColumns = Columns.of(siteGrid, TableKind.SITES, request.columns(), reading);
        if (linkGrid != null) {
            IdsByLinks ids = new IdsByLinks(linkGrid, request.columns(), reading);
            ids.settle(centerColumns);
            ids.settle(siteColumns);
        }
        refuseIfDemandIsElsewhere(siteColumns);
        PlaceTable centers = new PlaceTable(centerColumns, linkGrid == null);
        PlaceTable sites = new PlaceTable(siteColumns, linkGrid == null);
        if (findings.errorCount() == errors) {
            readPlaces(centers, centerMeasures, sites);
        }
        findings.throwIfErrors();
        MapSlips.check(centers, sites, findings);
        builder.settings(settings.model());
        Question question = settings.question(sitesRead);
        Links links = readLinks(linkGrid, centers, sites);
        findings.throwIfErrors();
        if (!ownMeasures.isEmpty()) {
            OwnMeasures.requireColumns(ownMeasures, centerMeasures, links == null ? null : links.measures(), findings);
        }
        findings.throwIfErrors();
        List<Path> opened = new ArrayList<>(files.opened());
        if (roads != null) {
            notes.addAll(roads.addLinks(
                    builder.question(question).build(), builder, Roads.WALKING_SPEED, reading, listener::progress));
            opened.addAll(roads.files());
        }
        findings.throwIfErrors();
        SitingCase read = builder.question(question).build();
        if (linkGrid != null && links != null) {
            links.warnOfGaps(read, linkGrid.name(), findings);
        }
        if (settingsNote != null) {
            notes.add(settingsNote);
        }
        notes.addAll(findings.notes());
        return new LoadedCase(
                files.caseName(),
                read,
                List.copyOf(opened),
                List.copyOf(notes),
                findings.warnings(),
                settings.places(),
                Optional.ofNullable(roads),
                reading);
    }

    private void refuseIfDemandIsElsewhere(Columns sites) {
        String elsewhere = sites.has(Field.DEMAND) || sites.isChosen(Field.DEMAND) ? null : files.tableOfDemands();
        if (elsewhere != null) {
            findings.error(sites.table().headerPlace() + ": no column 'demand', and " + Wording.quote(elsewhere)
                    + " is not read. Give the sites that column. To count each as 1, say --column sites.demand=");
        }
    }

    private @Nullable String readSettings() {
        SettingsFile file = new SettingsFile(settings, findings);
        String source = files.readSettings(file);
        request.overrides().forEach((setting, value) -> settings.set(setting, value, "--" + setting.key()));
        return source == null
                ? null
                : "settings from " + source + ": "
                        + file.describe(request.overrides().keySet());
    }

    private void readPlaces(PlaceTable centerTable, MeasureColumns centerMeasures, PlaceTable siteTable) {
        List<Center> centers = Centers.read(centerTable, centerMeasures, siteTable.columns());
        List<Site> sites = Sites.read(siteTable);
        findings.throwIfErrors();
        StatusFlags.apply(centers, centerTable.places(), request.required(), request.excluded(), findings);
        centers.forEach(builder::center);
        sites.forEach(builder::site);
        sitesRead = sites;
        note(centerTable, "center");
        note(siteTable, "site");
    }

    private @Nullable Links readLinks(@Nullable Grid grid, PlaceTable centers, PlaceTable sites) {
        if (grid != null) {
            listener.progress("Reading the links", ReadingListener.UNKNOWN);
            Links links = new Links(centers.places(), sites.places(), builder, settings, placeColumnsOfLinks);
            notes.add(links.read(grid, ownMeasures, request.columns(), reading));
            builder.estimatedDistances(links.hasEstimates());
            return links;
        }
        for (ColumnChoice choice : request.columns()) {
            if (choice.kind() == TableKind.LINKS) {
                findings.error(choice + ": this case has no links. Name their file with --links.");
            }
        }
        if (settings.distanceUnit() != null || settings.timeUnit() != null) {
            findings.warn(
                    "distance-unit and time-unit apply only to links, and this case has none. All else is in km and hours.");
        }
        return null;
    }

    private void note(PlaceTable table, String noun) {
        int count = table.places().size();
        notes.add(Figures.count(count) + " " + noun + (count == 1 ? "" : "s") + " from "
                + table.columns().table().name() + ": " + table.describe());
    }
}
