# What `keelcheck import` could not settle. It writes this list, and each entry becomes a query.
reading_doubts:
  type: list
  label: {en: Doubts in reading the documents, id: Keraguan dalam membaca dokumen}
  fields:
    name: {type: text, label: {en: Place, id: Tempat}}
    doubt: {type: text, label: {en: Doubt, id: Keraguan}}
