import os
import re
import socket
import subprocess
import sys
from http.client import HTTPConnection

import pytest

from tests.support import run


def test_a_port_in_use_is_refused(folder):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        done = subprocess.run(
            [sys.executable, "-m", "checker", "serve", folder, "--port", str(port)],
            capture_output=True,
            text=True,
            timeout=60,
        )
    assert (done.returncode, done.stdout) == (2, "")
    assert f"Port {port} is in use" in done.stderr


def test_a_folder_that_is_not_there_is_refused(folder):
    assert run("serve", folder / "nowhere").exit_code == 2


@pytest.mark.skipif(os.name == "nt", reason="Windows ends a process without telling it.")
def test_it_says_where_it_listens_and_stops_when_told(folder):
    command = [sys.executable, "-m", "checker", "serve", folder, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            port = re.search(r"http://127\.0\.0\.1:(\d+)/", server.stdout.readline())[1]
            statuses = []
            for headers in ({"Host": "other.example"}, {"Content-Length": "999999999"}, {}):
                connection = HTTPConnection("127.0.0.1", int(port), timeout=60)
                connection.request("GET", "/", headers=headers)
                statuses.append(connection.getresponse().status)
                connection.close()
            assert statuses == [403, 413, 200]
        finally:
            server.terminate()
    assert server.returncode == 0
