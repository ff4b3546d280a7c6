# The pilot plant of Braccio et al. at its nominal point, on which the defaults are calibrated. See docs/method/validation.md.
sources: {hotC: 100, intermediateC: 25, coldC: 18}
turbine: {efficiency: 0.406}   # one nozzle, so most of the rotor idles
