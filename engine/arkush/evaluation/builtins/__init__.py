"""The built-in functions, a module a topic. The registry finds them by itself."""
