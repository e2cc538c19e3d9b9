# Which weights of a condition are the lightship, to be held against the inclining test.
conditions:
  fields:
    items:
      fields:
        lightship:
          type: boolean
          label: {en: Part of the lightship, id: Bagian dari kapal kosong}
          help:
            en: Not needed for one weight that is named Lightship or Kapal kosong
            id: Tidak diperlukan untuk satu beban yang bernama Lightship atau Kapal kosong
          first_known:
            - submitted(item.lightship)
            - item.name in ["Lightship", "lightship", "LIGHTSHIP", "Light ship", "Light Ship",
                "LIGHT SHIP", "Lightweight", "LWT", "Kapal kosong", "Kapal Kosong", "KAPAL KOSONG",
                "Berat kapal kosong"]
