format: 1
name: Two buildings on one field
airTemperatureC: {file: hours.csv, column: air}
electricity: {kgCo2PerKwh: {file: hours.csv, column: co2}, pricePerKwh: 0.25}
gas: {kgCo2PerKwh: 0.237, pricePerKwh: 0.1}
fluid: {specificHeatKjPerKgK: 4.186, minC: 2, maxC: 30}
groundRule: {type: longTerm, years: 5}
clusters:
  - id: school
    from: warm
    to: cold
    maxFlowKgPerS: 12
    pressureDropKpaAtMaxFlow: 80
    demand: {heatingKw: {file: hours.csv, column: heat}, hotWaterKw: {file: hours.csv, column: water}}
    heatPump: {maxPowerKw: 18, minLoad: 0.2, heatPerPower: 4.5, heatPerInletC: 0.4, heatOffsetKw: -4, evaporatorKwPerK: 20, minEvaporatingC: 0}
    boiler: {efficiency: 0.92, maxGasKw: 120}
    waterHeater: {carrier: gas}
    tank: {capacityKwh: {min: 0, max: 200}, lossPerHour: 0.005, ambientLossPerHour: 0, chargeEfficiency: 0.98, dischargeEfficiency: 0.98, minC: 30, maxC: 40, fullChargeHours: 3}
  - id: lab
    from: cold-lab
    to: warm
    maxFlowKgPerS: 12
    demand: {lowCoolingKw: {file: hours.csv, column: low}, highCoolingKw: {file: hours.csv, column: high}}
    lowNetworkChiller: {capacityKw: 15, cop: 5}
    highExchanger: {capacityKw: 40, maxInletC: 16, maxOutletC: 20}
    lowChiller: {cop: 3.5, maxPowerKw: 10}
    highChiller: {cop: 3.5, maxPowerKw: 20}
fields:
  - {id: field, from: cold, to: warm, maxFlowKgPerS: 12, boreholes: 16, columns: 4, spacingM: 6, depthM: 150, buriedDepthM: 2, radiusM: 0.07, resistanceMKPerW: 0.09, conductivityWPerMK: 2.5, heatCapacityMjPerM3K: 2.3, undisturbedC: 12, minWallC: 4, maxWallC: 24}
branches:
  - {id: pipe, from: cold, to: cold-lab, maxFlowKgPerS: 12, lengthM: 80, diameterM: 0.11}
