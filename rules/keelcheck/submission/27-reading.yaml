# A booklet that was imported must have been read without doubt, or the reviewer must settle each.
sections:
  - id: reading
    title: {en: Reading of the documents, id: Pembacaan dokumen}
    for_each: reading_doubts
    checks:
      - id: read-without-doubt
        title: {en: The document was read without doubt, id: Dokumen terbaca tanpa keraguan}
        require: not given(item.doubt)
        comment: {en: "{item.doubt}", id: "{item.doubt}"}
