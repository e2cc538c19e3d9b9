"""Reviews of a ship whose figures are varied, to find how far they may go."""
