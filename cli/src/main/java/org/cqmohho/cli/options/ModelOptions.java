package org.cqmohho.cli.options;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cqmohho.cases.internal.input.settings.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that change a case's model and question. Their text is read as that of a settings file is. */
final class ModelOptions {
    @Option(
            names = "--goals",
            paramLabel = "NAMES",
            description = "One to four measures to minimise: urgency, economic, distance (the default is these three),"
                    + " travel, opening, centers, uncovered, unmet, farthest, slowest, stock, unbacked, missed, moved,"
                    + " vehicles, a column of the case, or worst-NAME for a sum in its worst scenario.")
    @Nullable
    String goals;

    @Option(
            names = "--limit",
            paramLabel = "NAME=MOST",
            description = "The most that a measure may be: economic=330, slowest=45min, uncovered=25%%. Repeatable.")
    List<String> limits = new ArrayList<>();

    @Option(names = "--within", paramLabel = "REACH", description = "What counts as covered, such as 5km or 45min.")
    @Nullable
    String within;

    @Option(
            names = "--delivery",
            paramLabel = "KIND",
            description = "single (default); split: centers may share a site (default with stock);"
                    + " nearest: each goes to the nearest.")
    @Nullable
    String delivery;

    @Option(
            names = "--credibility",
            paramLabel = "LEVEL",
            description = "A safety margin on capacity, from 0.5 (likely values fit) to 1 (the worst case fits).")
    @Nullable
    String credibility;

    @Option(
            names = "--min-share",
            paramLabel = "SHARE",
            description = "Where sites may go short, the least that each gets: 0.5 or 50%%.")
    @Nullable
    String minShare;

    @Option(
            names = "--busy",
            paramLabel = "SHARE",
            description = "The share of the time that a vehicle is away, for 'missed': 0.4 or 40%%.")
    @Nullable
    String busy;

    @Option(names = "--require", paramLabel = "IDS", description = "Centers that must open, such as A1,A4.")
    List<String> required = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "IDS", description = "Centers that must stay closed.")
    List<String> excluded = new ArrayList<>();

    @Option(names = "--open", paramLabel = "N", description = "How many centers open: 4, or 3..7. Default: any.")
    @Nullable
    String open;

    @Option(names = "--add", paramLabel = "N", description = "How many centers open beyond the required ones.")
    @Nullable
    String add;

    @Option(
            names = "--from",
            paramLabel = "FILE",
            description = "The plan in force: start from it, and say what changes.")
    @Nullable
    String from;

    @Option(names = "--candidates", paramLabel = "WHERE", description = "Add candidates: sites, or grid:1km.")
    @Nullable
    String candidates;

    @Option(
            names = "--max-distance",
            paramLabel = "KM",
            description = "The farthest that a center serves, unless it has its own limit: 40, or 25mi.")
    @Nullable
    String maxDistance;

    @Option(
            names = "--speed",
            paramLabel = "KM/H",
            description = "One speed, or low, likely and high. Default: 60,70,80.")
    @Nullable
    String speed;

    @Option(
            names = "--off-road-speed",
            paramLabel = "KM/H",
            description = "Over the gap between a place and its road. Default: 5.")
    @Nullable
    String offRoadSpeed;

    @Option(
            names = "--delay",
            paramLabel = "TIME",
            description = "Added to every trip, as for turning out or loading: 2min.")
    @Nullable
    String delay;

    @Option(
            names = "--time-factor",
            paramLabel = "X",
            description = "Multiplies every trip's driving time. Default: 1.")
    @Nullable
    String timeFactor;

    @Option(names = "--time-penalty", paramLabel = "X", description = "Penalty per hour and unit sent. Default: 3.")
    @Nullable
    String timePenalty;

    @Option(names = "--transport-cost", paramLabel = "X", description = "Cost per km and unit sent. Default: 0.001.")
    @Nullable
    String transportCost;

    @Option(
            names = "--gmir-k",
            paramLabel = "K",
            description = "How many times the likely value counts in a crisp one. Default: 2.")
    @Nullable
    String gmirK;

    @Option(
            names = "--capacity-rule",
            paramLabel = "RULE",
            description = "vertex (default), or worst-case: high demand must fit low capacity.")
    @Nullable
    String capacityRule;

    @Option(
            names = "--distance-unit",
            paramLabel = "UNIT",
            description = "Of the links' distances: km (default), m or mi. Results are in km.")
    @Nullable
    String distanceUnit;

    @Option(names = "--time-unit", paramLabel = "UNIT", description = "Of the links' travel times: h, min or s.")
    @Nullable
    String timeUnit;

    @Option(
            names = "--item",
            paramLabel = "NAME",
            description = "Which goods to plan for, where a table has a column 'item'.")
    @Nullable
    String item;

    @Option(
            names = "--unit",
            paramLabel = "WORD",
            description = "What demand counts, for the reports: people, calls, buckets.")
    @Nullable
    String unit;

    @Option(names = "--title", paramLabel = "TEXT", description = "The title of the reports. Default: the case's name.")
    @Nullable
    String title;

    /** Returns the settings that were given. */
    Map<Setting, String> overrides() {
        Map<Setting, String> given = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.values()) {
            String value = valueOf(setting);
            if (value != null) {
                given.put(setting, value);
            }
        }
        return given;
    }

    private @Nullable String valueOf(Setting setting) {
        return switch (setting) {
            case GOALS -> goals;
            case LIMIT -> limits.isEmpty() ? null : String.join(";", limits);
            case WITHIN -> within;
            case DELIVERY -> delivery;
            case CREDIBILITY -> credibility;
            case OPEN -> open;
            case MAX_DISTANCE -> maxDistance;
            case SPEED -> speed;
            case TIME_PENALTY -> timePenalty;
            case TRANSPORT_COST -> transportCost;
            case GMIR_K -> gmirK;
            case CAPACITY_RULE -> capacityRule;
            case DISTANCE_UNIT -> distanceUnit;
            case MIN_SHARE -> minShare;
            case BUSY -> busy;
            case ADD -> add;
            case FROM -> from;
            case CANDIDATES -> candidates;
            case OFF_ROAD_SPEED -> offRoadSpeed;
            case DELAY -> delay;
            case TIME_FACTOR -> timeFactor;
            case ITEM -> item;
            case UNIT -> unit;
            case TITLE -> title;
            case TIME_UNIT -> timeUnit;
        };
    }
}
