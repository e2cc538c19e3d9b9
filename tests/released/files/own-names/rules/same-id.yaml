# A set of the user's own, under an id that keelcheck did not use when this file was written.
format: 1
id: ncvs-lifesaving
edition: "1"
version: 1.0.0
title: Office checklist
source: The tests
sections:
  - title: Crew
    checks:
      - {id: crew, title: Crew, actual: crew, at_least: 2}
