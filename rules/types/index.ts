import longSupport from "./long_support.js";

export default [longSupport];
