package symc.compiler.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import symc.compiler.testing.TestCircuit.Part;

/** Square meshes that are driven at one corner, on which elimination fills the matrix in. Their corners lie between 100 Hz and 1 MHz. */
public final class Meshes {
    private static final Map<Character, Double> VALUES = Map.of('R', 1e3, 'C', 2e-9, 'L', 1e-2);

    private Meshes() {}

    /** Has parts of one kind between neighbours, and of others from every node to ground. The outputs are the far corner and the one beside it. */
    public static TestCircuit of(int side, char between, String toGround) {
        SplittableRandom random = new SplittableRandom(side);
        List<Part> parts = new ArrayList<>(List.of(new Part("V1", List.of(1, 0), List.of(), List.of())));
        add(parts, 'R', 1, 2, random);
        for (int place = 0; place < side * side; place++) {
            int node = place + 2;
            toGround.chars().forEach(kind -> add(parts, (char) kind, node, 0, random));
            if (place % side < side - 1) {
                add(parts, between, node, node + 1, random);
            }
            if (place / side < side - 1) {
                add(parts, between, node, node + side, random);
            }
        }
        int last = side * side + 1;
        return new TestCircuit(last, parts, "V1", List.of(voltage(last), voltage(side + 1)));
    }

    private static void add(List<Part> parts, char kind, int from, int to, SplittableRandom random) {
        double value = VALUES.get(kind) * random.nextDouble(0.7, 1.4);
        parts.add(new Part(kind + String.valueOf(parts.size()), List.of(from, to), List.of(), List.of(value)));
    }

    private static Part voltage(int node) {
        return new Part("V", List.of(node, 0), List.of(), List.of());
    }
}
