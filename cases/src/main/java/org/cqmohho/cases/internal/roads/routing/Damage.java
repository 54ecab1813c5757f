package org.cqmohho.cases.internal.roads.routing;

import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.storage.index.Snap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * What closures do to a case's roads.
 *
 * <p>A closure blocks the pieces that it touches, so a place on a closed section is still reached from its open side.
 * A slowdown holds for the whole section, and of several the greatest.
 */
public final class Damage {
    public static final double POINT_REACH_METRES = 50;

    /** About a metre, by which a line that was traced along a road may miss it. */
    private static final double SLACK_DEGREES = 1e-5;

    private final CaseGraph graph;
    private final IntSet closedPieces = new IntOpenHashSet();
    private final Int2DoubleMap slowdownOfSections = new Int2DoubleOpenHashMap();
    private final List<Closure> effective = new ArrayList<>();
    private final List<Closure> idle = new ArrayList<>();

    public Damage(CaseGraph graph, List<Closure> closures) {
        this.graph = graph;
        slowdownOfSections.defaultReturnValue(1);
        for (Closure closure : closures) {
            (apply(closure.shape(), closure) ? effective : idle).add(closure);
        }
    }

    /** Returns the closures that touch a road. */
    public List<Closure> effective() {
        return effective;
    }

    /** Returns the closures that touch none. */
    public List<Closure> idle() {
        return idle;
    }

    public long closedSections() {
        return closedPieces.intStream().map(graph::sectionOf).distinct().count();
    }

    public long slowedSections() {
        return slowedPieces().map(graph::sectionOf).distinct().count();
    }

    public List<Coordinate[]> closedCourses() {
        return courses(closedPieces.intStream().sorted());
    }

    public List<Coordinate[]> slowedCourses() {
        return courses(slowedPieces());
    }

    /** Returns what multiplies the time on a piece, which is infinite if it is closed. */
    double slowdown(int piece) {
        return closedPieces.contains(piece) ? Double.POSITIVE_INFINITY : slowdownOfSections.get(graph.sectionOf(piece));
    }

    /** Returns the pieces that are closed or slowed. */
    IntStream pieces() {
        return IntStream.concat(closedPieces.intStream().sorted(), slowedPieces());
    }

    private IntStream slowedPieces() {
        return slowdownOfSections
                .keySet()
                .intStream()
                .sorted()
                .flatMap(section -> graph.piecesOf(section).intStream())
                .filter(piece -> !closedPieces.contains(piece));
    }

    private List<Coordinate[]> courses(IntStream pieces) {
        return pieces.mapToObj(piece -> CaseGraph.course(graph.piece(piece))).toList();
    }

    private boolean apply(Geometry shape, Closure closure) {
        if (shape.isEmpty()) {
            return false;
        }
        if (shape instanceof GeometryCollection) {
            boolean touched = false;
            for (int part = 0; part < shape.getNumGeometries(); part++) {
                touched |= apply(shape.getGeometryN(part), closure);
            }
            return touched;
        }
        if (shape instanceof Point point) {
            return applyAt(point, closure);
        }
        Geometry area = shape.getDimension() == 1 ? shape.buffer(SLACK_DEGREES, 2) : shape;
        return applyTo(area, closure);
    }

    private boolean applyAt(Point point, Closure closure) {
        Snap spot = graph.network.nearest(point.getY(), point.getX(), POINT_REACH_METRES, EdgeFilter.ALL_EDGES);
        if (spot == null) {
            return false;
        }
        // Several roads are equally near at a junction, and where one road is drawn twice.
        Coordinate onRoad = new Coordinate(spot.getSnappedPoint().lon, spot.getSnappedPoint().lat);
        return applyTo(point.getFactory().createPoint(onRoad).buffer(SLACK_DEGREES, 2), closure);
    }

    private boolean applyTo(Geometry area, Closure closure) {
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(area);
        boolean touched = false;
        for (int section : graph.network.sectionsNear(area.getEnvelopeInternal())) {
            for (int piece : graph.piecesOf(section)) {
                if (graph.network.isUsable(graph.piece(piece))
                        && prepared.intersects(
                                area.getFactory().createLineString(CaseGraph.course(graph.piece(piece))))) {
                    touched = true;
                    if (closure.closes()) {
                        closedPieces.add(piece);
                    } else {
                        slowdownOfSections.put(section, Math.max(closure.slowdown(), slowdownOfSections.get(section)));
                    }
                }
            }
        }
        return touched;
    }
}
