format: 1
electricity: {kgCo2PerKwh: 0.84}
gas: {kgCo2PerKwh: 0.24}
weather: {airTemperatureC: {file: hours.csv, column: air}, relativeHumidityPercent: 70}
clusters:
  - id: hotel
    demand: {highCoolingKw: {file: hours.csv, column: heat}, hotWaterKw: {file: hours.csv, column: water}}
    well: {temperatureC: 80, flowKgPerS: 7}
    absorptionChiller: {nominalKw: 100}
    hotWaterExchanger: {}
    chilledWaterTank: {capacityKwh: 60}
    hotWaterTank: {capacityKwh: 20}
    highChiller: {type: airCooled, maxPowerKw: 30}
    waterHeater: {}
