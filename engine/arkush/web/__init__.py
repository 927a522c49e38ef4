"""The workbench: a local web front on the same functions and files as the command line."""
