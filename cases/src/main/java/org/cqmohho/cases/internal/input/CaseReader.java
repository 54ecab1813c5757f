package org.cqmohho.cases.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.input.candidates.Candidates;
import org.cqmohho.cases.internal.input.columns.ColumnChoice;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.columns.Items;
import org.cqmohho.cases.internal.input.columns.MeasureColumns;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.input.links.IdsByLinks;
import org.cqmohho.cases.internal.input.links.Links;
import org.cqmohho.cases.internal.input.places.Centers;
import org.cqmohho.cases.internal.input.places.Groups;
import org.cqmohho.cases.internal.input.places.IdLookup;
import org.cqmohho.cases.internal.input.places.MapSlips;
import org.cqmohho.cases.internal.input.places.Place;
import org.cqmohho.cases.internal.input.places.PlaceTable;
import org.cqmohho.cases.internal.input.places.ServiceColumns;
import org.cqmohho.cases.internal.input.places.Sites;
import org.cqmohho.cases.internal.input.places.StatusFlags;
import org.cqmohho.cases.internal.input.plans.PlanFile;
import org.cqmohho.cases.internal.input.scenarios.DamageRows;
import org.cqmohho.cases.internal.input.scenarios.DemandTables;
import org.cqmohho.cases.internal.input.scenarios.ScenarioList;
import org.cqmohho.cases.internal.input.settings.CandidateRule;
import org.cqmohho.cases.internal.input.settings.Setting;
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
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.PlanInForce;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.Site;
import org.cqmohho.siting.SitingCase;
import org.jspecify.annotations.Nullable;

/** Reads a case in steps: headers and settings, then places, scenarios and links, then the question. Each lists all of its errors. */
public final class CaseReader {
    private final CaseRequest request;
    private final Reading reading;
    private final ReadingListener listener;
    private final Findings findings;
    private final CaseFiles files;
    private final Settings settings;
    private final SitingCase.Builder builder = SitingCase.builder();
    private final List<String> notes = new ArrayList<>();
    private final ScenarioList scenarios = new ScenarioList();
    private final List<Place> centerPlaces = new ArrayList<>();
    private @Nullable Candidates candidates;
    private @Nullable String settingsNote;
    private @Nullable PlanFile inForce;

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
        CaseGrids.Finder finder = new CaseGrids.Finder(files, request, reading);
        Grid linkGrid = finder.links();
        if (linkGrid != null && found != null) {
            if (request.roads().isExplicit()) {
                throw new BadInputException(
                        linkGrid.name() + " and " + found.name() + " both give the links. Keep one of them.");
            }
            findings.warn(linkGrid.name() + " gives the links, so the roads in the case's folder are not used.");
        }
        settingsNote = readSettings();
        if (settings.places().containsKey(Setting.CANDIDATES)
                && settings.candidates().isEmpty()) {
            // The rule was refused, and the case may have no centers without it.
            findings.throwIfErrors();
        }
        return read(finder.complete(settings), linkGrid == null ? found : null);
    }

    private LoadedCase read(CaseGrids grids, @Nullable Roads roads) {
        Items items = new Items(settings.text(Setting.ITEM).orElse(null), placeOf(Setting.ITEM));
        List<Goal> asked = settings.measures();
        int errors = findings.errorCount();
        Columns centerColumns = centerColumns(grids.centers(), items, asked);
        DemandTables demands = demandTables(grids, items);
        OwnMeasures own = new OwnMeasures(asked, demands.hasScenarios());
        checkChoices(grids, own, demands);
        MeasureColumns centerMeasures = centerColumns == null
                ? null
                : new MeasureColumns(centerColumns, own.namesIn(centerColumns), request.columns());
        Grid linkGrid = grids.links();
        if (linkGrid != null) {
            if (settings.candidates().filter(CandidateRule::isGrid).isPresent()) {
                throw Candidates.gridWithLinks(placeOf(Setting.CANDIDATES), linkGrid.name());
            }
            IdsByLinks ids = new IdsByLinks(linkGrid, request.columns(), reading);
            Optional.ofNullable(centerColumns).ifPresent(ids::settle);
            ids.settle(demands.sites());
        }
        if (!demands.hasScenarios()) {
            refuseIfDemandIsElsewhere(demands.sites());
        }
        PlaceTable centers = centerColumns == null ? null : new PlaceTable(centerColumns, linkGrid == null);
        PlaceTable sites = new PlaceTable(demands.sites(), linkGrid == null);
        if (findings.errorCount() > errors) {
            findings.throwIfErrors();
        }
        List<Center> centersRead = readPlaces(centers, centerMeasures, sites, demands, roads);
        IdLookup centerLookup = IdLookup.withGroups(centerPlaces, centersRead);
        readDamage(
                grids.damage(),
                centersRead,
                centerLookup,
                items,
                asked.stream().map(Goal::base).anyMatch(Goal.STOCK::equals));
        findings.throwIfErrors();
        MapSlips.check(centers, sites, findings);
        Links links = readLinks(grids, centerLookup, sites, own, items);
        findings.throwIfErrors();
        own.check(centerMeasures, links == null ? null : links.measures(), findings);
        items.warnIfIdle(findings);
        findings.throwIfErrors();
        SitingCase read = withRoads(withQuestion(built()), roads);
        if (linkGrid != null && links != null) {
            links.warnOfGaps(read, linkGrid.name(), findings);
        }
        if (candidates != null) {
            candidates.check(read, findings);
        }
        return loaded(read, roads);
    }

    private @Nullable Columns centerColumns(@Nullable Grid grid, Items items, List<Goal> asked) {
        if (grid == null) {
            return null;
        }
        Columns columns = Columns.of(grid, TableKind.CENTERS, request.columns(), reading);
        items.narrow(columns);
        ServiceColumns.vet(columns, asked);
        return columns;
    }

    private DemandTables demandTables(CaseGrids grids, Items items) {
        Table sites = Table.named(grids.sites(), Columns.expectedNames(TableKind.SITES, request.columns()), reading);
        return new DemandTables(sites, grids.scenarios(), grids.damage() != null, request.columns(), items);
    }

    private void checkChoices(CaseGrids grids, OwnMeasures own, DemandTables demands) {
        for (ColumnChoice choice : request.columns()) {
            choice.requireField(own.names());
            if (choice.kind() == TableKind.SCENARIOS && grids.scenarios() == null && demands.hasScenarios()) {
                findings.error(choice + ": the scenarios are in the sites' table. Start with --column sites.");
            } else if (grids.lacks(choice.kind())) {
                String table = choice.kind().label();
                findings.error(choice + ": this case has no " + table + ". Name their file with --" + table + ".");
            }
        }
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
        settings.override(request.overrides());
        return source == null
                ? null
                : "settings from " + source + ": "
                        + file.describe(request.overrides().keySet());
    }

    /** Adds the places and the scenarios' demands, and returns the centers. */
    private List<Center> readPlaces(
            @Nullable PlaceTable centerTable,
            @Nullable MeasureColumns centerMeasures,
            PlaceTable siteTable,
            DemandTables demands,
            @Nullable Roads roads) {
        List<Center> centers = new ArrayList<>();
        if (centerTable != null && centerMeasures != null) {
            centers.addAll(Centers.read(centerTable, centerMeasures, demands.header()));
            centerPlaces.addAll(centerTable.places());
        }
        List<Site> sites = Sites.read(siteTable, demands.usesSitesDemands());
        findings.throwIfErrors();
        addCandidates(centers, centerMeasures == null ? List.of() : centerMeasures.names(), sites, roads);
        StatusFlags.apply(centers, centerPlaces, request.required(), request.excluded(), findings);
        if (centerTable != null) {
            Groups.check(centers, centerTable);
            note(centerTable, "center");
        }
        if (candidates != null) {
            notes.add(candidates.describe());
        }
        List<String> ofScenarios = new ArrayList<>();
        if (demands.hasScenarios()) {
            listener.progress("Reading the scenarios", ReadingListener.UNKNOWN);
            sites = demands.read(siteTable, sites, scenarios, ofScenarios);
        }
        centers.forEach(builder::center);
        sites.forEach(builder::site);
        builder.settings(settings.model(centers));
        note(siteTable, "site");
        notes.addAll(ofScenarios);
        return centers;
    }

    private void addCandidates(
            List<Center> centers, List<String> ownMeasures, List<Site> sites, @Nullable Roads roads) {
        CandidateRule rule = settings.candidates().orElse(null);
        if (rule != null) {
            candidates = new Candidates(rule, placeOf(Setting.CANDIDATES), sites, roads);
            for (Center added : candidates.beside(List.copyOf(centers), ownMeasures, listener::progress)) {
                centers.add(added);
                centerPlaces.add(Candidates.placeOf(added));
            }
        }
    }

    private void readDamage(
            @Nullable Grid grid, List<Center> centers, IdLookup lookup, Items items, boolean holdsStock) {
        if (grid != null && scenarios.isEmpty()) {
            findings.error(grid.name() + " says what scenarios leave of the centers, but the case has none."
                    + " Give their demands in scenarios.csv, or name that table with --scenarios.");
        } else if (grid != null) {
            Columns columns = Columns.of(grid, TableKind.DAMAGE, request.columns(), reading);
            notes.add(new DamageRows(columns, scenarios, centers, lookup, items).read(holdsStock));
        }
    }

    private @Nullable Links readLinks(
            CaseGrids grids, IdLookup centerLookup, PlaceTable sites, OwnMeasures own, Items items) {
        Grid grid = grids.links();
        if (grid != null) {
            listener.progress("Reading the links", ReadingListener.UNKNOWN);
            Links links = new Links(
                    centerPlaces,
                    centerLookup,
                    sites.places(),
                    builder,
                    scenarios,
                    settings,
                    grids.placeColumnsOfLinks());
            notes.add(links.read(grid, own.names(), request.columns(), items, reading));
            builder.estimatedDistances(links.hasEstimates());
            return links;
        }
        if (settings.distanceUnit() != null || settings.timeUnit() != null) {
            findings.warn(
                    "distance-unit and time-unit apply only to links, and this case has none. All else is in km and hours.");
        }
        return null;
    }

    /** Returns the case as far as it is read, with the paper's question. */
    private SitingCase built() {
        SitingCase read = builder.build();
        return scenarios.isEmpty() ? read : read.withScenarios(scenarios.build());
    }

    private SitingCase withQuestion(SitingCase read) {
        Question question = settings.question(read);
        findings.throwIfErrors();
        String from = settings.text(Setting.FROM).orElse(null);
        if (from == null) {
            return question.isPaper() ? read : read.withQuestion(question);
        }
        // The plan is read for a question, and 'moved' can be asked only of a case with a plan.
        SitingCase asked = read.withPlanInForce(PlanInForce.builder().build()).withQuestion(question);
        Path file = files.planInForce(from, placeOf(Setting.FROM));
        inForce = PlanFile.readInForce(file, asked, reading);
        notes.add("the plan in force from " + file + ", with "
                + Figures.count(inForce.inForce().open().size(), "open center"));
        return asked.withPlanInForce(inForce.inForce());
    }

    private SitingCase withRoads(SitingCase places, @Nullable Roads roads) {
        if (roads == null) {
            if (settings.offRoadSpeed().isPresent()) {
                findings.warn(settings.places().get(Setting.OFF_ROAD_SPEED)
                        + " has no effect: the case is not routed on roads. Add --roads, or change --speed.");
            }
            return places;
        }
        double offRoad = settings.offRoadSpeed().orElse(Roads.WALKING_SPEED);
        notes.addAll(roads.addLinks(places, builder, offRoad, reading, listener::progress));
        findings.throwIfErrors();
        roads.addScenarioLinks(scenarios.builders());
        places.planInForce().ifPresent(builder::planInForce);
        return built().withQuestion(places.question());
    }

    private LoadedCase loaded(SitingCase read, @Nullable Roads roads) {
        List<Path> opened = new ArrayList<>(files.opened());
        if (roads != null) {
            opened.addAll(roads.files());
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
                Optional.ofNullable(inForce),
                settings.text(Setting.TITLE),
                settings.text(Setting.UNIT),
                reading);
    }

    private String placeOf(Setting setting) {
        return settings.places().getOrDefault(setting, "");
    }

    private void note(PlaceTable table, String noun) {
        int count = table.places().size();
        notes.add(Figures.count(count) + " " + noun + (count == 1 ? "" : "s") + " from "
                + table.columns().table().name() + ": " + table.describe());
    }
}
