# Guidance, not regulation. docs/reference/design-checks.md gives the methods and their limits.
format: 1
id: design-powering
edition: "1"
version: 1.1.0
title: {en: Resistance and engine power, id: Hambatan dan daya mesin}
source:
  en: Holtrop and Mennen, An Approximate Power Prediction Method (1982); Savitsky, Hydrodynamic
    Design of Planing Hulls (1964); the power chain of Wibowo (ITS, 2017)
  id: Holtrop dan Mennen, An Approximate Power Prediction Method (1982); Savitsky, Hydrodynamic
    Design of Planing Hulls (1964); urutan perhitungan daya dari Wibowo (ITS, 2017)
run: when_named
level: advisory
scope:
  en: Self-propelled ships at the design stage, at their service speed in calm, deep water
  id: Kapal bermesin pada tahap desain, pada kecepatan dinas di air tenang dan dalam
not_covered:
  - en: The propeller, wake and thrust deduction. The propulsive efficiency is taken as submitted
    id: Baling-baling, arus ikut, dan deduksi gaya dorong. Efisiensi propulsi sesuai pengajuan
  - en: The resistance of multihulls, and of craft between displacement and planing speeds
    id: Hambatan kapal berlambung banyak, dan kapal di antara kecepatan displasemen dan planing
  - en: Thruster openings, towing, and power taken off the main engines
    id: Lubang pendorong samping, penundaan, dan daya yang diambil dari mesin induk
  - en: Of planing craft, the drag of appendages, spray and air, trim tabs, the hump, and porpoising
    id: Untuk kapal planing, hambatan tonjolan, percikan, dan udara, trim tab, puncak hambatan, dan
      porpoising

uses: {form: design-proportions}
