# The house of Korichi's thesis, for `anergy building`. docs/method/validation.md says what is assumed.
weather:
  latitudeDeg: 31.95
  longitudeDeg: 5.35
  utcOffsetHours: 1
  airTemperatureC: {file: ../../demand-data/desert-house.csv, column: air_c}
  directNormalWPerM2: {file: ../../demand-data/desert-house.csv, column: direct_normal_w_per_m2}
  diffuseHorizontalWPerM2: {file: ../../demand-data/desert-house.csv, column: diffuse_w_per_m2}
floorAreaM2: 95
heightM: 3
walls:
  sides:
    - {facingDeg: 0, areaM2: 29.2, windowsM2: 2}
    - {facingDeg: 90, areaM2: 29.2, windowsM2: 2}
    - {facingDeg: 180, areaM2: 29.2, windowsM2: 10}
    - {facingDeg: 270, areaM2: 29.2, windowsM2: 2}
  layers:
    - {thicknessM: 0.02, conductivityWPerMK: 1.389, heatCapacityMjPerM3K: 2.0}     # plaster
    - {thicknessM: 0.15, conductivityWPerMK: 0.889, heatCapacityMjPerM3K: 1.8}     # brick
    - {thicknessM: 0.04, conductivityWPerMK: 1.25, heatCapacityMjPerM3K: 1.68}     # cement
roof:
  layers:
    - {thicknessM: 0.2, conductivityWPerMK: 1.7, heatCapacityMjPerM3K: 1.848}      # heavy concrete
    - {thicknessM: 0.08, conductivityWPerMK: 1.25, heatCapacityMjPerM3K: 1.68}     # screed, as cement
    - {thicknessM: 0.01, conductivityWPerMK: 0.06, heatCapacityMjPerM3K: 2.144}    # asphalt
floor:
  layers:
    - {thicknessM: 0.015, conductivityWPerMK: 0.07, heatCapacityMjPerM3K: 0.8}     # covering
    - {thicknessM: 0.06, conductivityWPerMK: 2.1, heatCapacityMjPerM3K: 1.92}      # concrete
    - {thicknessM: 0.24, conductivityWPerMK: 2.1, heatCapacityMjPerM3K: 1.92}      # concrete
    - {thicknessM: 2, conductivityWPerMK: 0.93, heatCapacityMjPerM3K: 2.474}       # soil
radiantFloor: {layersAbove: 2, spacingM: 0.2, outerDiameterM: 0.017, flowKgPerS: 0.58}
heating: {roomC: 24, supplyC: 33.5, maxKw: 16.1, firstDay: "11-01", lastDay: "03-30", hours: [{from: 15, to: 11}]}
cooling: {roomC: 26, supplyC: 9.5, maxKw: 12.2, firstDay: "05-15", lastDay: "10-31", hours: [{from: 10, to: 18}, {from: 20, to: 6}]}
