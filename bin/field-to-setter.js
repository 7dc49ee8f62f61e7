#!/usr/bin/env node
'use strict';

require('../loader').main(process.argv);
