package symc.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import symc.compiler.Symc;
import symc.runtime.Evaluator;

class FilterAroundUa741Test {
    private static final String NGSPICE = "/usr/bin/ngspice";

    /** Each resistor has one value at DC and another for signals, so the amplifier keeps the bias it was compiled at. */
    private static final String FILTER = """
            Rbiasp inp biasp 1u ac=1e30
            Rbiasn inn biasn 1u ac=1e30
            Vsignal signal 0 DC 0 AC 1
            Rfirst signal middle 10k
            Rsecond middle inp 1e30 ac=10k
            Cback middle out 330p
            Cshunt inp 0 330p
            Rback out inn 1e30 ac=10k
            Rshunt inn 0 1e30 ac=10k
            """;

    /**
     * ngspice 39's k/q is that of CODATA 2014, 3.4e-7 below today's exact one, and the open loop would magnify that
     * thirtyfold. At this temperature its thermal voltage is symc's at 27 °C.
     */
    private static final String CONTROL = """
            .options reltol=1e-7 temp=27.00010188 tnom=27.00010188
            .control
            ac dec 2 100 10meg
            set numdgt=15
            wrdata gain.txt v(out)
            quit
            .endc
            .end
            """;

    @Test
    void theThreePortInItsHostIsTheFlatCircuit() throws Exception {
        Evaluator opAmp = new Ua741ThreePort();
        opAmp.set("Cc", 15e-12);
        Evaluator flat = Symc.netlistText(flatNetlist(15e-12)).compile().newEvaluator();
        double[] out = new double[2];
        for (double hertz : new double[] {100, 5e4, 1e7}) {
            flat.evaluate(hertz, out);
            assertThat(error(new FilterAroundUa741(opAmp).gain(hertz), out[0], out[1]))
                    .isLessThan(1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {30e-12, 15e-12})
    void agreesWithNgspiceOnTheFlatNetlist(double compensation, @TempDir Path folder) throws Exception {
        assumeTrue(Files.isExecutable(Path.of(NGSPICE)), "needs ngspice");
        Evaluator opAmp = new Ua741ThreePort();
        FilterAroundUa741 filter = new FilterAroundUa741(opAmp);
        opAmp.set("Cc", compensation);

        assertThat(simulate(compensation, folder)).hasSize(11).allSatisfy(line -> {
            String[] words = line.strip().split("\\s+", -1);
            NodalSolver.Phasor gain = filter.gain(Double.parseDouble(words[0]));
            assertThat(error(gain, Double.parseDouble(words[1]), Double.parseDouble(words[2])))
                    .isLessThan(1e-7);
        });
    }

    private static double error(NodalSolver.Phasor gain, double real, double imag) {
        return Math.hypot(gain.real() - real, gain.imag() - imag) / Math.hypot(real, imag);
    }

    private static String flatNetlist(double compensation) throws Exception {
        String amplifier = Files.readString(Path.of("circuits/ua741.cir"));
        return amplifier
                        .substring(0, amplifier.indexOf(".ac "))
                        .replace("Vin inp 0 DC -326.23u AC 1", "Vin biasp 0 DC -326.23u")
                        .replace("Vref inn", "Vref biasn")
                        .replace("Cc c4 c17 30p", "Cc c4 c17 " + compensation)
                + FILTER;
    }

    private static List<String> simulate(double compensation, Path folder) throws Exception {
        Files.writeString(folder.resolve("flat.cir"), flatNetlist(compensation) + CONTROL);
        Process process = new ProcessBuilder(NGSPICE, "-b", "flat.cir")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return Files.readAllLines(folder.resolve("gain.txt"));
    }
}
