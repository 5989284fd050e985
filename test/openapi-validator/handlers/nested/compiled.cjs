module.exports = { default: { read: (_req, res) => res.json('inside default') } };
