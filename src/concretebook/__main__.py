"""`python -m concretebook`, for when the command is not on the path."""

import sys

from concretebook.cli import main

if __name__ == "__main__":
    sys.exit(main())
