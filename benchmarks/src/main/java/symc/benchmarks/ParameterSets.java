package symc.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import symc.runtime.internal.Parameter;

/** The values that evaluators are given. They are drawn from fixed seeds, so every contestant gets the same. */
final class ParameterSets {
    static final int TIMED = 16;
    private static final double TOLERANCE = 0.05;

    private ParameterSets() {}

    /** Returns the sets that a timed job goes round. They lie below the nominal values, so that a coupling of 1 stays possible. */
    static double[][] timed(double[] nominals) {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, TIMED)
                .mapToObj(set -> DoubleStream.of(nominals)
                        .map(value -> value * (1 - TOLERANCE * random.nextDouble()))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns the sets at which answers are judged: the nominal one, a timed one, and one moved by up to a factor of two. */
    static double[][] judged(List<Parameter> parameters) {
        double[] nominals = parameters.stream().mapToDouble(Parameter::nominal).toArray();
        SplittableRandom random = new SplittableRandom(2);
        double[] far = parameters.stream()
                .mapToDouble(parameter -> parameter.movedBy(Math.pow(2, random.nextDouble(-1, 1))))
                .toArray();
        return new double[][] {nominals, timed(nominals)[0], far};
    }
}
