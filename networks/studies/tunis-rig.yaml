# Three days of cooling at the test rig in chapter 5 of Korichi's thesis. docs/method/validation.md says what is assumed.
format: 1
name: The test rig at Borj Cedria
period: {hours: 72}
electricity: {kgCo2PerKwh: 0.5}
gas: {kgCo2PerKwh: 0.237}
fluid: {specificHeatKjPerKgK: 4.179, densityKgPerM3: 997, viscosityPaS: 0.000855, conductivityWPerMK: 0.613, minC: 4, maxC: 55}
groundRule: {type: none}
operation: {minFlowKgPerS: 0.58}
clusters:
  - id: office
    from: from-ground
    to: to-ground
    maxFlowKgPerS: 0.58
    demand: {highCoolingKw: 1.2}
    highNetworkChiller: {capacityKw: 12.2, cop: 4.1}
    highChiller: {cop: 1, maxPowerKw: 0}
fields:
  - id: loop
    from: to-ground
    to: from-ground
    maxFlowKgPerS: 0.58
    loop: {lengthM: 100, diameterM: 0.0204, depthM: 1, trenches: 4, spacingM: 0.5, conductivityWPerMK: 0.48}
    surface: {meanC: 28, amplitudeK: 0, coldestDay: 32}
    conductivityWPerMK: 0.93
    heatCapacityMjPerM3K: 2.474
    minWallC: 4
    maxWallC: 55
