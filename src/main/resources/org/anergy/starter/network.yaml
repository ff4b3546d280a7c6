# yaml-language-server: $schema=network.schema.json
#
# An office that is heated and cooled from a borehole field. All figures are made up: put in your own.
#
#   anergy validate network.yaml    shows what was read
#   anergy plan network.yaml        plans the year
#   anergy plan network.yaml --set fields.ground.boreholes=16    tries a change without editing this file
#
# Each key ends with its unit. Paths are relative to this file.
format: 1
name: Office on a borehole field

# Each of these is one number for all hours, or a column of a file, like the demands below.
airTemperatureC: {file: weather.csv, column: air_c}
electricity: {kgCo2PerKwh: 0.12, pricePerKwh: 0.25}
gas: {kgCo2PerKwh: 0.237, pricePerKwh: 0.11}

# Water with glycol. It keeps within these temperatures wherever it flows.
fluid: {specificHeatKjPerKgK: 3.9, minC: 0, maxC: 24}

# The ground must still keep its limits after this year has been repeated so often.
groundRule: {type: longTerm, years: 25}

# Clusters and fields run between junctions, which exist once they are named, and must form closed loops.
# For a second building, copy the cluster and give it another id.
clusters:
  - id: office
    from: warm
    to: cold
    maxFlowKgPerS: 6
    # Hourly or finer, from CSV or xlsx. With yearly totals alone, make the hours from a weather file:
    #   anergy profiles weather.csv mine.csv --column air_c --use office --heating-kwh 150000 --cooling-kwh 60000
    demand:
      heatingKw: {file: demand.csv, column: heating_kw}
      highCoolingKw: {file: demand.csv, column: cooling_kw} # air conditioning; lowCoolingKw is for colder uses
    # `anergy fit heat-pump` makes this map from measurements.
    heatPump:
      maxPowerKw: 12 # electric
      minLoad: 0.1 # a fraction of that
      heatPerPower: 4.5
      evaporatorKwPerK: 15
      minEvaporatingC: -3
    # Cools the building straight from the loop, while that is cold enough.
    highExchanger: {capacityKw: 70, maxInletC: 16, maxOutletC: 20}
    # The backup serves whatever the network does not. Alone, it is the baseline that the saving is counted from.
    boiler: {efficiency: 0.92, maxGasKw: 100}
    highChiller: {cop: 3.5, maxPowerKw: 30}

fields:
  - id: ground
    from: cold
    to: warm
    maxFlowKgPerS: 6
    boreholes: 12
    columns: 4 # of a square grid
    spacingM: 8
    depthM: 180
    buriedDepthM: 2
    radiusM: 0.07
    # A thermal response test gives the next four.
    resistanceMKPerW: 0.1
    conductivityWPerMK: 2.5
    heatCapacityMjPerM3K: 2.2
    undisturbedC: 12
    # Limits on the borehole wall in every hour.
    minWallC: 3
    maxWallC: 22

# Pipes between junctions, for a larger layout, as in:
#   - {id: main, from: warm, to: east, maxFlowKgPerS: 6, lengthM: 120, diameterM: 0.08}
branches: []
