// Loaded on first use: only patches and --changed-lines need it.
exports.loadDiff = () => require("diff");
