// Loaded on first use: it sets up a text segmenter, which a report in ASCII does not need.
exports.loadStringWidth = () => require("string-width").default;
// Loaded on first use: it opens standard output as a stream, which is slow.
exports.loadPicocolors = () => require("picocolors");
