from pathlib import Path
from unittest.mock import patch

import pytest
from support.terminal import run

from concretebook.publish import PublishError


@pytest.mark.parametrize(
    ("words", "directory", "options"),
    [
        ("build site", Path("site"), {"pdf": False}),
        ("build site --pdf", Path("site"), {"pdf": True}),
        ("serve", None, {"open_browser": True}),
        ("serve site --port 0 --no-browser", Path("site"), {"open_browser": False, "port": 0}),
        ("lab", None, {"launch": True}),
        ("lab mine --no-launch", Path("mine"), {"launch": False}),
    ],
)
def test_arguments_are_passed_on(words, directory, options):
    name = words.split()[0]
    with patch(f"concretebook.publish.{name}.{name}", autospec=True) as command:
        assert run(*words.split()).status == 0
    command.assert_called_once_with(directory, **options)


def test_a_failure_has_no_traceback():
    with patch("concretebook.publish.build.build", side_effect=PublishError("Install concretebook[book].")):
        run("build", "site").assert_refused("concretebook[book]")
