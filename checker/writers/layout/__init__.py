"""The working as lines and equations, for the formats that show it."""
