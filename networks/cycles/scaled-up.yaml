# The pilot plant of Braccio et al., 25 times as large, in their base case. See docs/method/validation.md.
sources: {hotC: 100, intermediateC: 25, coldC: 10}
scale: 25                      # multiplies each area and flow that is not given, and the turbine's throat
turbine: {efficiency: 0.732}   # nozzles all round the rotor
costs: {heatPerGj: 0}          # waste heat; the paper's other price is 15
