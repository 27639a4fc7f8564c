package symc.runtime.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Reuses a register after its last read, the most recently freed first, so that the tiles in use stay in the cache. */
public final class RegisterAllocator {
    private RegisterAllocator() {}

    /** Each step must write a register of its own, with a number below the count of steps. */
    public static Sweep allocate(List<Step> steps, List<Integer> results, double frequencyScale) {
        int[] lastReaders = new int[steps.size()];
        for (Step step : steps) {
            step.operands().stream()
                    .filter(Operand::isRegister)
                    .forEach(operand -> lastReaders[operand.index()] = step.target());
        }
        results.forEach(result -> lastReaders[result] = steps.size());

        int[] registers = new int[steps.size()];
        Deque<Integer> free = new ArrayDeque<>();
        int registerCount = 0;
        List<Step> allocated = new ArrayList<>();
        for (Step step : steps) {
            for (Operand operand : List.of(step.right(), step.left(), step.addend())) {
                if (operand.isRegister() && lastReaders[operand.index()] == step.target()) {
                    lastReaders[operand.index()] = -1;
                    free.push(registers[operand.index()]);
                }
            }
            registers[step.target()] = free.isEmpty() ? registerCount++ : free.pop();
            allocated.add(step.renamed(registers[step.target()], register -> registers[register]));
        }
        List<Integer> resultRegisters =
                results.stream().map(result -> registers[result]).toList();
        return new Sweep(frequencyScale, registerCount, allocated, resultRegisters);
    }
}
