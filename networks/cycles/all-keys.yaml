# Every key of a cycle file, at its default. The defaults are the pilot plant of Braccio et al.
# "Scaled" marks a default that `scale` multiplies. A value that is written out, as here, is not multiplied.
# "Calibrated" marks a value that the paper omits, and that was solved from its nominal point.

sources:                       # required: the three waters at their inlets
  hotC: 100                    # enters the superheater, and then the desorber
  intermediateC: 25            # enters absorber and condenser; also the surroundings, for exergy
  coldC: 10                    # enters the evaporator; a brine counts as water
scale: 1

turbine:
  efficiency: 0.44             # required; isentropic. The paper has 0.41 to 0.44 with one nozzle, 0.732 with all
  throatMm2: 2.776             # all nozzles together; scaled, calibrated
  generatorEfficiency: 0.9408  # with the coupling
solution:
  flowKgPerS: 0.02777778       # of the rich solution; scaled
  maxAmmonia: 0.5399           # the richest that the machine's charge allows, by mass; calibrated
  pumpEfficiency: 0.8

# Areas and flows of water are scaled. Transfer coefficients are calibrated, except the superheater's.
absorber: {areaM2: 0.89, transferWPerM2K: 821, waterKgPerS: 0.3333333}
condenser: {areaM2: 1.30, transferWPerM2K: 2464, waterKgPerS: 0.3333333}
desorber:
  areaM2: 0.90                 # with its adiabatic part
  transferWPerM2K: 1008
  waterKgPerS: 0.4444444
  vapourApproach: 0.161        # the vapour's temperature, from the boiling inlet (0) to the outlet (1); calibrated
evaporator:
  areaM2: 0.75
  transferWPerM2K: 1076
  waterKgPerS: 0.3055556
  glideK: 5                    # how far the refrigerant warms above its bubble point
solutionExchanger: {areaM2: 0.31, transferWPerM2K: 1365}
subcooler: {areaM2: 0.24, transferWPerM2K: 320}
superheater: {areaM2: 0.0726, transferWPerM2K: 300}   # its area is calibrated

costs:                         # in US dollars of 2021
  heatPerGj: 0                 # for a GJ of the hot water's exergy, not of its energy
  interestRate: 0.1            # for the annuity
  years: 20
  maintenanceShare: 0.06       # of the investment, each year
  hoursPerYear: 8000
  minTurbineKw: 10             # a smaller turbine costs as much as this one: it only has fewer nozzles
  investment:                  # each is fixed + factor * size^exponent
    exchanger: {fixed: 130, factor: 564, exponent: 0.67}   # its area in m2
    turbine: {factor: 6588.675, exponent: 0.7}             # its shaft power in kW
    generator: {factor: 4095.099, exponent: 0.7}           # its output in kW
    pump: {factor: 1675.214, exponent: 0.8}                # its power in kW
