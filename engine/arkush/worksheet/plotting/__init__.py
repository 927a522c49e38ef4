"""Plot cells to points and meshes. Drawing them is the work of `arkush.plots`."""
