// Loaded on first use: a project with no config file does not need it.
exports.loadYaml = () => require("yaml");
