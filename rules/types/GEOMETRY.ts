import { SPATIAL_RULES } from "./lib/spatial-types.js";

export default SPATIAL_RULES.GEOMETRY;
