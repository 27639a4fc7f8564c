package symc.runtime.internal;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One complex operation of the sweep stage. It reads all of its operands before it writes, so the target may be one of
 * them.
 *
 * @param function what a {@code CALL} calls, and otherwise null
 * @param target the register that takes the result
 */
public record Step(
        Operation operation, @Nullable MathFunction function, int target, Operand addend, Operand left, Operand right)
        implements Serializable {

    public enum Operation {
        /** addend + left. */
        ADD,
        /** addend − left. */
        SUBTRACT,
        /** addend + left · right. */
        MULTIPLY_ADD,
        /** addend − left · right. */
        MULTIPLY_SUBTRACT,
        /** left / right, where the square of right is within the range of a double. */
        DIVIDE,
        /** left / right, of any size. */
        DIVIDE_SCALED,
        /** function(left). */
        CALL
    }

    public List<Operand> operands() {
        return List.of(addend, left, right);
    }

    /** Returns the same step with another target, and with other numbers for the registers that it reads. */
    public Step renamed(int newTarget, IntUnaryOperator registers) {
        UnaryOperator<Operand> rename =
                operand -> operand.isRegister() ? Operand.register(registers.applyAsInt(operand.index())) : operand;
        return new Step(operation, function, newTarget, rename.apply(addend), rename.apply(left), rename.apply(right));
    }

    public boolean isPolynomial() {
        return left.kind() == Operand.Kind.POLYNOMIAL;
    }
}
