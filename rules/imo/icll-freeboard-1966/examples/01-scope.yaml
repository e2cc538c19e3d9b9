examples:
  # Scope
  - name: Laid down on the last day
    source: The wording of the rule
    ship: {type: cargo, voyage: international, load_line_length: 80, keel_laid: 2004-12-31}
    in_scope: true
  - name: Laid down a day later
    source: The wording of the rule
    ship: {type: cargo, voyage: international, load_line_length: 80, keel_laid: 2005-01-01}
    in_scope: false
