# The stages on the way to the final one. The rules do not say how many: a set takes one third and
# two thirds of the floodwater, as free liquid. A stage at which she is lost has no lever or range.
functions:
  staged:
    label: {en: Stage of flooding, id: Tahap penggenangan}
    takes: {state: damage, share: ""}
    formula: damage_stage(state, share)
  largest_lever:                                        # untested: a lost ship fails anyway
    label: {en: Largest GZ in the range, id: GZ terbesar dalam rentang}
    takes: {state: damage, case: damage_cases.flooded}
    unit: m
    formula: if(damage_outcome(state) == "floats",
                peak(damage_gz(state), damage_heel(state), end_of_range(state, case)), 0)
  range_of:                                             # untested: as above
    label: {en: Range beyond rest, id: Rentang setelah posisi seimbang}
    takes: {state: damage, case: damage_cases.flooded}
    unit: deg
    formula: if(damage_outcome(state) == "floats",
                end_of_range(state, case) - damage_heel(state), 0)

sections:
  - id: spaces
    values:
      early:                                            # untested: the rules name no stage
        {label: {en: First stage, id: Tahap pertama}, unit: "", formula: 1 / 3}
      late:                                             # untested: as above
        {label: {en: Second stage, id: Tahap kedua}, unit: "", formula: 2 / 3}
