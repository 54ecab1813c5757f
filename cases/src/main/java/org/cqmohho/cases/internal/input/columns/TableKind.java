package org.cqmohho.cases.internal.input.columns;

import java.util.List;
import java.util.Locale;

/** A case's tables and its closed roads, and the names that their columns go by. */
public enum TableKind {
    CENTERS,
    SITES,
    LINKS,
    SCENARIOS,
    DAMAGE,
    CLOSED;

    // As keys, in the major languages. Korean letters fall apart in a key, so they are written that way.
    private static final List<String> LATITUDES = keys("lat latitude latitud latitudine lattitude latitute"
            + " decimallatitude breitengrad geographischebreite geografischebreite breite breedtegraad enlem"
            + " szerokoscgeograficzna zemepisnasirka lintang широта γεωγραφικοπλατος 纬度 緯度 北纬"
            + " \u110b\u1171\u1103\u1169 خطالعرض عرضجغرافیایی अकषश viđo");
    private static final List<String> LONGITUDES = keys("lon longitude long lng longitud longitudine longtitude"
            + " decimallongitude langengrad laengengrad geographischelange geografischelange lange laenge lengtegraad"
            + " boylam długoscgeograficzna zemepisnadelka bujur долгота довгота γεωγραφικομηκος 经度 經度 経度 东经"
            + " \u1100\u1167\u11bc\u1103\u1169 خطالطول طولجغرافیایی दशतर दशनतर kinhđo");
    private static final List<String> EASTINGS =
            keys("x easting pointx xcoord xcoordinate coordx utmx xutm utme utmeasting rechtswert ostwert");
    private static final List<String> NORTHINGS =
            keys("y northing pointy ycoord ycoordinate coordy utmy yutm utmn utmnorthing hochwert nordwert");
    private static final List<String> SCENARIO_NAMES = keys("scenario scenarioid scenarioname scenarios szenario"
            + " escenario cenario senaryo eventid event eventname disasterid disaster disastername disno");
    private static final List<String> SITE_NAMES =
            keys("site siteid sitename demandpoint demandpointid locationid location place");
    private static final List<String> CENTER_NAMES = keys("center centre centerid centreid depot depotid facility"
            + " facilityid warehouse warehouseid centername centrename depotname");
    private static final List<String> WEIGHT_NAMES =
            keys("probability prob scenarioprobability probabilities scenarioweight likelihood chance weight");
    private static final List<String> SURVIVING_NAMES =
            keys("surviving survivingshare survivingfraction survival survives remaining usable intact");
    private static final List<String> ITEM_NAMES = keys("item itemname commodity goods product");

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the keys of the file and sheet names that mean this table, the usual one first. */
    public List<String> names() {
        return switch (this) {
            case CENTERS -> List.of("centers", "centres", "center", "centre", "depots");
            case SITES -> List.of("sites", "site");
            case LINKS -> List.of("links", "link", "distances", "matrix", "distancematrix");
            case SCENARIOS -> List.of("scenarios", "scenario");
            case DAMAGE -> List.of("damage", "damages");
            case CLOSED -> List.of("closed", "closures", "closure");
        };
    }

    /** Returns whether a header's cell names one of this table's fields. */
    public boolean isColumnName(String text) {
        return Heading.of(text, this) != null;
    }

    /** Returns whether a header's cell names this field. */
    public boolean isNameOf(Field field, String text) {
        Heading heading = Heading.of(text, this);
        return heading != null && heading.field() == field;
    }

    List<Field> fields() {
        return switch (this) {
            case CENTERS ->
                List.of(
                        Field.ID,
                        Field.NAME,
                        Field.LAT,
                        Field.LON,
                        Field.X,
                        Field.Y,
                        Field.GEOMETRY,
                        Field.CAPACITY,
                        Field.FIXED_COST,
                        Field.MAX_DISTANCE,
                        Field.STATUS,
                        Field.EXISTING,
                        Field.EXCLUDED,
                        Field.STOCK_COST,
                        Field.GROUP,
                        Field.VEHICLES,
                        Field.ITEM);
            case SITES ->
                List.of(
                        Field.ID,
                        Field.NAME,
                        Field.LAT,
                        Field.LON,
                        Field.X,
                        Field.Y,
                        Field.GEOMETRY,
                        Field.DEMAND,
                        Field.URGENCY,
                        Field.SCENARIO,
                        Field.PROBABILITY,
                        Field.ITEM);
            case CLOSED -> List.of(Field.NAME, Field.LAT, Field.LON, Field.X, Field.Y, Field.GEOMETRY);
            case LINKS ->
                List.of(
                        Field.CENTER,
                        Field.SITE,
                        Field.DISTANCE,
                        Field.HOURS,
                        Field.UNIT_COST,
                        Field.PENALTY,
                        Field.SCENARIO,
                        Field.ITEM);
            case SCENARIOS -> List.of(Field.SCENARIO, Field.SITE, Field.DEMAND, Field.PROBABILITY, Field.ITEM);
            case DAMAGE -> List.of(Field.SCENARIO, Field.CENTER, Field.SURVIVING, Field.ITEM);
        };
    }

    /** Returns the keys of a field's usual headers. Where a table has several of them, the earliest wins. */
    List<String> aliases(Field field) {
        return isOfScenarios() ? aliasesAmongScenarios(field) : usualAliases(field);
    }

    /** Returns whether its rows say what happens in a scenario. */
    boolean isOfScenarios() {
        return this == SCENARIOS || this == DAMAGE;
    }

    /** Such a table has one kind of place, and its name tells what an "event" is. */
    private List<String> aliasesAmongScenarios(Field field) {
        return switch (field) {
            case SCENARIO -> SCENARIO_NAMES;
            case SITE -> SITE_NAMES;
            case CENTER -> CENTER_NAMES;
            case PROBABILITY -> WEIGHT_NAMES;
            case ITEM -> ITEM_NAMES;
            default -> usualAliases(field);
        };
    }

    private List<String> usualAliases(Field field) {
        return switch (field) {
            case ID ->
                this == CENTERS
                        ? List.of("id", "centerid", "centreid", "depotid", "facilityid", "warehouseid", "code")
                        : List.of("id", "siteid", "code");
            case NAME ->
                this == CENTERS
                        ? List.of(
                                "name",
                                "centername",
                                "centrename",
                                "depotname",
                                "facilityname",
                                "center",
                                "centre",
                                "depot",
                                "facility",
                                "warehouse")
                        : List.of("name", "sitename", "site");
            case LAT -> LATITUDES;
            case LON -> LONGITUDES;
            case X -> EASTINGS;
            case Y -> NORTHINGS;
            case GEOMETRY -> List.of("geometry", "wkt", "geom", "thegeom", "wktgeom", "wkbgeometry");
            case CAPACITY -> List.of("capacity", "capacities", "cap");
            case FIXED_COST -> List.of("fixedcost", "fixedcosts", "openingcost", "setupcost", "cost");
            case MAX_DISTANCE -> List.of("maxdistance", "maximumdistance", "maxdist", "reach", "radius");
            case STATUS -> List.of("status");
            case EXISTING ->
                keys(
                        "existing isexisting exists existingsite existingfacility alreadyopen required isrequired mustopen");
            case EXCLUDED -> keys("excluded exclude isexcluded");
            case DEMAND -> List.of("demand", "demands", "need", "quantity", "qty");
            case URGENCY -> List.of("urgency");
            case CENTER ->
                List.of(
                        "center",
                        "centre",
                        "centerid",
                        "centreid",
                        "depot",
                        "depotid",
                        "facility",
                        "facilityid",
                        "centername",
                        "from",
                        "fromid",
                        "origin",
                        "originid",
                        "originname",
                        "source",
                        "sourceid",
                        "inputid",
                        "startvid",
                        "startpid",
                        "startid",
                        "originoid");
            case SITE ->
                List.of(
                        "site",
                        "siteid",
                        "sitename",
                        "to",
                        "toid",
                        "destination",
                        "destinationid",
                        "destinationname",
                        "dest",
                        "target",
                        "targetid",
                        "endvid",
                        "endpid",
                        "endid",
                        "destinationoid",
                        "demandid",
                        "demandpointid");
            case DISTANCE -> List.of("distance", "dist", "roaddistance", "totaldistance", "length", "totallength");
            case HOURS ->
                List.of(
                        "hours",
                        "time",
                        "traveltime",
                        "duration",
                        "totaltime",
                        "totaltraveltime",
                        "drivetime",
                        "totalwalktime",
                        "totaltrucktraveltime");
            case UNIT_COST -> List.of("unitcost", "costperunit");
            case PENALTY -> List.of("penalty");
            case STOCK_COST -> List.of("stockcost", "stockcosts", "holdingcost");
            case GROUP -> List.of("group");
            case VEHICLES -> List.of("vehicles");
            case SCENARIO -> SCENARIO_NAMES.subList(0, 3);
            case PROBABILITY -> WEIGHT_NAMES.subList(0, 3);
            case SURVIVING -> SURVIVING_NAMES;
            case ITEM -> ITEM_NAMES.subList(0, 1);
        };
    }

    private static List<String> keys(String parted) {
        return List.of(parted.split(" "));
    }
}
