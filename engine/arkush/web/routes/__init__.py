"""The addresses that the page calls, all under `/api`."""
