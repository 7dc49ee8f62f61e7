#!/usr/bin/env node
'use strict';

// Exiting spares taking the heap apart. Only on Windows may a terminal still have output to take.
require('../loader')
  .main(process.argv)
  .finally(() => process.platform === 'win32' || process.exit());
