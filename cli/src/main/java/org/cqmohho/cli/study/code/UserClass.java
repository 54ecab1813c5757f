package org.cqmohho.cli.study.code;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cqmohho.Optimizer;
import org.cqmohho.Problem;
import org.cqmohho.cases.BadInputException;

/**
 * A class of the user's. Each call makes a new instance, so that runs share nothing but its static fields.
 *
 * @param fingerprint changes when any class that it may use does
 */
public record UserClass(Class<?> type, String fingerprint) {
    private static final int SHOWN_FRAMES = 5;

    public String name() {
        return type.getSimpleName();
    }

    public Optimizer newOptimizer() {
        return newInstance(Optimizer.class, "an algorithm, it must implement org.cqmohho.Optimizer");
    }

    public Problem newProblem() {
        String rule = "a problem, it must implement Supplier<org.cqmohho.Problem>";
        Supplier<?> supplier = newInstance(Supplier.class, rule);
        if (call(supplier) instanceof Problem problem) {
            return problem;
        }
        throw unfit(rule);
    }

    /** Runs code that calls this class, and reports what that throws as a fault of the user's. */
    public <T> T call(Supplier<T> code) {
        try {
            return code.get();
        } catch (BadInputException explained) {
            throw explained;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw failure(thrown);
        }
    }

    private <T> T newInstance(Class<T> role, String rule) {
        if (!role.isAssignableFrom(type)) {
            throw unfit(rule);
        }
        try {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return role.cast(constructor.newInstance());
        } catch (InvocationTargetException | LinkageError thrown) {
            throw failure(Objects.requireNonNullElse(thrown.getCause(), thrown));
        } catch (ReflectiveOperationException none) {
            throw new BadInputException(
                    type.getName() + " must be a concrete class with a constructor that takes no arguments.", none);
        }
    }

    private BadInputException unfit(String rule) {
        return new BadInputException("for " + type.getName() + " to be " + rule + ".");
    }

    private BadInputException failure(Throwable thrown) {
        String frames = Arrays.stream(thrown.getStackTrace())
                .takeWhile(frame -> !frame.getClassName().equals(UserClass.class.getName()))
                .filter(frame -> !frame.getClassName().startsWith("org.cqmohho."))
                .limit(SHOWN_FRAMES)
                .map(frame -> "\n  at " + frame)
                .collect(Collectors.joining());
        return new BadInputException("a run with " + name() + " threw " + thrown + frames, thrown);
    }
}
