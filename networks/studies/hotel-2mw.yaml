# The tropical hotel scaled to a peak of 2 MW, as in table 7 of Maragna et al., for docs/how-to/find-the-best-design.md.
# The default economics are their rates and, where they give them, their costs. Its gas is heating oil.
format: 1
name: Tropical hotel at 2 MW
weather:
  airTemperatureC: {file: ../../demand-data/tropical-hotel.csv, column: air_c}
  dewPointC: {file: ../../demand-data/tropical-hotel.csv, column: dew_point_c}
# These prices are for 2,000 MWh of electricity and 3,160 MWh of oil. The life cycle takes those of their table 6.
electricity: {kgCo2PerKwh: 0.84, pricePerKwh: 0.101}
gas: {kgCo2PerKwh: 0.321, pricePerKwh: 0.079}
economics:
  priceByAmount:
    electricity:
      yearlyMwh: [10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10000]
      pricePerKwh: [0.1915, 0.1876, 0.1709, 0.1506, 0.1311, 0.1137, 0.1059, 0.1007, 0.0949, 0.0895]
    gas:
      yearlyMwh: [10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10000]
      pricePerKwh: [0.1103, 0.1103, 0.1102, 0.1097, 0.1078, 0.1013, 0.0932, 0.0842, 0.0734, 0.0665]
clusters:
  - id: hotel
    demand: # 2,000 kW over the hotel's 104.3
      highCoolingKw: {file: ../../demand-data/tropical-hotel.csv, column: cooling_kw, scale: 19.175}
      hotWaterKw: {file: ../../demand-data/tropical-hotel.csv, column: hot_water_kw, scale: 19.175}
    well: {temperatureC: 80, flowKgPerS: 27.8, pipeLengthM: 0, pumpHeadM: 0} # they count no lift
    # The next four are at the paper's knee (appendix C).
    absorptionChiller: {type: singleEffect, nominalKw: 1540, chilledC: 7}
    coolingTower: {airPerWater: 3, waterPerChiller: 0.54}
    chilledWaterTank: {capacityKwh: 2570}
    deadBands: {supplyC: 7, approachK: 2, well: {onK: 3}, electricChiller: {onK: -0.5}, coolingTower: {onK: 3}}
    highChiller: {type: airCooled, chilledC: 6, maxPowerKw: 662, partLoadLoss: 0.1}
    hotWaterExchanger: {}
    hotWaterTank: {capacityKwh: 320}
    waterHeater: {carrier: gas}
