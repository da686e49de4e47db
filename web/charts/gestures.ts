// What zooming takes from d3, in a module of its own so that it can load after the first charts.
export { select } from 'd3-selection';
export { zoom, zoomIdentity } from 'd3-zoom';
