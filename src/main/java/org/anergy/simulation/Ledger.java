package org.anergy.simulation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.anergy.network.Carrier;
import org.anergy.network.Network;
import org.anergy.network.Service;

/** Adds up what the elements buy and serve, for the plan and for its baseline. */
final class Ledger {
    private static final double KG_PER_T = 1000;

    private final Account electricity;
    private final Account gas;
    private final Account pumps;
    private final Account baselineElectricity;
    private final Account baselineGas;
    private final Map<Service, ServiceFigures> services = new EnumMap<>(Service.class);
    private final List<FieldFigures> fields = new ArrayList<>();
    private final List<DrivenFigures> plants = new ArrayList<>();

    Ledger(Network network) {
        electricity = new Account(network.electricity());
        gas = new Account(network.gas());
        pumps = new Account(network.electricity());
        baselineElectricity = new Account(network.electricity());
        baselineGas = new Account(network.gas());
        Service.HEATING_AND_COOLING.forEach(service -> services.put(service, ServiceFigures.NONE));
    }

    void buyElectricity(IntToDoubleFunction powerKw) {
        electricity.buy(powerKw);
    }

    void buyGas(IntToDoubleFunction gasKw) {
        gas.buy(gasKw);
    }

    void pump(IntToDoubleFunction powerKw) {
        pumps.buy(powerKw);
    }

    /** Enters one demand, with the gas or electricity that its backup takes in the plan and in the baseline. */
    void serve(Service service, ServiceFigures totals, IntToDoubleFunction inputKw, IntToDoubleFunction baselineKw) {
        services.merge(service, totals, ServiceFigures::plus);
        buyForBackup(service == Service.HEAT, inputKw, baselineKw);
    }

    void buyForBackup(boolean burnsGas, IntToDoubleFunction inputKw, IntToDoubleFunction baselineKw) {
        (burnsGas ? gas : electricity).buy(inputKw);
        (burnsGas ? baselineGas : baselineElectricity).buy(baselineKw);
    }

    void add(FieldFigures field) {
        fields.add(field);
    }

    void add(DrivenFigures plant) {
        plants.add(plant);
    }

    Figures figures() {
        return new Figures(
                (electricity.kgCo2 + pumps.kgCo2 + gas.kgCo2) / KG_PER_T,
                (baselineElectricity.kgCo2 + baselineGas.kgCo2) / KG_PER_T,
                electricity.cost + pumps.cost + gas.cost,
                baselineElectricity.cost + baselineGas.cost,
                gas.cost,
                baselineGas.cost,
                electricity.kwh + pumps.kwh,
                pumps.kwh,
                gas.kwh,
                services,
                fields,
                plants);
    }

    private static final class Account {
        private final Carrier carrier;
        private double kwh;
        private double kgCo2;
        private double cost;

        Account(Carrier carrier) {
            this.carrier = carrier;
        }

        void buy(IntToDoubleFunction powerKw) {
            for (int hour = 0; hour < carrier.kgCo2PerKwh().hours(); hour++) {
                double boughtKwh = powerKw.applyAsDouble(hour);
                kwh += boughtKwh;
                kgCo2 += boughtKwh * carrier.kgCo2PerKwh().at(hour);
                cost += boughtKwh * carrier.pricePerKwh().at(hour);
            }
        }
    }
}
