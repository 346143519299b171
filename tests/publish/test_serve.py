from threading import Thread
from urllib.request import ProxyHandler, build_opener

import pytest

from concretebook.publish import PublishError
from concretebook.publish.serve import listen, serve


def test_the_site_is_served_to_this_computer_only(tmp_path):
    (tmp_path / "index.html").write_text("the book")
    with listen(tmp_path, 0) as server:
        assert server.server_address[0] == "127.0.0.1"
        Thread(target=server.handle_request, daemon=True).start()
        assert build_opener(ProxyHandler({})).open(f"http://127.0.0.1:{server.server_port}/").read() == b"the book"


def test_a_busy_port_is_reported_before_the_build(tmp_path):
    with listen(tmp_path, 0) as server, pytest.raises(PublishError, match="--port"):
        serve(tmp_path / "site", port=server.server_port, open_browser=False)
    assert not (tmp_path / "site").exists()
