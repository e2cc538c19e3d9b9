# A local change to bki-steel@2006. What this file does not state comes from the shipped set.
# Edit the figures below, say on whose authority in `clause` and `evidence`, and raise `version`.
format: 1
id: bki-steel
edition: "2006"
version: 1.0.0+local.1
extends: bki-steel@2006

changes:
  checks:
    bottom-thickness:    # Bottom plating thickness
      clause: "6.B.1"
      evidence: secondary
      actual: item.thickness
      at_least: max(t_B, 10.5)
      unit: mm

# Protect the change with a ship that passes and one that fails, then run `keelcheck rules test`.
# examples:
#   - name: Just short of the new limit
#     ship: {loa: 30}
#     expect: {bottom-thickness: fail}
