"""What each command of `concretebook` does. cli.py parses the arguments and calls a module's `run`."""
