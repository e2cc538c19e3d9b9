SHIP = "format: 1\nname: Bahari\ntype: tug\nloa: 28\n"


def test_a_refused_file_is_explained_in_the_reviewers_language(visitor):
    visitor.upload({"ship.yaml": SHIP + "depth: -2.5\n"})
    told = visitor.words(visitor.get(f"{visitor.ship}?lang=id"))
    assert "'Tinggi' (depth) tidak mungkin bernilai -2,5 m." in told
    assert "cannot be" not in told


def test_an_answer_is_refused_in_indonesian_beside_its_input(visitor):
    visitor.upload({"ship.yaml": SHIP})
    visitor.get(f"{visitor.ship}?lang=id")
    assert "'dua' bukan angka." in visitor.words(visitor.answer({"depth": "dua"}))


def test_english_names_a_field_by_its_label_too(visitor):
    visitor.upload({"ship.yaml": SHIP.replace("28", "-28")})
    told = visitor.words(visitor.get(visitor.ship))
    assert "'Length overall' (loa) cannot be -28 m." in told
