import bitmapIndex from "./bitmap_index.js";
import reverseSupport from "./reverse_support.js";

export default [bitmapIndex, reverseSupport];
