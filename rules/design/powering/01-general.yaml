# The choice of method, and what the methods share.

inputs:
  hull_form:
    default: monohull
    assumption: {en: A monohull, id: Lambung tunggal}
  resistance_method:
    type: choice
    label: {en: Method for the resistance, id: Metode hambatan}
    choices:
      holtrop:
        label: {en: Holtrop and Mennen, id: Holtrop dan Mennen}
        spellings: [Holtrop-Mennen]
      savitsky: {label: {en: Savitsky, id: Savitsky}, spellings: [planing]}
      model_test: {en: Model test, id: Uji model}
    default: holtrop
    assumption: {en: A displacement hull, id: Lambung displasemen}
  water_viscosity:
    type: number
    unit: m2/s
    at_least: 5.0e-7
    at_most: 2.0e-6
    label: {en: Kinematic viscosity of the water, id: Viskositas kinematik air}
    default: 1.18831e-6
    assumption: {en: Sea water at 15 °C, id: Air laut pada 15 °C}

symbols:
  V: {field: speed, unit: m/s}
  rho: {field: water_density, unit: t/m3}           # so that forces come out in kN
  nu: {field: water_viscosity, unit: m2/s}
  Delta: {field: displacement, unit: t}

functions:
  friction_line:
    label: {en: ITTC 1957 friction line, id: Garis gesek ITTC 1957}
    takes: {Rn: ""}
    formula: 0.075 / (log10(Rn) - 2)^2

sections:
  - title: {en: Constants, id: Konstanta}
    values:
      g: {label: {en: Gravity, id: Percepatan gravitasi}, unit: m/s2, formula: 9.81}
