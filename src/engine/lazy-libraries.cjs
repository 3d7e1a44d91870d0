// Loaded on first use: only --changed-lines needs it.
exports.loadDiff = () => require("diff");
