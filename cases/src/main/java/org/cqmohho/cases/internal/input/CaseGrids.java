package org.cqmohho.cases.internal.input;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cqmohho.cases.BadInputException;
import org.cqmohho.cases.internal.formats.gis.FeatureLayer;
import org.cqmohho.cases.internal.input.columns.ColumnChoice;
import org.cqmohho.cases.internal.input.columns.Columns;
import org.cqmohho.cases.internal.input.columns.Field;
import org.cqmohho.cases.internal.input.columns.ScenarioColumn;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.input.links.PlacesInLinks;
import org.cqmohho.cases.internal.input.settings.Setting;
import org.cqmohho.cases.internal.input.settings.Settings;
import org.cqmohho.cases.internal.table.Grid;
import org.cqmohho.cases.internal.table.NumberText;
import org.cqmohho.cases.internal.table.Reading;
import org.cqmohho.cases.internal.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The tables of a case, found and opened.
 *
 * @param centers null where the setting {@code candidates} gives them all
 * @param placeColumnsOfLinks the headers of the links' columns that are read as figures of the places
 */
record CaseGrids(
        @Nullable Grid centers,
        Grid sites,
        @Nullable Grid links,
        @Nullable Grid scenarios,
        @Nullable Grid damage,
        Set<String> placeColumnsOfLinks) {

    boolean lacks(TableKind kind) {
        return switch (kind) {
            case CENTERS -> centers == null;
            case LINKS -> links == null;
            case SCENARIOS -> scenarios == null;
            case DAMAGE -> damage == null;
            default -> false;
        };
    }

    /** Finds the tables. Those of places may be missing, until {@link #complete} takes them from the others. */
    static final class Finder {
        private static final int SAMPLED_ROWS = 20;

        private final CaseFiles files;
        private final List<ColumnChoice> choices;
        private final Reading reading;
        private final @Nullable Grid centers;
        private final @Nullable Grid links;
        private @Nullable Grid sites;
        private @Nullable Grid scenarios;
        private @Nullable Grid damage;

        Finder(CaseFiles files, CaseRequest request, Reading reading) {
            this.files = files;
            this.reading = reading;
            choices = request.columns();
            centers = files.find(TableKind.CENTERS);
            sites = files.find(TableKind.SITES);
            links = request.roads().replacesLinks() ? null : files.find(TableKind.LINKS);
            scenarios = files.findUnlessTaken(TableKind.SCENARIOS);
            damage = mayHaveDamage() ? files.findUnlessTaken(TableKind.DAMAGE) : null;
            passOverNamesakes();
            if (scenarios != null
                    && (sites == null || sites.name().equals(scenarios.name()))
                    && holdsSites(scenarios)) {
                sites = scenarios;
                scenarios = null;
            }
        }

        @Nullable
        Grid links() {
            return links;
        }

        /** Returns the tables, with the places that have none taken from the labels of the links. */
        CaseGrids complete(Settings settings) {
            boolean hasCandidates = settings.places().containsKey(Setting.CANDIDATES);
            if (sites != null && (centers != null || hasCandidates)) {
                return new CaseGrids(centers, sites, links, scenarios, damage, Set.of());
            }
            if (centers == null && !hasCandidates && (links == null || files.hintsAt(TableKind.CENTERS))) {
                BadInputException lack = files.lacks(TableKind.CENTERS);
                throw sites == null
                        ? lack
                        : new BadInputException(
                                lack.getMessage() + " With no list of centers, say --candidates sites.", lack);
            }
            if (links == null || (sites == null && files.hintsAt(TableKind.SITES))) {
                throw files.lacks(TableKind.SITES);
            }
            PlacesInLinks named = new PlacesInLinks(links, choices, reading);
            List<Grid> places;
            if (centers != null) {
                places = List.of(centers, named.besides(headed(centers, TableKind.CENTERS), TableKind.SITES));
            } else if (sites != null) {
                places = List.of(named.besides(headed(sites, TableKind.SITES), TableKind.CENTERS), sites);
            } else {
                if (files.areLinksPresumed() && settings.distanceUnit() == null && settings.timeUnit() == null) {
                    named.requireUnit();
                }
                places = named.both();
            }
            return new CaseGrids(places.get(0), places.get(1), links, scenarios, damage, named.takenColumns());
        }

        /** Without scenarios, a GIS file called "damage" holds closed roads, and is not even opened. */
        private boolean mayHaveDamage() {
            if (scenarios != null || files.isNamed(TableKind.DAMAGE)) {
                return true;
            }
            List<String> offered = files.namesOf(TableKind.DAMAGE);
            if (offered.isEmpty() || !offered.stream().allMatch(CaseFolder::isMap)) {
                return !offered.isEmpty();
            }
            Table places = sites == null ? null : headed(sites, TableKind.SITES);
            return places != null
                    && (Columns.of(places, TableKind.SITES, choices).has(Field.SCENARIO)
                            || !ScenarioColumn.marked(places, TableKind.SITES, choices)
                                    .isEmpty());
        }

        /** A case may have a sheet of notes that is called "Scenarios", or a map of closed roads called "damage". */
        private void passOverNamesakes() {
            if (scenarios != null && sites != null && isUnasked(TableKind.SCENARIOS) && isNamesake(scenarios, sites)) {
                warnOfNamesake(scenarios, "'scenario', 'site' and 'demand'");
                files.forget(TableKind.SCENARIOS);
                scenarios = null;
            }
            if (damage == null || !isUnasked(TableKind.DAMAGE) || hasAny(damage, TableKind.DAMAGE, Field.SURVIVING)) {
                return;
            }
            boolean ofRoads = damage instanceof FeatureLayer && !hasAny(damage, TableKind.DAMAGE, Field.CENTER);
            if (ofRoads || (scenarios == null && !hasAny(damage, TableKind.DAMAGE, Field.SCENARIO))) {
                if (!ofRoads) {
                    warnOfNamesake(damage, "'scenario', 'center' and 'surviving'");
                }
                files.forget(TableKind.DAMAGE);
                damage = null;
            }
        }

        private boolean isNamesake(Grid named, Grid sitesGrid) {
            if (hasAny(named, TableKind.SCENARIOS, Field.SITE, Field.DEMAND, Field.PROBABILITY)) {
                return false;
            }
            Table places = headed(sitesGrid, TableKind.SITES);
            Columns columns = Columns.of(places, TableKind.SITES, choices);
            if (!columns.has(Field.DEMAND)) {
                return false;
            }
            Set<String> words = new HashSet<>();
            named.top(SAMPLED_ROWS).forEach(row -> words.addAll(row.filled()));
            int id = columns.of(columns.has(Field.ID) ? Field.ID : Field.NAME);
            boolean[] namesASite = {false};
            places.previewRecords(row -> {
                namesASite[0] = words.contains(id < 0 ? "1" : row.label(id))
                        || row.filled().stream().anyMatch(cell -> words.contains(cell) && !NumberText.isNumber(cell));
                return !namesASite[0];
            });
            return !namesASite[0];
        }

        private void warnOfNamesake(Grid grid, String columns) {
            reading.findings().warn(grid.name() + " is not read. To use it, give it the columns " + columns + ".");
        }

        /** A table with a row for each scenario and site is that of the sites too, if it says where they are. */
        private boolean holdsSites(Grid grid) {
            return hasAny(grid, TableKind.SITES, Field.SCENARIO)
                    && (sites != null
                            || grid instanceof FeatureLayer
                            || hasAny(grid, TableKind.SITES, Field.LAT, Field.X, Field.GEOMETRY));
        }

        private boolean isUnasked(TableKind kind) {
            return !files.isNamed(kind) && choices.stream().noneMatch(choice -> choice.kind() == kind);
        }

        private static boolean hasAny(Grid grid, TableKind kind, Field... fields) {
            return Table.hasNames(grid, cell -> Arrays.stream(fields).anyMatch(field -> kind.isNameOf(field, cell)));
        }

        private Table headed(Grid grid, TableKind kind) {
            return Table.named(grid, Columns.expectedNames(kind, choices), reading.trial());
        }
    }
}
