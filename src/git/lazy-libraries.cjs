// Loaded on first use: it brings Node's network modules along, and only --since needs it.
exports.loadChildProcess = () => require("node:child_process");
