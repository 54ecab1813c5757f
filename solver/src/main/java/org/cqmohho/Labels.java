package org.cqmohho;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.cqmohho.internal.search.Signature;
import org.cqmohho.internal.simd.Box;

/** The names of a problem's variables, objectives and constraints. A permutation is at each of its places. Immutable. */
record Labels(List<Variable> variables, List<String> objectives, List<String> constraints) {
    /** The names of a problem that was given none: the places in its function's arrays. They are made on demand. */
    static Labels byPlace(Signature signature) {
        Box bounds = signature.space().bounds();
        return new Labels(
                view(bounds.variables(), at -> Variable.real("x[" + at + "]", bounds.lower(at), bounds.upper(at))),
                view(signature.objectives(), at -> "f[" + at + "]"),
                view(signature.constraints(), at -> "g[" + at + "]"));
    }

    /** The first index of the variable with this name, or -1. */
    int variableIndex(String name) {
        for (int index = 0; index < variables.size(); index++) {
            if (variables.get(index).name().equals(name)) {
                return index;
            }
        }
        return -1;
    }

    /** Says what was wrong with the points that a fault failed. Faults count variables, objectives, constraints. */
    String describeFault(int fault) {
        if (fault < variables.size()) {
            Variable variable = variables.get(fault);
            return variable.isPermutation()
                    ? "the function repaired a point so that " + variable.name() + " did not hold each item once"
                    : "the function repaired a point to outside the range of " + variable;
        }
        int objective = fault - variables.size();
        return objective < objectives.size()
                ? "the objective " + objectives.get(objective) + " was not written, or was NaN or infinite"
                : "the constraint " + constraints.get(objective - objectives.size()) + " was NaN or infinite";
    }

    private static <T> List<T> view(int size, IntFunction<T> element) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return element.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
