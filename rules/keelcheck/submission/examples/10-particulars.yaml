# The figures are separate arithmetic.
examples:
  - name: Particulars that agree
    based_on: ship
    expect: {draught: pass, length-overall: pass, rule-length: pass, displacement: pass,
             head-count: pass}
    figures: {rule-length.at_least: 77.90, displacement.at_least: 3659.2,
              displacement.at_most: 4853.9}

  - name: Particulars that do not
    based_on: ship
    ship: {loa: 81, rule_length: 82.1, draught: 7.1, other_passengers: 5}
    expect: {draught: fail, length-overall: fail, rule-length: fail, displacement: fail,
             head-count: fail}

  - name: Particulars on their limits
    based_on: ship
    ship: {material: frp, loa: 82, rule_length: 82, depth: 5}
    expect: {draught: pass, length-overall: pass, rule-length: pass}
    figures: {rule-length.at_least: 69.70}

  - name: The shortest load line length that is believed
    based_on: ship
    ship: {load_line_length: 75.2}
    expect: {load-line-length: pass}

  - name: A shorter one
    based_on: ship
    ship: {load_line_length: 75.1}
    expect: {load-line-length: fail}

  - name: A catamaran's block coefficient is left alone
    ship: {hull_form: catamaran, lwl: 12.53, rule_length: 10, breadth: 7, draught: 1.2,
           block_coefficient: 0.286, displacement: 21.787}
    expect: {displacement: not_applicable, rule-length: fail, head-count: not_applicable}
    figures: {rule-length.at_least: 10.6505}

  - name: Lpp alone serves for the length
    ship: {lpp: 80, breadth: 14, draught: 5, block_coefficient: 0.75, displacement: 3500}
    expect: {displacement: fail}
    figures: {displacement.at_most: 4735.5}
