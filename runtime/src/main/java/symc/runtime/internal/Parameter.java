package symc.runtime.internal;

import java.io.Serializable;

/**
 * A value that an evaluator's user can change.
 *
 * @param name the hierarchical name, which matches without regard to case
 * @param unit the unit's symbol in ASCII, or empty where the netlist does not tell
 */
public record Parameter(String name, double nominal, String unit, Domain domain) implements Serializable {
    /** Returns the nominal value times a factor, or the nominal value itself where that product is impossible. */
    public double movedBy(double factor) {
        return domain.admits(nominal * factor) ? nominal * factor : nominal;
    }

    public Parameter withDomain(Domain other) {
        return new Parameter(name, nominal, unit, other);
    }
}
