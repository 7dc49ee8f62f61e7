// The least that a jscodeshift transform does with a file.
module.exports = ({ path, source }, { jscodeshift }) => {
  jscodeshift.withParser(path.endsWith('x') ? 'tsx' : 'ts')(source);
};
