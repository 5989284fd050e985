module.exports = { default: (_req, res) => res.json('default') };
