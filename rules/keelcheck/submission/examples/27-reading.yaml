examples:
  - name: A doubt of the import is a query, until it is settled
    source: By definition
    ship:
      reading_doubts:
        - {name: page 2, doubt: The weights do not add up.}
        - {name: page 3}
    expect:
      read-without-doubt: {page 2: fail, page 3: pass}
