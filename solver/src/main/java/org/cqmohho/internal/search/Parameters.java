package org.cqmohho.internal.search;

import java.util.EnumMap;
import java.util.Map;

/** A value for each {@link Parameter}. Immutable. */
public final class Parameters {
    private final Map<Parameter, Double> changed = new EnumMap<>(Parameter.class);

    public Parameters with(Parameter setting, double value) {
        Parameters copy = new Parameters();
        copy.changed.putAll(changed);
        copy.changed.put(setting, value);
        return copy;
    }

    public double value(Parameter setting) {
        return changed.getOrDefault(setting, setting.standard());
    }

    public int count(Parameter setting) {
        return (int) value(setting);
    }

    public boolean isOn(Parameter setting) {
        return value(setting) != 0;
    }
}
