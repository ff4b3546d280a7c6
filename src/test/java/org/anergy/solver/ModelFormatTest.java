package org.anergy.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ModelFormatTest {
    @BeforeAll
    static void loadTheReader() {
        NativeLibraries.load();
    }

    /** Its optimum is 10.5 - 2 * 3 - 1 / 3; without the integer it would be less. */
    private static LinearModel model() {
        LinearModel model = new LinearModel();
        int whole = model.nameVariable(model.addInteger(0, 10, -2), "GT-1.x");
        int free = model.nameVariable(model.addVariable(-LinearModel.INFINITY, LinearModel.INFINITY, 1), "GT 1.x");
        model.nameRow(model.addRow(1, Expression.of(whole), 3.5), "1st");
        model.addAtLeast(new Expression().add(3, free), -1);
        model.addCost(1, new Expression().addConstant(10.5));
        return model;
    }

    @Test
    void anMpsFileReadsBackWithTheSameOptimum() {
        String text = ModelFormat.MPS.write(model());
        ModelBuilder read = new ModelBuilder();
        assertThat(read.importFromMpsString(text)).isTrue();
        ModelSolver solver = new ModelSolver("scip");
        solver.solve(read);
        assertThat(solver.getObjectiveValue()).isCloseTo(10.5 - 6 - 1.0 / 3, within(1e-9));
    }

    @Test
    void namesAreMadeSafeAndKeptApart() {
        assertThat(ModelFormat.MPS.write(model()))
                .contains("GT_1.x ", "GT_1.x.2 ", "_1st")
                .doesNotContain("GT-1");
    }

    @Test
    void anLpFileKeepsEveryDigitAndBothSidesOfARange() {
        LinearModel model = model();
        model.addCost(1.0 / 3, Expression.of(0));
        assertThat(ModelFormat.LP.write(model)).isEqualTo("""
                Minimize
                 objective: +10.5 constant -1.6666666666666667 GT_1.x +1.0 GT_1.x.2
                Subject To
                 _1st.lower: +1.0 GT_1.x >= +1.0
                 _1st.upper: +1.0 GT_1.x <= +3.5
                 _: +3.0 GT_1.x.2 >= -1.0
                Bounds
                 constant = 1
                 +0.0 <= GT_1.x <= +10.0
                 -inf <= GT_1.x.2 <= +inf
                Generals
                 GT_1.x
                End
                """);
    }

    @Test
    void longIdsAndThoseInOtherScriptsGetShortNamesAndALegend() {
        LinearModel model = model();
        List<String> ids = List.of(
                "x".repeat(300) + 1,
                "x".repeat(300) + 2,
                "a.b".repeat(90),
                "\u6771\u4EAC",
                "\u5927\u962A",
                "Z\u00FCrich");
        for (String id : ids) {
            int variable = model.nameVariable(model.addVariable(0, 1, 0), id + ".power_kw.t17");
            model.nameRow(model.addRow(0.5, Expression.of(variable), 1), id + ".balance_row1.t17");
        }

        String text = ModelFormat.LP.write(model);

        assertThat(text.split("\\s+")).allMatch(word -> word.length() < 100);
        assertThat(text.lines().filter(line -> line.matches(" \\+0.0 <= \\w+_[0-9a-f]{8}\\.power_kw\\.t17 <= .*")))
                .hasSameSizeAs(ids);
        assertThat(text)
                .containsPattern("(?s)\\\\ (id_[0-9a-f]{8}) = \u6771\u4EAC\n.*\\1\\.power_kw")
                .containsPattern("Zurich_\\w+ = Z\u00FCrich");
        assertThat(new ModelBuilder().importFromMpsString(ModelFormat.MPS.write(model)))
                .isTrue();
    }
}
