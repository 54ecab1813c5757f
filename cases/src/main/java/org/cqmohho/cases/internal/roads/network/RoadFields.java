package org.cqmohho.cases.internal.roads.network;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValueImpl;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValueImpl;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Roundabout;
import com.graphhopper.routing.ev.SimpleBooleanEncodedValue;
import com.graphhopper.routing.util.EncodingManager;

/** What is stored with each road section. A change here needs a new {@link NetworkCache#FORMAT}. */
final class RoadFields {
    final BooleanEncodedValue access = new SimpleBooleanEncodedValue("access", true);
    /** In km/h. */
    final DecimalEncodedValue speed = new DecimalEncodedValueImpl("speed", 9, 0.5, true);

    final BooleanEncodedValue roundabout = Roundabout.create();
    /** Whether the section is closed by damage that nobody passes, not even on foot. */
    final BooleanEncodedValue severed = new SimpleBooleanEncodedValue("severed", false);
    /** In km/h, or 0 on land. A short crossing that takes long needs finer steps than a road. */
    final DecimalEncodedValue ferrySpeed = new DecimalEncodedValueImpl("ferry_speed", 21, 0.0001, false);

    final EnumEncodedValue<RoadClass> roadClass = RoadClass.create();
    final EnumEncodedValue<RoadEnvironment> environment = RoadEnvironment.create();
    /** The metres of road in the largest network from which the section can be reached. */
    final IntEncodedValue networkBehind = new IntEncodedValueImpl("network_behind", 31, false);
    /** The metres of road in the largest network that can be reached from the section. */
    final IntEncodedValue networkAhead = new IntEncodedValueImpl("network_ahead", 31, false);

    final EncodingManager layout = EncodingManager.start()
            .add(access)
            .add(speed)
            .add(roundabout)
            .add(severed)
            .add(ferrySpeed)
            .add(roadClass)
            .add(environment)
            .add(networkBehind)
            .add(networkAhead)
            .build();
}
