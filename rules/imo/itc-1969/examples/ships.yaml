# The ships on which examples in several files are based.
ships:
  hospital: {enclosed_volume: 1192.21, cargo_volume: 1098.776, depth: 3.0, draught: 2.2,
             passengers_in_cabins: 28, other_passengers: 19, displacement: 341.08}
  coaster: {enclosed_volume: 10000, cargo_volume: 6000, depth: 8, draught: 5.5,
            passengers: 0}
  listed:
    depth: 4
    draught: 2.8
    passengers: 0
    spaces:
      - {name: Hull without the hold, volume: 600}
      - {name: Hold, volume: 850, use: cargo}
      - {name: Deckhouse, length: 10, breadth: 2, height: 2.5}
      - {name: Open recess, volume: 40, use: excluded}
