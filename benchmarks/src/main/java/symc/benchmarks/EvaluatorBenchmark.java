package symc.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import symc.runtime.Evaluator;

/** Each {@link Job} for JMH, with one operation per frequency. */
public class EvaluatorBenchmark {
    @Benchmark
    @OperationsPerInvocation(Job.LONG_SWEEP)
    public double[] sweep(Workload work) {
        work.evaluator.sweep(work.longSweep, work.real, work.imag);
        return work.real;
    }

    @Benchmark
    @OperationsPerInvocation(Job.SHORT_SWEEP)
    public double[] monteCarlo(Workload work) {
        work.changeParameters();
        work.evaluator.sweep(work.shortSweep, work.real, work.imag);
        return work.real;
    }

    @Benchmark
    @OperationsPerInvocation(Job.LONG_SWEEP)
    public double[] longMonteCarlo(Workload work) {
        work.changeParameters();
        return sweep(work);
    }

    @Benchmark
    public double[] single(Workload work) {
        work.evaluator.evaluate(work.nextHertz(), work.real);
        return work.real;
    }

    @Benchmark
    @OperationsPerInvocation(Job.SHORT_SWEEP)
    public double[] grid(Workload work) {
        work.changeParameters();
        work.grid.sweep(work.real, work.imag);
        return work.real;
    }

    @Benchmark
    @OperationsPerInvocation(Job.SHORT_SWEEP)
    public Evaluator.Grid prepare(Workload work) {
        return work.evaluator.prepare(work.shortSweep);
    }
}
