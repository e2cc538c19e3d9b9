examples:
  - name: An outboard boat needs no engine room bulkhead, but a collision bulkhead
    based_on: boat
    ship: {engine_position: none, bulkheads: [{name: Aft peak, kind: aft_peak, x: 1}]}
    expect: {collision-bulkhead: fail, engine-room-bulkheads: not_applicable}

  - name: A collision bulkhead given by its x is measured from Lpp
    ship: {lpp: 30.5, rule_length: 30, bulkheads: [{name: A, kind: collision, x: 28.5}]}
    figures: {from_fp: 2}

  - name: With no Lpp it is measured from L
    ship: {rule_length: 30, bulkheads: [{name: A, kind: collision, x: 28.5}]}
    figures: {from_fp: 1.500}
