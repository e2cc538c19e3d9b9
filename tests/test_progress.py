from checker.progress import Progress, tracked, watched


def test_nested_work_is_counted_as_parts_of_one_whole():
    progress, seen = Progress(), []
    with watched(progress):
        for _ in tracked("ab", str):
            for _ in tracked("xy", str):
                seen.append(("".join(stage.label for stage in progress.stages), progress.fraction))
    assert seen == [("ax", 0), ("ay", 0.25), ("bx", 0.5), ("by", 0.75)]
