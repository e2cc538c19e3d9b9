examples:
  - name: The power chain, from a known resistance
    ship: {resistance_method: model_test, model_test_resistance: 28.05, speed: 12,
           propulsive_efficiency: 0.5736, installed_power: 416}
    expect: {installed-power: pass, holtrop-froude: not_applicable}
    figures: {required_power: 415.707}
