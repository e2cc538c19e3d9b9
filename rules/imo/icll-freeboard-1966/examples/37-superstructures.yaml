examples:
  - name: Type A has its own percentages
    source: Separate arithmetic
    based_on: coaster
    ship: {type: tanker, freeboard_type: A}
    figures: {deduction_percentage: 21}
  - name: A short forecastle
    source: Separate arithmetic
    based_on: coaster
    ship:
      superstructures:
        - {name: Forecastle, kind: forecastle, length: 2.8, height: 2.3, enclosed: true}
        - {name: Poop, kind: poop, length: 16, height: 2.4, enclosed: true}
    figures: {deduction_percentage: 9.250}
  - name: A forecastle of exactly 0.4 L
    source: Separate arithmetic
    based_on: coaster
    ship:
      superstructures:
        - {name: Forecastle, kind: forecastle, length: 32, height: 2.3, enclosed: true}
    figures: {deduction_percentage: 23.50}
  - name: A forecastle just over 0.4 L
    source: Separate arithmetic
    based_on: coaster
    ship:
      superstructures:
        - {name: Forecastle, kind: forecastle, length: 32.1, height: 2.3, enclosed: true}
    figures: {deduction_percentage: 27.606}
  - name: A bridge over 0.2 L
    source: Separate arithmetic
    based_on: coaster
    ship:
      superstructures:
        - {name: Forecastle, kind: forecastle, length: 8, height: 2.3, enclosed: true}
        - {name: Bridge, kind: bridge, length: 20, height: 2.3, enclosed: true}
    figures: {deduction_percentage: 23.25}

  # Every step of both lines
  - name: E is 0.05 L
    source: The mean of four cells
    ship: &midway
      load_line_length: 100
      freeboard_type: B
      declared: {total_effective_length: 5, forecastle_length: 7, share_of_line_ii: 0.5}
    figures: {deduction_percentage: 2.825}
  - name: E is 0.15 L
    source: The mean of four cells
    ship:
      <<: *midway
      declared: {total_effective_length: 15, forecastle_length: 7, share_of_line_ii: 0.5}
    figures: {deduction_percentage: 8.500}
  - name: E is 0.25 L
    source: The mean of four cells
    ship:
      <<: *midway
      declared: {total_effective_length: 25, forecastle_length: 7, share_of_line_ii: 0.5}
    figures: {deduction_percentage: 14.175}
  - name: E is 0.35 L
    source: The mean of four cells
    ship:
      <<: *midway
      declared: {total_effective_length: 35, forecastle_length: 7, share_of_line_ii: 0.5}
    figures: {deduction_percentage: 21.250}
  - name: E is 0.45 L
    source: The mean of four cells
    ship:
      <<: *midway
      declared: {total_effective_length: 45, forecastle_length: 7, share_of_line_ii: 0.5}
    figures: {deduction_percentage: 29.750}
  - name: E is 0.55 L
    source: The mean of four cells
    ship:
      <<: *midway
      declared: {total_effective_length: 55, forecastle_length: 7, share_of_line_ii: 0.5}
    figures: {deduction_percentage: 40.000}
  - name: E is 0.65 L
    source: The mean of four cells
    ship:
      <<: *midway
      declared: {total_effective_length: 65, forecastle_length: 7, share_of_line_ii: 0.5}
    figures: {deduction_percentage: 54.500}
  - name: E is 0.75 L
    source: The mean of four cells
    ship:
      <<: *midway
      declared: {total_effective_length: 75, forecastle_length: 7, share_of_line_ii: 0.5}
    figures: {deduction_percentage: 69.150}
  - name: E is 0.85 L
    source: The mean of four cells
    ship:
      <<: *midway
      declared: {total_effective_length: 85, forecastle_length: 7, share_of_line_ii: 0.5}
    figures: {deduction_percentage: 81.500}
  - name: E is 0.95 L
    source: The mean of four cells
    ship:
      <<: *midway
      declared: {total_effective_length: 95, forecastle_length: 7, share_of_line_ii: 0.5}
    figures: {deduction_percentage: 93.850}
