// A department's own custom.typ is added after the bundled styles.
