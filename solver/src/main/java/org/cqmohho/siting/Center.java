package org.cqmohho.siting;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.cqmohho.fuzzy.Fuzzy;
import org.cqmohho.internal.siting.figures.Checks;
import org.jspecify.annotations.Nullable;

/** A candidate emergency center. Immutable and thread-safe: each {@code with} method allocates a changed copy. */
public final class Center {
    /** Whether a plan may choose. */
    public enum Status {
        /** Open or closed, as the plan likes. */
        CANDIDATE,
        /** Open in every plan. */
        REQUIRED,
        /** Closed in every plan. */
        EXCLUDED
    }

    /** What only questions of stock, sizes and fleets ask. Vehicles that were not given are negative. */
    private record Service(double stockCost, @Nullable String group, int vehicles) {
        static final Service PLAIN = new Service(0, null, -1);
    }

    private final String id;
    private final String name;
    private final @Nullable Coordinates coordinates;
    private final @Nullable Fuzzy capacity;
    private final Fuzzy fixedCost;
    private final OptionalDouble maxDistance;
    private final Status status;
    private final Map<String, Double> measures;
    private final Service service;

    private Center(
            String id,
            String name,
            @Nullable Coordinates coordinates,
            @Nullable Fuzzy capacity,
            Fuzzy fixedCost,
            OptionalDouble maxDistance,
            Status status,
            Map<String, Double> measures,
            Service service) {
        this.id = id;
        this.name = Objects.requireNonNull(name);
        this.coordinates = coordinates;
        this.capacity = capacity;
        this.fixedCost = fixedCost;
        this.maxDistance = maxDistance;
        this.status = Objects.requireNonNull(status);
        this.measures = measures;
        this.service = service;
    }

    /** Returns a candidate that is named by its id, costs nothing and has no limits. */
    public static Center of(String id) {
        return new Center(
                Checks.id(id),
                id,
                null,
                null,
                Fuzzy.ZERO,
                OptionalDouble.empty(),
                Status.CANDIDATE,
                Map.of(),
                Service.PLAIN);
    }

    /** Returns a copy at this latitude and longitude. */
    public Center at(double lat, double lon) {
        return new Center(
                id, name, new Coordinates(lat, lon), capacity, fixedCost, maxDistance, status, measures, service);
    }

    /** Returns a copy with this name. */
    public Center withName(String name) {
        return new Center(id, name, coordinates, capacity, fixedCost, maxDistance, status, measures, service);
    }

    /** Returns a copy that holds this much, in the unit of the demands. */
    public Center withCapacity(Fuzzy capacity) {
        Checks.amount("The capacity of center " + id, capacity);
        return new Center(id, name, coordinates, capacity, fixedCost, maxDistance, status, measures, service);
    }

    /** Returns a copy that costs this much when open. */
    public Center withFixedCost(Fuzzy fixedCost) {
        Checks.amount("The fixed cost of center " + id, fixedCost);
        return new Center(id, name, coordinates, capacity, fixedCost, maxDistance, status, measures, service);
    }

    /** Returns a copy that reaches this far, whatever the case's own limit is. */
    public Center withMaxDistance(double km) {
        OptionalDouble limit = OptionalDouble.of(Checks.limit("The max distance of center " + id, km));
        return new Center(id, name, coordinates, capacity, fixedCost, limit, status, measures, service);
    }

    /** Returns a copy with this status. */
    public Center withStatus(Status status) {
        return new Center(id, name, coordinates, capacity, fixedCost, maxDistance, status, measures, service);
    }

    /** Returns a copy that adds this much, when open, to the case's own measure of this name: see {@link Goal#named}. */
    public Center withMeasure(String measure, double value) {
        Map<String, Double> more = new HashMap<>(measures);
        more.put(Checks.ownMeasure(measure), Checks.amount("The " + measure + " of center " + id, value));
        return new Center(id, name, coordinates, capacity, fixedCost, maxDistance, status, Map.copyOf(more), service);
    }

    /** Returns a copy in which each unit of stock adds this much to {@link Goal#ECONOMIC}. */
    public Center withStockCost(double cost) {
        return with(
                new Service(Checks.amount("The stock cost of center " + id, cost), service.group, service.vehicles));
    }

    /** Returns a copy in this group. Of the centers of one group, such as the sizes of one place, at most one opens. */
    public Center withGroup(String group) {
        if (group.isBlank()) {
            throw new IllegalArgumentException("The group of center " + id + " must not be blank");
        }
        return with(new Service(service.stockCost, group, service.vehicles));
    }

    /** Returns a copy at which this many vehicles wait when it is open. */
    public Center withVehicles(int vehicles) {
        if (vehicles < 0) {
            throw new IllegalArgumentException("The vehicles of center " + id + " must be at least 0, not " + vehicles);
        }
        return with(new Service(service.stockCost, service.group, vehicles));
    }

    private Center with(Service changed) {
        return new Center(id, name, coordinates, capacity, fixedCost, maxDistance, status, measures, changed);
    }

    /** Returns a copy that gives only these of its own measures. */
    Center keepingMeasures(Set<String> names) {
        if (names.containsAll(measures.keySet())) {
            return this;
        }
        Map<String, Double> kept = new HashMap<>(measures);
        kept.keySet().retainAll(names);
        return new Center(id, name, coordinates, capacity, fixedCost, maxDistance, status, Map.copyOf(kept), service);
    }

    /** Returns the id, which is unique among a case's centers. */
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

    /** Returns the capacity; empty means unlimited. */
    public Optional<Fuzzy> capacity() {
        return Optional.ofNullable(capacity);
    }

    /** Returns the cost of being open. */
    public Fuzzy fixedCost() {
        return fixedCost;
    }

    /** Returns the center's own reach in km; empty means that of the {@link ModelSettings}. */
    public OptionalDouble maxDistance() {
        return maxDistance;
    }

    /** Returns whether a plan may choose. */
    public Status status() {
        return status;
    }

    /** Returns what it adds to an own measure when open; 0 where none was given. */
    public double measure(String measure) {
        boolean givenAsVehicles = service.vehicles >= 0 && measure.equals(Goal.VEHICLES.id());
        return measures.getOrDefault(measure, givenAsVehicles ? service.vehicles : 0.0);
    }

    /** Returns the cost of each unit of stock; 0 where none was given. */
    public double stockCost() {
        return service.stockCost;
    }

    /** Returns the group, if it is in one. */
    public Optional<String> group() {
        return Optional.ofNullable(service.group);
    }

    /** Returns the vehicles that wait here when it is open: as given, also as an own measure of that name, or else 1. */
    public int vehicles() {
        Double own = measures.get(Goal.VEHICLES.id());
        return own != null ? own.intValue() : service.vehicles < 0 ? 1 : service.vehicles;
    }

    Set<String> measureNames() {
        return measures.keySet();
    }

    @Override
    public String toString() {
        return "center " + id;
    }
}
