examples:
  # Scope
  - name: Abroad, exactly 24 m, on the first day
    source: The wording of the rule
    ship: {type: cargo, voyage: international, load_line_length: 24, keel_laid: 2005-01-01}
    in_scope: true
  - name: Abroad, just under 24 m
    source: The wording of the rule
    ship: {type: cargo, voyage: international, load_line_length: 23.99, keel_laid: 2005-01-01}
    in_scope: false
  - name: A domestic ship
    source: The wording of the rule
    ship: {type: cargo, voyage: domestic, load_line_length: 80, keel_laid: 2005-01-01}
    in_scope: false
  - name: A fishing vessel
    source: The wording of the rule
    ship: {type: fishing, voyage: international, load_line_length: 80, keel_laid: 2005-01-01}
    in_scope: false
  - name: Laid down a day earlier
    source: The wording of the rule
    ship: {type: cargo, voyage: international, load_line_length: 80, keel_laid: 2004-12-31}
    in_scope: false
