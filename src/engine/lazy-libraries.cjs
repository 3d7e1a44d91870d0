// Loaded on first use: a plain check needs neither.
exports.loadCrypto = () => require("node:crypto");
exports.loadDiff = () => require("diff");
