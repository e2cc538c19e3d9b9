import io
import zipfile

import pytest

from checker.web import uploads
from tests.support import write

HOME = "http://127.0.0.1:8350"
SHIP = "format: 1\nname: Trial\n"
TABLE = "name,displacement\nPrivate,100\n"


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content.getvalue()


def link(path, target):
    try:
        path.symlink_to(target)
    except OSError:
        pytest.skip("This account may not make links.")


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("127.0.0.1:8350", 200),
        ("localhost:8350", 200),
        ("other.example:8350", 403),
        ("127.0.0.1.other.example:8350", 403),
        ("127.0.0.1:8351", 403),
        ("127.0.0.1", 403),
    ],
)
@pytest.mark.parametrize("path", ["/", "/static/workbench.js"])
def test_only_its_own_host_is_served(visitor, path, host, status):
    with visitor.get(path, headers={"Host": host}) as response:
        assert response.status_code == status


@pytest.mark.parametrize(
    "headers",
    [
        {},
        {"Origin": "null"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:8351"},
        {"Origin": HOME, "Sec-Fetch-Site": "cross-site"},
        {"Origin": HOME, "Sec-Fetch-Site": "same-site"},
    ],
)
def test_a_write_must_come_from_its_own_pages(visitor, headers):
    assert visitor.post("/open", {"example": "patrol-model"}, headers).status_code == 403
    assert not visitor.bench.jobs.all()


def test_another_site_may_link_to_a_page_but_not_fetch_or_frame_it(visitor):
    def status(destination):
        headers = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": destination}
        return visitor.get("/", headers=headers).status_code

    assert [status("document"), status("iframe"), status("script")] == [200, 403, 403]
    assert visitor.get("/", headers={"Origin": "http://other.example"}).status_code == 403
    assert "default-src 'none'" in visitor.get("/").headers["Content-Security-Policy"]


def test_an_upload_is_limited_in_size_packed_or_not(new_visitor, monkeypatch):
    monkeypatch.setattr(uploads, "LARGEST_UPLOAD", 10_000)
    visitor, large = new_visitor(), SHIP + "#" * 20_000
    assert visitor.upload({"ship.yaml": large}).status_code == 413
    response = visitor.upload({"ship.zip": zipped({"ship.yaml": large})})
    assert "more than the workbench takes" in visitor.words(response)
    assert not visitor.bench.jobs.all()
    assert visitor.upload({"ship.yaml": SHIP}).status_code == 200


def test_an_upload_is_limited_in_its_number_of_files(visitor):
    files = {f"{number}.csv": "" for number in range(uploads.MOST_FILES)} | {"ship.yaml": SHIP}
    assert "500 files" in visitor.words(visitor.upload({"ship.zip": zipped(files)}))


@pytest.mark.parametrize(
    "name",
    [
        "../ship.yaml",
        "a/../../ship.yaml",
        "..\\ship.yaml",
        "{tmp}/ship.yaml",
        "C:ship.yaml",
        "NUL.yaml",
        "a" * 300 + ".yaml",
    ],
)
@pytest.mark.parametrize("in_zip", [False, True])
def test_an_uploaded_name_cannot_leave_its_folder(visitor, tmp_path, name, in_zip):
    files = {name.format(tmp=tmp_path): SHIP}
    if not in_zip and "\\" in name:
        files = {name.replace("\\", "\\\\"): SHIP}  # as a quoted header writes a backslash
    response = visitor.upload({"all.zip": zipped(files)} if in_zip else files)
    assert "cannot be the name of a file" in visitor.words(response)
    assert not list(tmp_path.rglob("*.yaml"))


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({}, "No file was sent"),
        ({"gz.csv": "1,2"}, "no ship file among these"),
        ({"a.zip": "text"}, "cannot be opened"),
        ({"ship.yaml": SHIP, "SHIP.yaml": SHIP}, "Two files are called"),
        ({"a": "", "a/ship.yaml": SHIP}, "cannot be written"),
    ],
)
def test_an_upload_that_is_no_submission_is_refused(visitor, files, message):
    assert message in visitor.words(visitor.upload(files))


@pytest.mark.parametrize("name", ["../../private.csv", "{tmp}/private.csv"])
def test_an_uploaded_ship_reads_nothing_outside_the_upload(visitor, tmp_path, name):
    write(tmp_path / "private.csv", TABLE)
    response = visitor.upload({"ship.yaml": f"{SHIP}conditions: {name.format(tmp=tmp_path)}\n"})
    assert "is outside the folder" in visitor.words(response)


def test_an_uploaded_ship_does_not_borrow_another_ship_s_table(visitor, folder):
    write(folder / "table.csv", TABLE)
    visitor.upload({"first.yaml": SHIP, "table.csv": TABLE})
    response = visitor.upload({"ship.yaml": SHIP + "conditions: table.csv\n"})
    assert "There is no file 'table.csv'" in visitor.words(response)


def test_a_form_cannot_name_a_file_outside(visitor, tmp_path):
    write(tmp_path / "private.csv", TABLE)
    visitor.upload({"ship.yaml": SHIP})
    response = visitor.answer({"hull.0.file": "../../private.csv"}, "data/hull.0")
    assert "is outside the folder" in visitor.words(response)
    response = visitor.answer({"conditions": "name,gz\nA,../../private.csv"})
    assert "cannot be named here" in visitor.words(response)


def test_only_the_folder_s_own_ships_are_opened(visitor, tmp_path):
    outside = write(tmp_path / "outside.yaml", SHIP)
    for name in ("../outside.yaml", str(outside)):
        assert visitor.post("/open", {"file": name}).status_code == 422
    assert visitor.post("/open", {"example": "../rules/units"}).status_code == 404
    assert visitor.get("/?in=..").status_code == 422
    assert not visitor.bench.jobs.all()


def test_a_side_file_s_name_cannot_steer_its_copy(visitor, folder, tmp_path):
    write(folder / "table.csv", TABLE)
    write(folder / "ship.yaml", SHIP + "conditions: ../ships/table.csv\n")
    assert visitor.post("/open", {"file": "ship.yaml"}).status_code == 422
    assert list(tmp_path.rglob("table.csv")) == [folder / "table.csv"]


def test_a_link_does_not_lead_out_of_the_folder(visitor, folder, tmp_path):
    link(folder / "linked.yaml", write(tmp_path / "outside.yaml", SHIP))
    link(folder / "table.csv", write(tmp_path / "private.csv", TABLE))
    link(folder / "doorway", tmp_path)
    write(folder / "ship.yaml", SHIP + "conditions: table.csv\n")
    listed = visitor.words(visitor.get("/"))
    assert ["ship.yaml" in listed, "linked" in listed, "doorway" in listed] == [True, False, False]
    for name in ("linked.yaml", "doorway/outside.yaml", "ship.yaml"):
        assert "is outside the folder" in visitor.words(visitor.post("/open", {"file": name}))
    assert visitor.get("/?in=doorway").status_code == 422


def test_a_link_does_not_lead_out_of_the_rules_folder(visitor, own_rules, tmp_path):
    outside = write(tmp_path / "elsewhere" / "kept.yaml", "private")
    own_rules.mkdir()
    link(own_rules / "doorway", outside.parent)
    link(own_rules / ".drafts", outside.parent)
    for name in ("doorway/kept.yaml", "kept.yaml"):
        assert "private" not in visitor.get(f"/editor/{name}").text
        visitor.post(f"/editor/{name}", {"action": "save", "base": "", "text": "new"})
        visitor.post(f"/editor/{name}", {"action": "discard"})
        visitor.post("/rules/withdraw", {"name": name})
    assert outside.read_text(encoding="utf-8") == "private"


def test_users_text_stays_text(visitor):
    markup = "<img src=x>"
    visitor.upload({"ship.yaml": f"format: 1\nname: {markup}\nconditions: [{{name: {markup}}}]"})
    pages = ("", "report", "missing", "data/", "data/conditions.0", "rules", "files")
    pages += ("data/?part=intact_stability", "findings", "revisions", "letter", "letter/itself")
    responses = [visitor.get(f"{visitor.ship}/{page}") for page in pages]
    responses += [visitor.get("/"), visitor.answer({"loa": f'">{markup}'}, "data/")]
    for response in responses:
        assert markup not in response.text
        assert "&lt;img src=x&gt;" in response.text
