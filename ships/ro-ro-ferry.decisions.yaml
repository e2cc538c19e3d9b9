# The reviewer's own record of one job. Keep it apart from the designer's files.
# Fill in `job` by hand. A drawing is written as {number: GA-01, title: ..., revision: B}.
format: 1

job:
  ship: KMP Contoh Selat (invented)
  number: ''
  owner: ''
  yard: ''
  designer: ''
  reviewer: ''
  approver: ''
  drawings: []

supplied:
  - field: damage_standard
    value: solas_90
    by: Reviewer A
    date: 2026-12-20
    reason: An invented choice, to show the form. A real one rests on PM 44/2021
    figures:
      type: ro_ro_passenger
      material: steel
      hull_form: monohull
      voyage: domestic
      sailing_area: local
      voyage_duration: 3 h
      keel_laid: '2022-02-01'
      loa: 45 m
      lpp: 40.2 m
      rule_length: 40.5 m
      load_line_length: 41 m
      breadth: 12 m
      depth: 3.2 m
      draught: 2.15 m
      block_coefficient: '0.71'
      speed: 11 kn
      crew: '16'
      passengers: '200'
