// Loaded on first use: a commit hook that names its files needs neither.
exports.loadIgnore = () => require("ignore");
exports.loadMinimatch = () => require("minimatch");
