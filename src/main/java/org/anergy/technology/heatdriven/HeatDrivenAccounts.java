package org.anergy.technology.heatdriven;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.anergy.analysis.accounts.Accounts;
import org.anergy.analysis.accounts.Charts;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.analysis.backup.BackupAccounts;
import org.anergy.analysis.backup.BackupUse;
import org.anergy.analysis.exergy.ExergyAccounts;
import org.anergy.analysis.exergy.ExergyBalance;
import org.anergy.analysis.exergy.FluidExergy;
import org.anergy.input.network.CoolingChoice;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Service;
import org.anergy.network.economics.ComponentKind;
import org.anergy.report.PlannedYear;
import org.anergy.report.SummarySection;
import org.anergy.report.format.JsonOutput;
import org.anergy.technology.heatdriven.check.DrivenFigures;
import org.anergy.technology.heatdriven.results.DrivenExergy;
import org.anergy.technology.heatdriven.results.PlantBackupUse;
import org.anergy.technology.heatdriven.results.PlantCharts;
import org.anergy.technology.heatdriven.results.PlantComponents;
import org.anergy.technology.heatdriven.results.PlantReport;

/** A heat-driven plant in the results. */
public final class HeatDrivenAccounts implements Accounts, BackupAccounts, ExergyAccounts, SummarySection {

    @Override
    public List<ComponentKind> componentKinds() {
        return PlantComponents.KINDS;
    }

    @Override
    public void size(EdgeYear year, Sizes sizes) {
        year.edge().all(DrivenPlant.class).forEach(plant -> PlantComponents.size(year, plant, sizes));
    }

    @Override
    public void chart(EdgeYear year, Charts charts) {
        year.edge().all(DrivenPlant.class).forEach(plant -> PlantCharts.chart(year, plant, charts));
    }

    @Override
    public boolean burnsGas(Edge edge) {
        DrivenPlant plant = edge.find(DrivenPlant.class);
        DrivenChiller chiller = plant == null ? null : plant.chiller();
        return chiller != null && chiller.burner().maxGasKw() > 0;
    }

    @Override
    public void explain(BackupUse use) {
        use.year().edge().all(DrivenPlant.class).forEach(plant -> new PlantBackupUse(use, plant).explain());
    }

    @Override
    public void enter(EdgeYear year, FluidExergy fluid, ExergyBalance balance) {
        year.edge()
                .all(DrivenPlant.class)
                .forEach(plant ->
                        new DrivenExergy(year.network(), year.cluster(), plant, year.schedule(), balance).enter());
    }

    /**
     * Water that is colder than a building needs does not make its cooling worth more. Warmer water does make it worth
     * less, since no chiller cools below its own water.
     */
    @Override
    public OptionalDouble coolingC(Cluster cluster, Service cooling, double usualC) {
        DrivenPlant plant = cluster.find(DrivenPlant.class);
        DrivenChiller chiller = plant != null && plant.cooling() == cooling ? plant.chiller() : null;
        return chiller == null ? OptionalDouble.empty() : OptionalDouble.of(Math.max(usualC, chiller.chilledC()));
    }

    /** Hot water that the network does not serve is listed too, since it is what a plant could take over. */
    @Override
    public void write(PlannedYear year, JsonOutput json) throws IOException {
        Map<String, DrivenFigures> plants = year.figures().details(DrivenFigures.class).stream()
                .collect(Collectors.toMap(DrivenFigures::id, plant -> plant));
        List<DrivenFigures> listed = new ArrayList<>();
        for (Cluster cluster : year.network().clusters()) {
            DrivenFigures plant = plants.get(cluster.id());
            if (plant != null) {
                listed.add(plant);
            } else if (!cluster.networkServes(Service.HOT_WATER)
                    && !cluster.demand(Service.HOT_WATER).kw().isZero()) {
                listed.add(DrivenFigures.withoutPlant(
                        cluster,
                        CoolingChoice.usual(cluster.demands()),
                        year.plan().schedule()));
            }
        }
        PlantReport.write(listed, json);
    }

    @Override
    public String describe(PlannedYear year) {
        return PlantReport.describe(year.figures().details(DrivenFigures.class))
                + PlantReport.shortfalls(year.network(), year.figures().details(DrivenFigures.class));
    }
}
