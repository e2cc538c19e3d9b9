# The reviewer's own record of one job. Keep it apart from the designer's files.
# Fill in `job` by hand. A drawing is written as {number: GA-01, title: ..., revision: B}.
format: 1

job:
  ship: BG Contoh Samudra (invented)
  number: ''
  owner: ''
  yard: ''
  designer: ''
  reviewer: ''
  approver: ''
  drawings: []

supplied:
  - field: reviewers_required_freeboard
    value: '120'
    by: Reviewer A
    date: 2026-12-20
    reason: An invented figure, to show the form. A real one is worked out from PM 39/2016
    figures:
      type: pontoon
      material: steel
      hull_form: monohull
      voyage: domestic
      sailing_area: local
      keel_laid: '2023-06-01'
      loa: 87.78 m
      lpp: 87.78 m
      rule_length: 87.78 m
      load_line_length: 87.78 m
      breadth: 24.384 m
      depth: 5.486 m
      draught: 4.2 m
      block_coefficient: '0.9'
      displacement: 8200 t
      speed: 5 kn
      crew: '0'
      passengers: '0'
