// `require` is the one synchronous import, and a bundler leaves it unevaluated until it is called.
exports.loadIconv = () => require("iconv-lite");
exports.loadChardet = () => require("chardet");
