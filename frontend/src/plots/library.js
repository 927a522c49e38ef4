// The part of Plotly that the explorer uses. It is a bundle of its own, loaded when a plot is first explored.
import Plotly from "plotly.js/lib/core";
import scatter3d from "plotly.js/lib/scatter3d";
import surface from "plotly.js/lib/surface";

Plotly.register([surface, scatter3d]);
export default Plotly;
