#!/usr/bin/env node
'use strict';

require('../loader')
  .main(process.argv)
  // Taking the heap apart takes time. Output that a slow reader has yet to take must not be cut off, though.
  .then(() => setImmediate(() => process.stdout.writableLength + process.stderr.writableLength || process.exit()));
