require("./core.js").serveChecks();
