examples:
  # Scope
  - name: Exactly 24 m
    source: The wording of the rule
    ship: {type: cargo, load_line_length: 24}
    in_scope: true
  - name: Just under 24 m
    source: The wording of the rule
    ship: {type: cargo, load_line_length: 23.99}
    in_scope: false
  - name: Under 24 m overall
    source: The wording of the rule
    ship: {type: cargo, loa: 23.99}
    in_scope: false
  - name: 24 m overall leaves the length open
    source: The wording of the rule
    ship: {type: cargo, loa: 24}
    in_scope: unknown
  - name: Well over 24 m between perpendiculars
    source: 0.9 x 26.7 = 24.03
    ship: {type: cargo, lpp: 26.7}
    in_scope: true
  - name: A little less leaves the length open
    source: 0.9 x 26.6 = 23.94
    ship: {type: cargo, lpp: 26.6}
    in_scope: unknown
  - name: A warship
    source: The wording of the rule
    ship: {type: warship, load_line_length: 60}
    in_scope: false
