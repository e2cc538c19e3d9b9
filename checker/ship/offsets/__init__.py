"""Tables of offsets as they are drawn or exported, turned into distances in metres."""
