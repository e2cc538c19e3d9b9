# The trim of each loading condition.

sections:
  - id: trim
    title: {en: Trim, id: Trim}
    for_each: conditions
    checks:
      - id: trim
        clause: KM 65/2009          # the thesis names no chapter
        title: {en: Trim, id: Trim}
        evidence: secondary
        actual: abs(item.trim)
        at_most: lpp / 50
        unit: m
      - id: trim-short-ship
        clause: II
        title:
          en: Trim, on the stricter reading for ships up to 45 m
          id: Trim, menurut tafsiran yang lebih ketat untuk kapal sampai 45 m
        level: advisory
        evidence: unconfirmed
        applies: L <= 45
        actual: abs(item.trim)
        at_most: 0.3
        unit: m
        comment:
          en: Chapter II may limit a ship of this length to 0.3 m. Confirm it in the standard
          id: Bab II mungkin membatasi kapal sepanjang ini pada 0,3 m. Pastikan dalam naskah standar
