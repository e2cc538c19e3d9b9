# What follows when `keelcheck optimise` resizes a ship. A submitted figure changes in the same ratio
# as the product of what it `moves_with`. A factor that lacks its data, such as a hull, is left out.
# With [], it follows from no other figure. A figure that is not here cannot follow, and must be held.
# The fields are defined in the files whose names come before this one's.

# The designer's choices, the owner's requirements and the sea.
lpp: {moves_with: []}
breadth: {moves_with: []}
depth: {moves_with: []}
draught: {moves_with: []}
speed: {moves_with: []}
deadweight: {moves_with: []}
crew: {moves_with: []}
passengers: {moves_with: []}
passengers_in_cabins: {moves_with: []}
other_passengers: {moves_with: []}
voyage_duration: {moves_with: []}
water_density: {moves_with: []}

loa: {moves_with: [lpp]}
lwl: {moves_with: [lpp]}
rule_length: {moves_with: [lpp]}
load_line_length: {moves_with: [lpp]}
deck_length: {moves_with: [lpp]}

# With no hull, the block coefficient is taken to stay as it is.
block_coefficient:
  moves_with:
    - &fullness hull_volume(hull, draught, 0, lpp) / (lpp * breadth * draught)
displacement:
  moves_with: [lpp, breadth, draught, block_coefficient, *fullness]

# The whole ship is stretched, with her superstructures and all that is in her.
enclosed_volume: &volume
  moves_with:
    - lpp
    - breadth
    - depth
    - hull_volume(hull, 0.95 * hull_depth(hull), 0, lpp) / (lpp * breadth * depth)
cargo_volume: *volume
spaces:
  fields:
    volume: *volume
    length: {moves_with: [lpp]}
    breadth: {moves_with: [breadth]}
    height: {moves_with: [depth]}
superstructures:
  fields:
    length: {moves_with: [lpp]}
    effective_length: {moves_with: [lpp]}
    breadth: {moves_with: [breadth]}
    ship_breadth: {moves_with: [breadth]}
bulkheads:
  fields:
    x: {moves_with: [lpp]}
    from_fp: {moves_with: [lpp]}
openings:
  fields: &point
    x: {moves_with: [lpp]}
    y: {moves_with: [breadth]}
    z: {moves_with: [depth]}
weathertight_openings:
  fields: *point
deck_edge:
  fields: *point
bulkhead_deck_height: {moves_with: [depth]}
compartments:
  fields:
    <<: &box
      x_aft: {moves_with: [lpp]}
      x_fore: {moves_with: [lpp]}
      y_starboard: {moves_with: [breadth]}
      y_port: {moves_with: [breadth]}
      z_bottom: {moves_with: [depth]}
      z_top: {moves_with: [depth]}
    parts: {fields: *box}
    permeability: {moves_with: []}
    density: {moves_with: []}
    structure_deduction: {moves_with: []}

# Weights keep their place along the ship. What they weigh, and how high they lie, cannot follow.
conditions:
  fields:
    lcg: {moves_with: [lpp]}
    passengers: {moves_with: []}
    items:
      fields:
        lcg: {moves_with: [lpp]}
        x_aft: {moves_with: [lpp]}
        x_fore: {moves_with: [lpp]}
    fillings:
      fields:
        fill: {moves_with: []}
