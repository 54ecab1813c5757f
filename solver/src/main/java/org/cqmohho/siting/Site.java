package org.cqmohho.siting;

import java.util.Objects;
import java.util.Optional;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.Checks;
import org.jspecify.annotations.Nullable;

/** A place in need. Immutable and thread-safe: each {@code with} method allocates a changed copy. */
public final class Site {
    private final String id;
    private final String name;
    private final @Nullable Coordinates coordinates;
    private final Fuzzy demand;
    private final double urgency;

    private Site(String id, String name, @Nullable Coordinates coordinates, Fuzzy demand, double urgency) {
        this.id = id;
        this.name = Objects.requireNonNull(name);
        this.coordinates = coordinates;
        this.demand = demand;
        this.urgency = urgency;
    }

    /** Returns a site that is named by its id and has urgency 1. */
    public static Site of(String id, Fuzzy demand) {
        return new Site(Checks.id(id), id, null, Fuzzy.ZERO, 1).withDemand(demand);
    }

    /** Returns a copy at this latitude and longitude. */
    public Site at(double lat, double lon) {
        return new Site(id, name, new Coordinates(lat, lon), demand, urgency);
    }

    /** Returns a copy with this name. */
    public Site withName(String name) {
        return new Site(id, name, coordinates, demand, urgency);
    }

    /** Returns a copy that needs this much. */
    public Site withDemand(Fuzzy demand) {
        return new Site(id, name, coordinates, Checks.amount("The demand of site " + id, demand), urgency);
    }

    /** Returns a copy whose waiting counts this many times in the urgency cost. */
    public Site withUrgency(double urgency) {
        return new Site(id, name, coordinates, demand, Checks.amount("The urgency of site " + id, urgency));
    }

    /** Returns the id, which is unique among a case's sites. */
    public String id() {
        return id;
    }

    /** Returns the name, or the id where none was given. */
    public String name() {
        return name;
    }

    /** Returns the place, if known. */
    public Optional<Coordinates> coordinates() {
        return Optional.ofNullable(coordinates);
    }

    /** Returns the quantity that its center must send. */
    public Fuzzy demand() {
        return demand;
    }

    /** Returns the urgency coefficient. */
    public double urgency() {
        return urgency;
    }

    @Override
    public String toString() {
        return "site " + id;
    }
}
