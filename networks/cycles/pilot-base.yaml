# The pilot plant of Braccio et al. in their base case, space cooling. See docs/method/validation.md.
sources: {hotC: 100, intermediateC: 25, coldC: 10}
turbine: {efficiency: 0.441}
