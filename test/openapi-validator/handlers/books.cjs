const answer = (by) => (req, res) => res.json({ by, params: req.params });
const mark = (_req, res, next) => {
  res.status(201);
  next();
};

module.exports = {
  read: answer('read'),
  newest: answer('newest'),
  chain: [mark, answer('chain')],
  fail: () => {
    throw new Error('Broken');
  },
};
