const os = require('node:os');

os.cpus = () => Array.from({ length: 8 }, () => ({}));
os.availableParallelism = () => 8;
