package org.anergy.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.anergy.analysis.accounts.Accounts;
import org.anergy.analysis.accounts.Charts;
import org.anergy.analysis.accounts.Duty;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.analysis.accounts.Label;
import org.anergy.network.Branch;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Demand;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.FieldFigures;
import org.anergy.simulation.Figures;

/** Gathers what the pictures show of every edge: of the core model here, and of equipment from its {@link Accounts}. */
final class Pictures implements Charts {

    /** What a term does in a demand's balance. Terms are stacked in this order. */
    enum Role {
        SUPPLY("SOURCE", 1),
        /** It serves the demand with what was made earlier. */
        RELEASE("RELEASE", 1),
        BACKUP("SOURCE", 1),
        UNMET("SOURCE", 1),
        SINK("SINK", -1);

        final String key;
        final int sign;

        Role(String key, int sign) {
            this.key = key;
            this.sign = sign;
        }
    }

    /** One of the columns whose sum is a demand. */
    record Term(Service service, Label label, String column, Role role) {}

    record Carpet(String title, String unit, Label label, String column) {}

    record Level(String id, Label label, String column, double capacityKwh) {}

    private static final double KWH_PER_MWH = 1000;

    /** Each with the ids of the edges that have it. */
    final Map<Term, List<String>> terms = new LinkedHashMap<>();

    final Map<Carpet, List<String>> carpets = new LinkedHashMap<>();
    final List<Level> levels = new ArrayList<>();
    final EnergyFlows flows = new EnergyFlows();

    private final Figures figures;

    /** The edge whose turn it is. */
    private String id = "";

    Pictures(Network network, Schedule schedule, Figures figures) {
        this.figures = figures;
        for (Edge edge : network.edges()) {
            id = edge.id();
            EdgeYear year = new EdgeYear(network, edge, schedule);
            year.duties().forEach(duty -> duty(year, duty));
            year.parts(Accounts.class).forEach(accounts -> accounts.chart(year, this));
            if (edge instanceof Cluster) {
                Service.ALL.forEach(service -> demand(year, service));
            }
            Branch.Soil soil = edge instanceof Branch branch ? branch.soil() : null;
            if (soil != null) {
                flow(Label.FROM_SOIL, Label.NETWORK, year.kwh(hour -> Math.max(0, year.fromSoilKw(soil, hour))));
                flow(Label.NETWORK, Label.INTO_SOIL, year.kwh(hour -> Math.max(0, -year.fromSoilKw(soil, hour))));
            }
        }
        for (FieldFigures field : figures.fields()) {
            flow(Label.FROM_GROUND, Label.NETWORK, KWH_PER_MWH * field.extractedMwh());
            flow(Label.NETWORK, Label.INTO_GROUND, KWH_PER_MWH * field.injectedMwh());
        }
        flow(Label.ELECTRICITY, Label.PUMPS, figures.pumpElectricityKwh());
    }

    /** In the order of their stack. */
    List<Term> terms(Service service) {
        return terms.keySet().stream()
                .filter(term -> term.service == service)
                .sorted(Comparator.comparing(Term::role))
                .toList();
    }

    private void duty(EdgeYear year, Duty duty) {
        Service service = duty.service();
        Label label = duty.label();
        double kwh = year.kwh(duty.delivered());
        double powerKwh = year.kwh(duty::powerKw);
        term(service, label, duty.delivered().name(), duty.onFluid() ? Role.SUPPLY : Role.BACKUP);
        if (duty.powerKw() == null) {
            towards(service, Label.NETWORK, Label.made(service), kwh);
            return;
        }
        flow(Label.ELECTRICITY, label, powerKwh);
        towards(service, Label.NETWORK, label, service.isCooling() ? kwh + powerKwh : kwh - powerKwh);
        towards(service, label, Label.made(service), kwh);
        carpet(
                Label.demand(service).text() + ": " + label.text().toLowerCase(Locale.ROOT),
                "kW",
                label,
                duty.delivered().name());
    }

    private void demand(EdgeYear year, Service service) {
        Demand demand = year.cluster().demand(service);
        Label unit = Label.backup(service);
        Label made = Label.made(service);
        boolean cooling = service.isCooling();
        term(service, unit, DemandColumns.backupKw(service).name(), Role.BACKUP);
        term(service, Label.UNMET, DemandColumns.unmetKw(service).name(), Role.UNMET);
        term(service, Label.DISSIPATED, DemandColumns.dissipatedKw(service).name(), Role.SINK);

        double outputKwh = year.kwh(DemandColumns.backupKw(service));
        double inputKwh = outputKwh == 0 ? 0 : demand.backup().inputKwh(year.read(DemandColumns.backupKw(service)));
        boolean gas = demand.backup().burnsGas(service);
        flow(gas ? Label.GAS : Label.ELECTRICITY, unit, inputKwh);
        if (cooling) {
            flow(unit, Label.AIR, outputKwh + inputKwh);
        } else {
            flow(Label.SURROUNDINGS, unit, outputKwh - inputKwh);
            flow(unit, gas ? Label.FLUE : Label.HEATER_LOSS, inputKwh - outputKwh);
        }
        double unmetKwh = year.kwh(DemandColumns.unmetKw(service));
        towards(service, unit, made, outputKwh);
        towards(service, made, Label.demand(service), demand.kw().sum() - unmetKwh);
        towards(service, cooling ? Label.UNMET_COOLING : Label.UNMET, Label.demand(service), unmetKwh);
        towards(
                service,
                made,
                cooling ? Label.DISSIPATED_COOLING : Label.DISSIPATED,
                year.kwh(DemandColumns.dissipatedKw(service)));
    }

    /** A service on its way to the building. Its heat goes the other way if it is cooling. */
    private void towards(Service service, Label from, Label to, double kwh) {
        flow(service.isCooling() ? to : from, service.isCooling() ? from : to, kwh);
    }

    private void term(Service service, Label label, String column, Role role) {
        terms.computeIfAbsent(new Term(service, label, column, role), any -> new ArrayList<>())
                .add(id);
    }

    @Override
    public Figures figures() {
        return figures;
    }

    @Override
    public void supply(Service service, Label label, Column column) {
        term(service, label, column.name(), Role.SUPPLY);
    }

    @Override
    public void buffer(Service service, String chargeColumn, String dischargeColumn) {
        term(service, Label.TANK_CHARGE, chargeColumn, Role.SINK);
        term(service, Label.TANK_DISCHARGE, dischargeColumn, Role.RELEASE);
    }

    @Override
    public void level(Label store, Column column, double capacityKwh) {
        if (capacityKwh > 0) {
            levels.add(new Level(id, store, column.name(), capacityKwh));
        }
    }

    @Override
    public void carpet(String title, String unit, Label label, String column) {
        carpets.computeIfAbsent(new Carpet(title, unit, label, column), any -> new ArrayList<>())
                .add(id);
    }

    @Override
    public void flow(Label from, Label to, double kwh) {
        flows.add(from, to, kwh);
    }
}
