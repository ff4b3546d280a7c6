package org.anergy.solver;

import com.google.ortools.linearsolver.MPModelProto;

/** The text formats in which other solvers read a model. OR-Tools' own writers keep only six digits of a number. */
public enum ModelFormat {
    /** CPLEX's LP format. */
    LP,
    /** Free MPS. */
    MPS;

    /**
     * The model as text, its constant cost included. Comments at its top explain the names that had to be shortened.
     */
    public String write(LinearModel model) {
        MPModelProto.Builder proto = ModelProtos.of(model, true);
        ExportNames names = new ExportNames();
        proto.getVariableBuilderList().forEach(variable -> variable.setName(names.of(variable.getName())));
        proto.getConstraintBuilderList().forEach(row -> row.setName(names.of(row.getName())));
        return this == LP
                ? names.legend("\\") + LpText.of(proto.build())
                : names.legend("*") + MpsText.of(proto.build());
    }
}
