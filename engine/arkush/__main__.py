"""`python -m arkush`."""

from arkush.cli.main import main

if __name__ == "__main__":
    main()
