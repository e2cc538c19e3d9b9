# The reviewer's own record of one job. Keep it apart from the designer's files.
# Fill in `job` by hand. A drawing is written as {number: GA-01, title: ..., revision: B}.
format: 1

job:
  ship: KM Contoh Nusa (invented)
  number: ''
  owner: ''
  yard: ''
  designer: ''
  reviewer: ''
  approver: ''
  drawings: []

supplied:
  - field: reviewers_required_freeboard
    value: '30'
    by: Reviewer A
    date: 2026-12-20
    reason: An invented figure, to show the form. A real one is read in NCVS chapter VI
    figures:
      type: passenger
      material: frp
      hull_form: monohull
      voyage: domestic
      sailing_area: restricted
      voyage_duration: 1.5 h
      keel_laid: '2025-02-10'
      loa: 14.9 m
      lpp: 13.4 m
      rule_length: 13.4 m
      load_line_length: 13.8 m
      breadth: 3.4 m
      depth: 1.5 m
      draught: 0.6 m
      speed: 16 kn
      crew: '2'
      passengers: '24'
