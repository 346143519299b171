import pytest
from hypothesis import HealthCheck, settings
from support.engine import Engine

pytest_plugins = ["support.browser"]

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=30,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def engine():
    """The browser bundle, running without a browser."""
    running = Engine()
    yield running
    running.close()
