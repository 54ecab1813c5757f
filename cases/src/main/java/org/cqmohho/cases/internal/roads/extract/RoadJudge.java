package org.cqmohho.cases.internal.roads.extract;

import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderWay;
import org.jspecify.annotations.Nullable;

/** What one vehicle makes of the tags of an extract. */
public interface RoadJudge {
    /** The key under which a copied way or node that is closed bears the name of its {@link Obstacle.Kind}. */
    String CLOSED = "cqmohho:closed";

    /** Returns whether the vehicle may use a way, obstacles aside. It may restate the tags in their usual form. */
    boolean admits(ReaderWay way);

    /** Takes a way that it {@link #admits}. */
    @Nullable
    Obstacle along(ReaderWay road);

    /** Takes a way that is no road, and returns what it does to the roads with which it shares a node. */
    @Nullable
    Obstacle across(ReaderWay other);

    @Nullable
    Obstacle at(ReaderNode node);
}
